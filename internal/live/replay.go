package live

import (
	"context"
	"maps"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// Replay says how the replay of a saved run has ended.
type Replay int

// The ends of a replay.
const (
	NoReplay Replay = iota // The run was no replay, or the user changed it.
	Exact                  // It ended as the saved run did.
	Diverged               // It ended otherwise, so the saved run's end is shown in its place.
)

// newReplay starts the configuration for a saved run. That shows the run as it was saved if its solver
// has since been improved, or if this version does not accept its algorithm or its parameters.
func newReplay(ctx context.Context, j job.Job) (*Configuration, error) {
	c, err := newConfiguration(ctx, j, 1)
	if err == nil && !j.Expected.Outdated() {
		return c, nil
	}
	if err != nil {
		j.Config = solver.Config{Algorithm: job.ToWatch(j.Instance), Seed: j.Config.Seed}
		c, err = newConfiguration(ctx, j, 1)
	}
	if err != nil {
		return nil, err
	}
	c.savedEnd = j.Expected.Snapshot
	return c, nil
}

// judgeReplay compares a run that has just stopped with the saved one.
func (r *Runs) judgeReplay() Replay {
	c := r.chosen
	expected := c.Job.Expected
	if expected == nil || !r.Single() {
		return NoReplay
	}
	if c.savedEnd != nil {
		return Diverged
	}
	if expected.Met(c.Snapshot) {
		return Exact
	}
	if c.changed || !sameStart(c.Job, r.opened) {
		return NoReplay
	}
	c.savedEnd = expected.Snapshot
	c.show(frame{})
	return Diverged
}

func sameStart(a, b job.Job) bool {
	return a.Instance == b.Instance &&
		a.Config.Algorithm == b.Config.Algorithm &&
		a.Config.Seed == b.Config.Seed &&
		maps.Equal(a.Config.Parameters, b.Config.Parameters)
}
