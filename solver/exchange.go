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

// How long an answer holds up the orders after a single step, and a run whose time is up.
const (
	moment  = 300 * time.Millisecond
	overdue = 3 * time.Second
)

// An exchange is the driver's side of a [Session]. A step may take any time, or
// never end, so it is done on another goroutine while the driver takes its orders.
type exchange struct {
	session Session
	cancel  context.CancelFunc
	replies chan reply
	watched bool // Whether a snapshot has been taken since the last request.

	asking  bool // Whether a step is under way, or its reply has yet to be taken.
	askedAt time.Time
	asked   core.Values
}

type reply struct {
	Answer
	err error
}

// beginExchange starts the session of an external algorithm.
func (d *driver) beginExchange() error {
	session, err := d.config.External.Begin(Problem{Instance: d.instance, Cities: d.graph.N, Distance: d.graph.Road, Seed: d.config.Seed})
	if err == nil {
		d.exchange = &exchange{session: session, replies: make(chan reply, 1)}
	}
	return err
}

// waiting reports whether an iteration has been asked for, and is not yet counted.
func (e *exchange) waiting() bool { return e != nil && e.asking }

func (e *exchange) slow() bool { return e.waiting() && time.Since(e.askedAt) >= moment }

// waitsForStep reports whether a single step has been asked for, and is slow to come.
func (d *driver) waitsForStep() bool { return d.rush != nil && d.exchange.waiting() }

func (e *exchange) ask(ctx context.Context, values core.Values, wantPheromone bool) {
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

func (e *exchange) close() {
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

// consult asks for an iteration unless it has, and waits for that or for an order.
func (d *driver) consult(ctx context.Context) error {
	e := d.exchange
	if !e.asking {
		d.clock.tick()
		e.ask(ctx, d.values, e.watched || d.config.Observe != nil || d.nextMayBeLast())
	}
	select {
	case r := <-e.replies:
		e.cancel()
		e.asking = false
		return d.receive(ctx, r)
	case <-d.run.wake:
	case <-ctx.Done():
	case <-time.After(moment):
	}
	return d.giveUpIfLate()
}

// nextMayBeLast reports whether one more iteration like the last would meet a stop rule.
func (d *driver) nextMayBeLast() bool {
	next := *d
	next.progress.Iteration++
	next.progress.Tours += int64(len(d.solver.Latest()))
	return !d.lingering && d.progress.Iteration > 0 && next.stopRule(false) != ""
}

// hidesTrails reports whether a run that nobody has watched has ended with the pheromone of an earlier iteration.
func (d *driver) hidesTrails(s *Snapshot) bool {
	return d.exchange != nil && !d.config.Interactive && s.StoppedBy != "" && math.IsNaN(s.Branching)
}

func (d *driver) receive(ctx context.Context, r reply) error {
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
	timeIsUp := slices.ContainsFunc(d.config.Stop, func(rule StopRule) bool { return rule.name == ByTime && rule.met(d) })
	if !timeIsUp || d.lingering || time.Since(d.exchange.askedAt) < overdue {
		return nil
	}
	if d.progress.Iteration == 0 && !d.config.Interactive {
		return fmt.Errorf("%s gave no tour in the time allowed; if it is only slow, raise --time", d.plan.algorithm.Name)
	}
	d.stop(ByTime)
	return nil
}

func (d *driver) stop(why StopReason) {
	d.stoppedBy = why
	d.lingering = true
	d.pauseWhen = nil
	d.rush = nil
	d.latest = nil
	d.clock.setRunning(false)
}
