package solver

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"time"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/external"
)

const (
	slowStep    = 300 * time.Millisecond // After so long, requests no longer wait for a single step.
	overdueStep = 3 * time.Second        // After so long, a run whose time is up no longer waits for a step.
)

// An externalSession is the driver's side of a [Session]. A step may take any time, or
// never end, so it is done on another goroutine while the driver takes its orders.
type externalSession struct {
	session Session
	cancel  context.CancelFunc
	replies chan reply
	watched bool // Whether a snapshot has been taken since the last step began.

	asking  bool // Whether a step is under way, or its reply has yet to be taken.
	askedAt time.Time
	asked   core.Values
}

type reply struct {
	Answer
	err error
}

// beginSession starts the session of an external algorithm.
func (d *driver) beginSession() error {
	problem := Problem{Instance: d.instance, Cities: d.graph.N, Distance: d.graph.Road, Seed: d.config.Seed}
	session, err := d.config.External.Begin(problem)
	if err == nil {
		d.session = &externalSession{session: session, replies: make(chan reply, 1)}
	}
	return err
}

// waiting reports whether an iteration has been asked for, and is not yet counted.
func (e *externalSession) waiting() bool { return e != nil && e.asking }

func (e *externalSession) slow() bool { return e.waiting() && time.Since(e.askedAt) >= slowStep }

// waitsForStep reports whether a single step has been asked for, and is slow to come.
func (d *driver) waitsForStep() bool { return d.runUntil != nil && d.session.waiting() }

func (e *externalSession) ask(ctx context.Context, values core.Values, wantPheromone bool) {
	ctx, e.cancel = context.WithCancel(ctx)
	e.asking = true
	e.askedAt = time.Now()
	e.asked = slices.Clone(values)
	e.watched = false
	go func() {
		answer, err := e.session.Step(ctx, e.asked, wantPheromone)
		e.replies <- reply{answer, err}
	}()
}

func (e *externalSession) close() {
	if e == nil {
		return
	}
	if e.asking {
		e.cancel()
		<-e.replies
		e.asking = false
	}
	e.session.Close()
}

// pollSession asks for an iteration unless one is under way, and waits for that or for a request.
func (d *driver) pollSession(ctx context.Context) error {
	e := d.session
	if !e.asking {
		d.clock.tick()
		e.ask(ctx, d.values, e.watched || d.config.Observe != nil || d.nextMayBeLast())
	}
	select {
	case r := <-e.replies:
		e.cancel()
		e.asking = false
		return d.takeReply(ctx, r)
	case <-d.run.wake:
	case <-ctx.Done():
	case <-time.After(slowStep):
	}
	return d.giveUpIfLate()
}

// nextMayBeLast reports whether one more iteration like the last would meet a stop rule.
func (d *driver) nextMayBeLast() bool {
	next := *d
	next.progress.Iteration++
	next.progress.Tours += int64(len(d.solver.Latest()))
	return !d.pastStop && d.progress.Iteration > 0 && next.stopReason(false) != NotStopped
}

// hasStalePheromone reports whether a run without snapshots has ended with the pheromone of an earlier iteration.
func (d *driver) hasStalePheromone(s *Snapshot) bool {
	return d.session != nil && !d.config.Interactive && s.StopReason() != NotStopped && math.IsNaN(s.Branching)
}

func (d *driver) takeReply(ctx context.Context, r reply) error {
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(r.err, io.EOF):
		d.stop(Finished)
		return nil
	case r.err != nil:
		return r.err
	}
	if err := d.solver.(*external.Solver).Take(r.Tours, r.Pheromone); err != nil {
		return fmt.Errorf("%s, iteration %d: %w", d.plan.algorithm.Name, d.progress.Iteration+1, err)
	}
	return d.iterate(ctx)
}

// giveUpIfLate stops a run whose time is up without the iteration that it waits for.
func (d *driver) giveUpIfLate() error {
	timeIsUp := slices.ContainsFunc(d.config.Stop, func(rule StopRule) bool {
		return rule.name == ByTime && rule.met(d)
	})
	if !timeIsUp || d.pastStop || time.Since(d.session.askedAt) < overdueStep {
		return nil
	}
	if d.progress.Iteration == 0 && !d.config.Interactive {
		return fmt.Errorf("%s gave no tour in the time allowed; if it is only slow, raise --time", d.plan.algorithm.Name)
	}
	d.stop(ByTime)
	return nil
}
