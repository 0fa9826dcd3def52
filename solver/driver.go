package solver

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// A driver is the side of a run that owns the solver. Only the run's goroutine uses it.
type driver struct {
	state
	run    *Run
	plan   *plan
	config Config
	clock  clock

	session *externalSession // Nil unless the algorithm is external.

	schedule        []Command // Those still to come.
	checkpoints     checkpoints
	extraCheckpoint int // An iteration to keep a checkpoint of, so that a further rewind is quick.
	backup          backup
	lastDuration    time.Duration // Of the last iteration.

	runUntil  condition // If not nil, iterations come before requests until this holds.
	stepping  bool      // Whether runUntil is for a single step.
	pauseWhen condition
	stoppedBy StopReason
	pastStop  bool      // Whether a stop rule has been met. An interactive run that is resumed then ignores them.
	cached    *Snapshot // Nil once it is out of date.
}

// A condition is a test of a run's state.
type condition func(*driver) bool

// A request is something for the driver to do between iterations.
type request func(ctx context.Context, d *driver) error

// drive runs the solver until the run ends.
func (d *driver) drive(ctx context.Context) error {
	defer func() { d.session.close() }()
	err := d.loop(ctx)
	d.clock.setRunning(false)
	d.cached = nil
	if err != nil && err == ctx.Err() { //nolint:errorlint // An observer's error must not be taken for an interrupt.
		d.stoppedBy = cmp.Or(d.stoppedBy, Interrupted)
		return nil
	}
	return err
}

// loop does iterations, and the requests that arrive between them.
func (d *driver) loop(ctx context.Context) error {
	if d.solver == nil { // A fork has one already.
		if err := d.begin(ctx); err != nil {
			return err
		}
		if err := d.applySchedule(ctx); err != nil {
			return err
		}
	}
	var requests []request
	var err error
	for err == nil && (d.stoppedBy == NotStopped || d.config.Interactive) {
		if d.runUntil != nil && !d.session.waiting() && d.runUntil(d) {
			d.setPaused(true)
		}
		requests = append(requests, d.run.receive()...)
		takesRequests := d.runUntil == nil || d.stepping && d.session.slow()
		switch {
		case ctx.Err() != nil:
			err = ctx.Err()
		case len(requests) > 0 && takesRequests:
			err = requests[0](ctx, d)
			requests = requests[1:]
		case d.session.waiting() && d.clock.running:
			err = d.pollSession(ctx)
		case d.runUntil == nil && d.clock.untilNext() > 0:
			d.sleep(ctx)
		case d.session != nil:
			err = d.pollSession(ctx)
		default:
			d.clock.tick()
			err = d.tryIteration(ctx)
		}
	}
	return err
}

// begin puts the run in its first state.
func (d *driver) begin(ctx context.Context) error {
	d.state = state{
		instance: d.plan.instance,
		values:   slices.Clone(d.plan.start),
		progress: Progress{Branching: math.NaN()},
	}
	if err := d.newSolver(ctx, d.instance); err != nil {
		return err
	}
	if tour := d.plan.initial.on(d.graph); tour != nil {
		d.startFrom(tour)
	}
	if d.config.External != nil {
		return d.beginSession()
	}
	return nil
}

// newSolver gives the run an instance, and a new solver for it. It fails only if ctx ends, and then changes nothing.
func (d *driver) newSolver(ctx context.Context, in *instances.Instance) error {
	newGraph := graph.New
	if d.config.Interactive {
		// Many such runs can exist at once. Other runs are often timed, so each must do its own set-up.
		newGraph = graph.Shared
	}
	threads := cmp.Or(max(d.config.Threads, 0), runtime.GOMAXPROCS(0))
	g, err := newGraph(ctx, in, threads, &d.run.prepared)
	if err != nil {
		return err
	}
	solver, err := d.plan.build.New(ctx, g, slices.Clone(d.values), d.config.Seed)
	if err != nil {
		return err
	}
	d.instance = in
	d.graph = g
	d.solver = solver
	d.stepped = false
	return nil
}

