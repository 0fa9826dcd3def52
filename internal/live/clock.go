package live

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// Paused reports whether the runs are paused, or about to be.
func (st *Runs) Paused() bool { return st.paused }

// Stopped reports whether every run has met a stop rule.
func (st *Runs) Stopped() bool {
	return !st.anyRun(func(s *solver.Snapshot) bool { return s.StoppedBy == "" })
}

// StoppedAlike reports whether the same rule has stopped every run.
func (st *Runs) StoppedAlike() bool {
	return !st.anyRun(func(s *solver.Snapshot) bool { return s.StoppedBy != st.chosen.Snapshot.StoppedBy })
}

// anyRun reports whether something holds for some seed of some side.
func (st *Runs) anyRun(holds func(*solver.Snapshot) bool) bool {
	return slices.ContainsFunc(st.sides, func(s *Configuration) bool { return slices.ContainsFunc(s.Seeds, holds) })
}

// Reached reports whether the runs have come to rest at or after an iteration of the first, or can go no further.
func (st *Runs) Reached(iteration int) bool {
	return st.paused && st.Current() && (st.sides[0].Snapshot.Iteration >= iteration || st.Stopped())
}

// Pace returns the iterations a second.
func (st *Runs) Pace() float64 { return st.pace }

// Speed describes a pace.
func (*Runs) Speed(pace float64) string {
	if math.IsInf(pace, 1) {
		return "full speed"
	}
	return format.Digits(pace, 4) + " it/s"
}

// Effort returns what the runs are kept equal in, or would be after a fork.
func (st *Runs) Effort() Effort {
	if st.pacer == nil {
		return Iterations
	}
	return st.pacer.effort
}

// steer notes a command to the runs, and returns the one that takes it, or nil if the pacer does.
func (st *Runs) steer(paused bool) *solver.Run {
	st.paused = paused
	st.feed.stale = true
	if st.pacer != nil {
		return nil
	}
	return st.sides[0].run()
}

func (st *Runs) setPaused(paused bool) {
	switch run := st.steer(paused); {
	case run == nil:
		st.pacer.rest()
		if !paused && st.Stopped() {
			st.pacer.steps++
		}
	case paused:
		run.Pause()
	default:
		st.sides[0].frozen = nil
		run.Resume()
	}
}

func (st *Runs) step() {
	if run := st.steer(true); run != nil {
		st.sides[0].frozen = nil
		run.Step()
	} else {
		st.pacer.steps++
	}
}

func (st *Runs) rewind(iteration int) {
	if run := st.steer(true); run != nil {
		st.sides[0].frozen = nil
		run.Rewind(iteration)
	} else {
		st.pacer.back = &iteration
	}
}

func (st *Runs) runTo(iteration int, rush bool) {
	switch run, left := st.steer(rush), iteration-st.sides[0].Snapshot.Iteration; {
	case left <= 0:
		st.setPaused(true)
	case run == nil:
		st.pacer.rest()
		st.pacer.until = iteration
		st.pacer.steps = 0
		if rush {
			st.pacer.steps = left
		}
	case rush:
		run.Advance(solver.AfterIterations(iteration))
	default:
		run.PauseWhen(solver.AfterIterations(iteration))
		run.Resume()
	}
}

// ChangedAfter reports whether rewinding to an iteration of the first run would undo anything that the user has changed.
func (st *Runs) ChangedAfter(iteration int) bool {
	now := max(st.sides[0].Snapshot.Iteration, 1)
	return slices.ContainsFunc(st.sides, func(s *Configuration) bool {
		return slices.ContainsFunc(s.byHand(), func(c solver.Change) bool { return c.At > s.Snapshot.Iteration*iteration/now })
	})
}
