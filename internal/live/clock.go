package live

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// Iteration returns that of the first configuration. Commands that name an iteration count in these.
func (r *Runs) Iteration() int { return r.configurations[0].Snapshot.Iteration }

// Paused reports whether the runs are paused, or about to be.
func (r *Runs) Paused() bool { return r.paused }

// Stopped reports whether every run has met a stop rule.
func (r *Runs) Stopped() bool { return r.everyRun(hasStopped) }

// StoppedAlike reports whether the same rule has stopped every run.
func (r *Runs) StoppedAlike() bool {
	reason := r.chosen.Snapshot.StopReason()
	return r.everyRun(func(s *solver.Snapshot) bool { return s.StopReason() == reason })
}

func hasStopped(s *solver.Snapshot) bool { return s.StopReason() != solver.NotStopped }

// everyRun reports whether a condition holds for every seed of every configuration.
func (r *Runs) everyRun(holds func(*solver.Snapshot) bool) bool {
	fails := func(s *solver.Snapshot) bool { return !holds(s) }
	for _, c := range r.configurations {
		if slices.ContainsFunc(c.Seeds, fails) {
			return false
		}
	}
	return true
}

// Reached reports whether the runs have paused at or after an iteration, or can go no further.
func (r *Runs) Reached(iteration int) bool {
	return r.paused && r.Current() && (r.Iteration() >= iteration || r.Stopped())
}

// Pace returns the iterations a second.
func (r *Runs) Pace() float64 { return r.pace }

// Speed describes a pace.
func (*Runs) Speed(pace float64) string {
	if math.IsInf(pace, 1) {
		return "full speed"
	}
	return format.Digits(pace, 4) + " it/s"
}

// Each of the following commands goes straight to a single run. For several runs it goes to the pacer.

func (r *Runs) setPace(perSecond float64) {
	r.pace = perSecond
	if r.pacer == nil {
		r.chosen.shownRun().SetPace(perSecond)
	}
}

// notePaused records what a command asks of the runs, and has their snapshots fetched again. It ends a rush.
func (r *Runs) notePaused(paused bool) {
	r.paused = paused
	r.rush = nil
	r.feed.stale = true
}

func (r *Runs) setPaused(paused bool) {
	r.notePaused(paused)
	switch {
	case r.pacer != nil:
		r.pacer.resetClock()
		if !paused && r.Stopped() {
			r.pacer.steps++ // This takes the runs past their stop rules.
		}
	case paused:
		r.chosen.shownRun().Pause()
	default:
		r.chosen.savedEnd = nil
		if r.pauseAt > 0 {
			r.chosen.shownRun().PauseWhen(solver.AfterIterations(r.pauseAt))
		}
		r.chosen.shownRun().Resume()
	}
}

func (r *Runs) step() {
	r.notePaused(true)
	if r.pacer != nil {
		r.pacer.steps++
		return
	}
	r.chosen.savedEnd = nil
	r.chosen.shownRun().Step()
}

func (r *Runs) rewind(iteration int) {
	r.notePaused(true)
	if r.pacer != nil {
		r.pacer.rewindTo = &iteration
		return
	}
	r.chosen.savedEnd = nil
	r.chosen.shownRun().Rewind(iteration)
}
