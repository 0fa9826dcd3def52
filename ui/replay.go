package ui

import (
	"context"
	"maps"
	"time"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// startUnknown returns a session that shows a saved run whose algorithm or parameters this version does not take.
func startUnknown(ctx context.Context, j job.Job, a *atlas) (*session, error) {
	j.Config = solver.Config{Algorithm: job.ToWatch(j.Instance), Seed: j.Config.Seed}
	s, err := startSession(ctx, j, a)
	if err == nil {
		s.frozen = j.Expected.Snapshot
	}
	return s, err
}

// reportReplay says how a replay has ended, if one has. Where it went otherwise than the saved run, that is shown.
func (m *model) reportReplay() bool {
	s := m.session
	switch e := s.Expected; {
	case e == nil || m.stage.pacer != nil:
		return false
	case s.frozen == nil && e.Met(s.snapshot):
		m.say("The replay has ended exactly as the saved run did. Space goes on; n plays it again.")
	case s.frozen != nil || !s.touched && s.Instance == m.opened.Jobs[0].Instance && sameStart(s.Config, m.opened.Jobs[0].Config):
		s.frozen = e.Snapshot
		s.take(frame{}, time.Now())
		m.warn("%s", e.Parted())
	default:
		return false
	}
	return true
}

func sameStart(a, b solver.Config) bool {
	return a.Algorithm == b.Algorithm && a.Seed == b.Seed && maps.Equal(a.Parameters, b.Parameters)
}
