package solver

import (
	"context"
	"time"

	"github.com/antscope/antscope/solver/internal/core"
)

// On a large instance one iteration can take many seconds. This file keeps commands and the time limit from waiting
// for it: the iteration is cancelled, and the solver is restored from a backup. Runs repeat exactly, so afterwards
// the run is the same as if the iteration had not begun.

const (
	// commandPatience is how long a command waits for an iteration before it cancels that.
	commandPatience = 200 * time.Millisecond
	// maxBackupAge is the work after which a backup is made again. Restoring a backup repeats that work.
	maxBackupAge = 200 * time.Millisecond
)

// A backup is an earlier clone of the solver, with the calls that the solver has had since. The zero value is none.
type backup struct {
	solver core.Solver
	calls  []solverCall
	age    time.Duration // How long those calls took.
}

type solverCall func(context.Context, core.Solver) error

func callStep(ctx context.Context, s core.Solver) error {
	_, err := s.Step(ctx)
	return err
}

// restore returns a solver that has had the same calls. It fails only if ctx ends.
func (b *backup) restore(ctx context.Context) (core.Solver, error) {
	for _, call := range b.calls {
		if err := call(ctx, b.solver); err != nil {
			return nil, err
		}
	}
	return b.solver, nil
}

// setParameter changes a parameter of the solver.
func (d *driver) setParameter(name string, value float64) {
	d.solver.Set(name, value)
	if d.backup.solver != nil {
		d.backup.calls = append(d.backup.calls, func(_ context.Context, s core.Solver) error {
			s.Set(name, value)
			return nil
		})
	}
}

// tryIteration does one iteration, unless a command or the time limit cancels it.
func (d *driver) tryIteration(ctx context.Context) error {
	timeLeft, limited := d.timeLeft()
	// A backup takes time and memory. So a run that takes no commands makes one only before a slow last iteration.
	mayOverrun := limited && d.lastDuration >= maxBackupAge && timeLeft < 2*d.lastDuration
	if d.runUntil != nil || !d.config.Interactive && !mayOverrun {
		began := time.Now()
		defer func() { d.lastDuration = time.Since(began) }()
		return d.iterate(ctx)
	}

	stepCtx, cancel := context.WithCancel(ctx)
	defer cancel()
	if mayOverrun {
		defer time.AfterFunc(timeLeft, cancel).Stop()
	}
	if d.config.Interactive {
		d.run.setCancelIteration(cancel)
		defer d.run.setCancelIteration(nil)
	}
	report, err := d.stepWithBackup(stepCtx)
	if err != nil {
		return d.undoIteration(ctx)
	}
	return d.finishIteration(ctx, report)
}

func (d *driver) stepWithBackup(ctx context.Context) (core.Report, error) {
	if d.backup.solver == nil || d.backup.age >= maxBackupAge {
		d.backup = backup{solver: d.solver.Clone()}
	}
	began := time.Now()
	report, err := d.solver.Step(ctx)
	if err != nil {
		return report, err
	}
	d.lastDuration = time.Since(began)
	d.backup.calls = append(d.backup.calls, callStep)
	d.backup.age += d.lastDuration
	return report, nil
}

// undoIteration restores the solver after a cancelled iteration. It stops a run whose time is up.
func (d *driver) undoIteration(ctx context.Context) error {
	solver, err := d.backup.restore(ctx)
	d.backup = backup{}
	if err != nil {
		d.stepped = false
		return err
	}
	d.solver = solver
	if timeLeft, limited := d.timeLeft(); limited && timeLeft <= 0 && ctx.Err() == nil {
		d.stop(ByTime)
	}
	return ctx.Err()
}

// timeLeft returns the time until a stop rule ends the run. It reports false if there is no such rule.
// The limit does not apply to the first iteration, without which there would be no tour.
func (d *driver) timeLeft() (left time.Duration, limited bool) {
	if d.pastStop || d.progress.Iteration == 0 {
		return 0, false
	}
	for _, rule := range d.config.Stop {
		if rule.name != ByTime {
			continue
		}
		if until := rule.timeLimit - d.clock.elapsed(); !limited || until < left {
			left = until
			limited = true
		}
	}
	return left, limited
}
