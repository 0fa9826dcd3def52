package solver

import (
	"cmp"
	"context"
	"slices"
)

// Rewind pauses the run and takes it back to the end of an earlier iteration, with
// the changes that had been made by then. The user's later changes are forgotten.
// It is quick if [Config.Interactive] is set, and otherwise runs again from the start.
func (r *Run) Rewind(iteration int) {
	r.sendUrgent(func(ctx context.Context, d *driver) error { return d.rewind(ctx, max(iteration, 0)) })
}

// Fork returns a second run, paused, with the same pheromone, random state and history.
// Without further commands, the two stay identical.
// It returns nil if this run has ended, or its algorithm is [External].
func (r *Run) Fork(ctx context.Context) *Run {
	fork, _ := ask(r, func(d *driver) *Run {
		if d.session != nil {
			return nil
		}
		copied := *d
		copied.state = d.clone()
		copied.checkpoints.kept = slices.Clone(d.checkpoints.kept)
		copied.backup = backup{}
		copied.cached = nil
		copied.config.Observe = nil
		copied.clock.setRunning(false)
		return launch(ctx, &copied)
	})
	return fork
}

// checkpoints are copies of a run's earlier states. Runs repeat exactly, so any iteration can be reached from them.
// Their number is bounded: when they are too many, their spacing is doubled.
type checkpoints struct {
	kept    []*state // In order, each from before the commands of its iteration.
	spacing int      // In iterations.
	bytes   int      // The memory that they may take, or 0 for the default.
}

const (
	defaultCheckpointBytes = 64 << 20
	maxCheckpoints         = 64
	// A rewind keeps an extra checkpoint so many iterations before its goal, as the user may well rewind again.
	extraCheckpointDistance = 64
)

func (d *driver) keepCheckpoint() {
	switch {
	case d.progress.Iteration == d.extraCheckpoint:
		d.checkpoints.keep(&d.state, 2)
	case d.config.Interactive && d.session == nil && d.checkpoints.isRegular(&d.state):
		d.checkpoints.keep(&d.state, 0)
	}
}

// isRegular reports whether a state's iteration is a multiple of the spacing.
func (c *checkpoints) isRegular(s *state) bool { return s.progress.Iteration%c.spacing == 0 }

// keep adds a copy of a state. The checkpoints may be so many extra above their bound.
func (c *checkpoints) keep(s *state, extra int) {
	bytes := float64(cmp.Or(c.bytes, defaultCheckpointBytes))
	capacity := min(int(bytes/s.values.MemoryBytes(s.instance.Len())), maxCheckpoints)
	if capacity < 2 {
		return
	}
	for len(c.kept) >= capacity+extra {
		c.spacing *= 2
		c.kept = slices.DeleteFunc(c.kept, func(s *state) bool { return !c.isRegular(s) })
	}
	c.kept = append(c.kept, new(s.clone()))
}

// goBackTo drops the checkpoints after an iteration, and returns the last that is left, or nil.
func (c *checkpoints) goBackTo(iteration int) *state {
	c.kept = slices.DeleteFunc(c.kept, func(s *state) bool { return s.progress.Iteration > iteration })
	if len(c.kept) == 0 {
		return nil
	}
	last := c.kept[len(c.kept)-1]
	// Of the extra checkpoints, only the latest is worth its memory.
	c.kept = slices.DeleteFunc(c.kept, func(s *state) bool {
		return !c.isRegular(s) && s.progress.Iteration != last.progress.Iteration
	})
	return last
}

func (d *driver) rewind(ctx context.Context, iteration int) error {
	d.setPaused(true)
	if iteration >= d.progress.Iteration || d.session != nil {
		return nil
	}
	changes := d.changes
	d.backup = backup{}
	if checkpoint := d.checkpoints.goBackTo(iteration); checkpoint != nil {
		d.state = checkpoint.clone()
	} else if err := d.begin(ctx); err != nil {
		return err
	}
	d.scheduleAgain(changes, iteration)

	d.stoppedBy = NotStopped
	d.pastStop = true // No stop rule may end the run on the way.
	d.extraCheckpoint = iteration - extraCheckpointDistance
	err := d.applySchedule(ctx)
	for err == nil && d.progress.Iteration < iteration {
		err = d.iterate(ctx)
	}
	d.extraCheckpoint = 0
	d.pastStop = d.stopReason(false) != NotStopped
	return err
}

// scheduleAgain schedules the changes that were made from now until an iteration, and the planned ones after that.
func (d *driver) scheduleAgain(changes []Change, iteration int) {
	d.schedule = nil
	for _, change := range changes {
		if !change.Automatic && change.At >= d.progress.Iteration && change.At <= iteration {
			d.schedule = append(d.schedule, change.Command)
		}
	}
	for _, command := range d.plan.schedule {
		if command.At > iteration {
			d.schedule = append(d.schedule, command)
		}
	}
}
