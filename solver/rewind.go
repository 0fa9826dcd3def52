package solver

import (
	"cmp"
	"context"
	"slices"
)

// Rewind pauses the run and takes it back to the end of an earlier iteration, with
// the changes that had been made by then. Later changes by hand are forgotten.
// It is quick if [Config.Interactive] is set, and otherwise runs again from the start.
func (r *Run) Rewind(iteration int) {
	r.send(func(ctx context.Context, d *driver) error { return d.rewind(ctx, max(iteration, 0)) })
}

// Fork returns a second run, paused, with the same pheromone, random state and history.
// Left alone, the two stay identical. It returns nil if this run has ended, or its algorithm is [External].
func (r *Run) Fork(ctx context.Context) *Run {
	twin, _ := ask(r, func(d *driver) *Run {
		if d.exchange != nil {
			return nil
		}
		copied := *d
		copied.state = d.clone()
		copied.checkpoints.kept = slices.Clone(d.checkpoints.kept)
		copied.latest = nil
		copied.config.Observe = nil
		copied.clock.setRunning(false)
		return launch(ctx, &copied)
	})
	return twin
}

// checkpoints are copies of a run's past, from which any iteration can be reached
// again, as runs repeat exactly. Their number is bounded: when they are too many, they are spaced twice as wide.
type checkpoints struct {
	kept    []*state // In order, each from before the commands of its iteration.
	spacing int
	bytes   int
}

const checkpointBytes = 64 << 20

func (c *checkpoints) keep(s *state, spare int) {
	room := min(int(float64(cmp.Or(c.bytes, checkpointBytes))/s.values.MemoryBytes(s.instance.Len())), 64)
	if room < 2 {
		return
	}
	for len(c.kept) >= room+spare {
		c.spacing *= 2
		c.kept = slices.DeleteFunc(c.kept, func(s *state) bool { return s.progress.Iteration%c.spacing != 0 })
	}
	c.kept = append(c.kept, new(s.clone()))
}

func (d *driver) rewind(ctx context.Context, iteration int) error {
	d.setPaused(true)
	if iteration >= d.progress.Iteration || d.exchange != nil {
		return nil
	}
	c := &d.checkpoints
	log := d.changes
	c.kept = slices.DeleteFunc(c.kept, func(s *state) bool { return s.progress.Iteration > iteration })
	if len(c.kept) > 0 {
		d.state = c.kept[len(c.kept)-1].clone()
		// Only the latest of those off the regular spacing is worth its room.
		c.kept = slices.DeleteFunc(c.kept, func(s *state) bool {
			return s.progress.Iteration%c.spacing != 0 && s.progress.Iteration != d.progress.Iteration
		})
	} else if err := d.begin(ctx); err != nil {
		return err
	}
	// No stop rule may cut the way there short.
	d.schedule = nil
	d.stoppedBy = ""
	d.lingering = true
	for _, change := range log {
		if !change.Automatic && change.At >= d.progress.Iteration && change.At <= iteration {
			d.schedule = append(d.schedule, change.Command)
		}
	}
	for _, command := range d.plan.schedule {
		if command.At > iteration {
			d.schedule = append(d.schedule, command)
		}
	}
	err := d.applySchedule(ctx)
	for d.nearby = iteration - 64; err == nil && d.progress.Iteration < iteration; {
		err = d.iterate(ctx)
	}
	d.nearby, d.lingering = 0, d.stopRule(false) != ""
	return err
}