// sleep waits until the pace allows the next iteration, or a request arrives.
func (d *driver) sleep(ctx context.Context) {
	before := d.clock.elapsed()
	select {
	case <-time.After(d.clock.untilNext()):
	case <-d.run.wake:
	case <-ctx.Done():
	}
	d.clock.waited += d.clock.elapsed() - before
}

// iterate does one iteration.
func (d *driver) iterate(ctx context.Context) error {
	d.backup = backup{}
	d.stoppedBy = NotStopped
	report, err := d.solver.Step(ctx)
	if err != nil {
		d.stepped = false
		return err
	}
	return d.finishIteration(ctx, report)
}

// finishIteration does all that follows a step of the solver.
func (d *driver) finishIteration(ctx context.Context, report core.Report) error {
	d.cached = nil
	d.stepped = true
	d.recordProgress(report)
	if d.config.AfterIteration != nil {
		d.config.AfterIteration(d.progress, d.clock.worked())
	}
	if d.config.Observe != nil {
		if err := d.config.Observe(d.progress, d.usedSettings()); err != nil {
			return err
		}
	}
	d.logAutomaticChanges(report)
	d.keepCheckpoint()
	err := d.applySchedule(ctx)
	if !d.pastStop {
		d.stoppedBy = d.stopReason(report.Finished)
		d.pastStop = d.stoppedBy != NotStopped
	}
	if d.stoppedBy != NotStopped || d.pauseWhen != nil && d.pauseWhen(d) {
		d.halt()
	}
	return err
}

// usedSettings returns the settings of the last iteration.
func (d *driver) usedSettings() core.Values {
	if d.session != nil {
		return d.session.asked
	}
	return d.values
}

func (d *driver) recordProgress(report core.Report) {
	p := &d.progress
	p.Iteration++
	p.Tours += int64(report.Tours)
	p.Phase = report.Phase
	p.NATS = report.NATS
	p.Gauge = report.Gauge
	d.ownStopMet = report.OwnStopMet
	if report.Improved {
		d.updateBest()
	}
	d.recordLengths(report)
	// Branching needs a pass over all the pheromone, so it is measured only where it will be seen.
	willBeSeen := d.config.Observe != nil || d.session != nil || d.history.startsSample()
	if colony, ok := d.solver.(core.PheromoneSource); ok && willBeSeen {
		p.Branching = colony.Branching()
	}
	d.history.add(*p)
}

func (d *driver) logAutomaticChanges(report core.Report) {
	for _, s := range report.Adjusted {
		d.noteSetting(s.Name, s.Value, true)
	}
	if report.Wiped {
		d.log(Change{Command: Command{At: d.progress.Iteration, Name: Wipe}, Automatic: true})
	}
}

// stopReason returns the name of the first stop rule that is met, if there is one.
func (d *driver) stopReason(finished bool) StopReason {
	for _, rule := range d.config.Stop {
		if rule.met(d) {
			return rule.name
		}
	}
	if finished {
		return Finished
	}
	return NotStopped
}

// stop ends the run, or pauses it if it is interactive, without waiting for an iteration.
func (d *driver) stop(reason StopReason) {
	d.stoppedBy = reason
	d.pastStop = true
	d.halt()
}

// halt pauses the run because a condition is met.
func (d *driver) halt() {
	d.pauseWhen = nil
	d.runUntil = nil
	d.cached = nil
	d.clock.setRunning(false)
}

func (d *driver) setPaused(paused bool) {
	d.clock.setRunning(!paused)
	d.runUntil = nil
	d.stepping = false
	d.cached = nil
	if !paused && d.config.Interactive {
		d.stoppedBy = NotStopped
	}
}

// singleStep pauses the run after one more iteration.
func (d *driver) singleStep() {
	d.setPaused(true)
	d.runUntil = AfterIterations(d.progress.Iteration + 1).met
}
