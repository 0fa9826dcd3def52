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
	run      *Run
	instance *instances.Instance
	config   Config
	solver   core.Solver
	clock    clock

	values   core.Values
	schedule []Command // Those still to come.
	progress Progress
	history  history
	changes  []Change

	stepOnce  bool
	midStep   bool // Whether an iteration was cut short, which leaves only the best tour to trust.
	stoppedBy string
	lingering bool      // Whether the run has been taken past its stop.
	latest    *Snapshot // Nil once it is out of date.
}

func newDriver(r *Run, in *instances.Instance, config Config) *driver {
	d := &driver{run: r, instance: in, config: config, values: slices.Clone(r.plan.start), schedule: r.plan.schedule}
	d.config.Stop = slices.Clone(config.Stop)
	d.progress.Branching = math.NaN()
	d.clock.setRunning(!config.Paused)
	return d
}

func (d *driver) drive(ctx context.Context) error {
	err := d.loop(ctx)
	d.clock.setRunning(false)
	d.latest = nil
	if err != nil && err == ctx.Err() { //nolint:errorlint // An observer's error must not pass for an interrupt.
		if d.stoppedBy == "" {
			d.stoppedBy = Interrupted
		}
		return nil
	}
	return err
}

func (d *driver) loop(ctx context.Context) error {
	g, err := graph.New(ctx, d.instance, cmp.Or(max(d.config.Threads, 0), runtime.GOMAXPROCS(0)))
	if err != nil {
		return err
	}
	d.solver = d.run.plan.build.New(g, slices.Clone(d.values), d.config.Seed)
	d.applySchedule()
	var inbox []func(*driver)
	for d.stoppedBy == "" || d.config.Linger {
		if err := ctx.Err(); err != nil {
			return err
		}
		// A single step comes before any command that was sent after it.
		for inbox = append(inbox, d.run.receive()...); len(inbox) > 0 && !d.stepOnce; inbox = inbox[1:] {
			inbox[0](d)
		}
		if wait := d.clock.untilNext(); wait > 0 && !d.stepOnce {
			d.sleep(ctx, wait)
		} else if err := d.iterate(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (d *driver) sleep(ctx context.Context, wait time.Duration) {
	select {
	case <-time.After(wait):
	case <-d.run.wake:
	case <-ctx.Done():
	}
}

func (d *driver) iterate(ctx context.Context) error {
	d.stepOnce, d.latest, d.stoppedBy = false, nil, ""
	d.clock.tick()
	report, err := d.solver.Step(ctx)
	if d.midStep = err != nil; d.midStep {
		return err
	}
	d.record(report)
	if d.config.Observe != nil {
		if err := d.config.Observe(d.progress, d.values); err != nil {
			return err
		}
	}
	for _, s := range report.Adjusted {
		d.noteSetting(s.Name, s.Value, true)
	}
	if report.Wiped {
		d.log(Change{Command: Command{At: d.progress.Iteration, Name: Wipe}, Automatic: true})
	}
	d.applySchedule()
	if d.lingering {
		return nil
	}
	if d.stoppedBy = d.stopRule(report); d.stoppedBy != "" {
		d.lingering = true
		d.clock.setRunning(false)
	}
	return nil
}

func (d *driver) record(report core.Report) {
	p := &d.progress
	p.Iteration++
	p.Phase = report.Phase
	p.Tours += int64(report.Tours)
	p.Best, p.IterationBest, p.Mean, p.NATS, p.Gauge = report.Best, report.IterationBest, report.Mean, report.NATS, report.Gauge
	if report.Improved {
		p.ImprovedAt, p.ToursToBest = p.Iteration, p.Tours
	}
	// Branching costs a pass over all the trails, so it is measured only where it will be seen.
	if colony, ok := d.solver.(core.Colony); ok && (d.config.Observe != nil || d.history.startsSample()) {
		p.Branching = colony.Branching()
	}
	d.history.add(*p)
}

func (d *driver) stopRule(report core.Report) string {
	for _, rule := range d.config.Stop {
		if rule.met(d) {
			return rule.name
		}
	}
	if report.Finished {
		return Finished
	}
	return ""
}

func (d *driver) setPaused(paused bool) {
	d.clock.setRunning(!paused)
	if d.latest = nil; !paused && d.config.Linger {
		d.stoppedBy = ""
	}
}

func (d *driver) applySchedule() {
	for ; len(d.schedule) > 0 && d.schedule[0].At <= d.progress.Iteration; d.schedule = d.schedule[1:] {
		d.apply(d.schedule[0])
	}
}

// apply carries out a command that the plan has checked.
func (d *driver) apply(c Command) {
	d.latest = nil
	if colony, ok := d.solver.(core.Colony); ok && c.Name == Wipe {
		colony.Wipe()
		d.log(Change{Command: Command{At: d.progress.Iteration, Name: Wipe}})
		return
	}
	value, _ := d.run.plan.parse(c.Name, c.Value)
	d.solver.Set(c.Name, value)
	d.noteSetting(c.Name, value, false)
}

// noteSetting logs a parameter's new value. Changes to one parameter by hand with nothing between them are logged as one.
func (d *driver) noteSetting(name string, value float64, automatic bool) {
	s := &d.values[d.values.Index(name)]
	change := Change{Command{d.progress.Iteration, name, s.Format(value)}, s.Format(s.Value), automatic}
	s.Value = value
	if last := len(d.changes) - 1; last >= 0 && !automatic {
		if before := d.changes[last]; before.At == change.At && before.Name == name && !before.Automatic {
			change.Previous, d.changes = before.Previous, d.changes[:last]
		}
	}
	if change.Value != change.Previous {
		d.log(change)
	}
}

func (d *driver) log(c Change) { d.changes = thinChanges(append(d.changes, c), d.progress.Iteration) }
