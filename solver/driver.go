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

// A driver is the side of a run that owns the solver. Only the run's goroutine touches it.
type driver struct {
	state
	run    *Run
	plan   *plan
	config Config
	clock  clock

	exchange *exchange // Nil unless the algorithm is external.

	schedule    []Command // Those still to come.
	checkpoints checkpoints
	nearby      int // An iteration to keep a checkpoint of, so that a step further back is quick.

	rush      func(*driver) bool // If not nil, iterations come before commands until this holds.
	stepping  bool               // Whether the rush is for a single step.
	pauseWhen func(*driver) bool
	stoppedBy StopReason
	lingering bool      // Whether the run has been taken past its stop.
	latest    *Snapshot // Nil once it is out of date.
}

// An order is something for the driver to do between iterations.
type order func(ctx context.Context, d *driver) error

func (d *driver) drive(ctx context.Context) error {
	defer func() { d.exchange.close() }()
	err := d.loop(ctx)
	d.clock.setRunning(false)
	d.latest = nil
	if err != nil && err == ctx.Err() { //nolint:errorlint // An observer's error must not pass for an interrupt.
		d.stoppedBy = cmp.Or(d.stoppedBy, Interrupted)
		return nil
	}
	return err
}

func (d *driver) graphOf(ctx context.Context, in *instances.Instance) (*graph.Graph, error) {
	threads := cmp.Or(max(d.config.Threads, 0), runtime.GOMAXPROCS(0))
	if d.config.Interactive {
		// Many such runs can exist at once. Other runs are timed, so each must do its own set-up.
		return graph.Shared(ctx, in, threads, &d.run.prepared)
	}
	return graph.New(ctx, in, threads, &d.run.prepared)
}

// begin puts the run in its first state.
func (d *driver) begin(ctx context.Context) error {
	d.state = state{instance: d.plan.instance, values: slices.Clone(d.plan.start), progress: Progress{Branching: math.NaN()}}
	g, err := d.graphOf(ctx, d.instance)
	if err != nil {
		return err
	}
	solver, err := d.plan.build.New(ctx, g, slices.Clone(d.values), d.config.Seed)
	if err != nil {
		return err
	}
	d.graph = g
	d.solver = solver
	if tour := d.plan.initial.on(g); tour != nil {
		d.startFrom(tour)
	}
	if d.config.External != nil {
		return d.beginExchange()
	}
	return nil
}

func (d *driver) loop(ctx context.Context) (err error) {
	if d.solver == nil {
		if err = d.begin(ctx); err == nil {
			err = d.applySchedule(ctx)
		}
	}
	var inbox []order
	for err == nil && (d.stoppedBy == "" || d.config.Interactive) {
		if d.rush != nil && !d.exchange.waiting() && d.rush(d) {
			d.rush = nil
			d.setPaused(true)
		}
		inbox = append(inbox, d.run.receive()...)
		switch {
		case ctx.Err() != nil:
			err = ctx.Err()
		case len(inbox) > 0 && (d.rush == nil || d.stepping && d.exchange.slow()):
			err = inbox[0](ctx, d)
			inbox = inbox[1:]
		case d.exchange.waiting() && d.clock.running:
			err = d.consult(ctx)
		case d.rush == nil && d.clock.untilNext() > 0:
			d.sleep(ctx)
		case d.exchange != nil:
			err = d.consult(ctx)
		default:
			d.clock.tick()
			err = d.iterate(ctx)
		}
	}
	return err
}

func (d *driver) sleep(ctx context.Context) {
	defer func(before time.Duration) { d.clock.waited += d.clock.elapsed() - before }(d.clock.elapsed())
	select {
	case <-time.After(d.clock.untilNext()):
	case <-d.run.wake:
	case <-ctx.Done():
	}
}

func (d *driver) iterate(ctx context.Context) error {
	d.latest = nil
	d.stoppedBy = ""
	report, err := d.solver.Step(ctx)
	d.stepped = err == nil
	if err != nil {
		return err
	}
	d.record(report)
	if d.config.AfterIteration != nil {
		d.config.AfterIteration(d.progress, d.clock.elapsed())
	}
	if d.config.Observe != nil {
		if err := d.config.Observe(d.progress, d.used()); err != nil {
			return err
		}
	}
	for _, s := range report.Adjusted {
		d.noteSetting(s.Name, s.Value, true)
	}
	if report.Wiped {
		d.log(Change{Command: Command{At: d.progress.Iteration, Name: Wipe}, Automatic: true})
	}
	if d.progress.Iteration == d.nearby {
		d.checkpoints.keep(&d.state, 2)
	} else if d.config.Interactive && d.exchange == nil && d.progress.Iteration%d.checkpoints.spacing == 0 {
		d.checkpoints.keep(&d.state, 0)
	}
	err = d.applySchedule(ctx)
	if !d.lingering {
		d.stoppedBy = d.stopRule(report.Finished)
		d.lingering = d.stoppedBy != ""
	}
	if d.stoppedBy != "" || d.pauseWhen != nil && d.pauseWhen(d) {
		d.pauseWhen = nil
		d.rush = nil
		d.clock.setRunning(false)
	}
	return err
}

// used returns the settings of the last iteration.
func (d *driver) used() core.Values {
	if d.exchange != nil {
		return d.exchange.asked
	}
	return d.values
}

func (d *driver) record(report core.Report) {
	p := &d.progress
	p.Iteration = p.Iteration + 1
	p.Tours = p.Tours + int64(report.Tours)
	p.Phase = report.Phase
	p.NATS = report.NATS
	p.Gauge = report.Gauge
	d.enough = report.OwnStopMet
	if report.Improved {
		d.adopt()
	}
	d.measure(report)
	// Branching costs a pass over all the trails, so it is measured only where it will be seen.
	if colony, ok := d.solver.(core.PheromoneSource); ok && (d.config.Observe != nil || d.exchange != nil || d.history.startsSample()) {
		p.Branching = colony.Branching()
	}
	d.history.add(*p)
}

func (d *driver) stopRule(finished bool) StopReason {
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

func (d *driver) setPaused(paused bool) {
	d.clock.setRunning(!paused)
	d.rush = nil
	d.stepping = false
	d.latest = nil
	if !paused && d.config.Interactive {
		d.stoppedBy = ""
	}
}
