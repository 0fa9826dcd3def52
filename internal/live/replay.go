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
	NoReplay Replay = iota // It was none, or the user changed it.
	Exact
	Parted // It went another way, so what was saved is shown in its place.
)

// startReplay returns the side for a saved run. It shows the run as it was saved
// if its solver has since been improved, or if this version does not take its algorithm or parameters.
func startReplay(ctx context.Context, j job.Job, _ int) (*Configuration, error) {
	s, err := startSide(ctx, j, 1)
	if err == nil && !j.Expected.Outdated() {
		return s, nil
	} else if err != nil {
		j.Config = solver.Config{Algorithm: job.ToWatch(j.Instance), Seed: j.Config.Seed}
		s, err = startSide(ctx, j, 1)
	}
	if err == nil {
		s.frozen = j.Expected.Snapshot
	}
	return s, err
}

// judgeReplay compares a run that has just stopped with the saved one.
func (st *Runs) judgeReplay() Replay {
	s := st.chosen
	switch e := s.Job.Expected; {
	case e == nil || st.pacer != nil:
		return NoReplay
	case s.frozen == nil && e.Met(s.Snapshot):
		return Exact
	case s.frozen != nil || !s.touched && sameStart(s.Job, st.opened):
		s.frozen = e.Snapshot
		s.take(frame{})
		return Parted
	}
	return NoReplay
}

func sameStart(a, b job.Job) bool {
	return a.Instance == b.Instance && a.Config.Algorithm == b.Config.Algorithm && a.Config.Seed == b.Config.Seed &&
		maps.Equal(a.Config.Parameters, b.Config.Parameters)
}
