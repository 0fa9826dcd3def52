package live

import (
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// EqualEffort reports whether the sides can be compared. They cannot once a stop rule has held
// one back while another went on, or while one has built far more tours than another.
func (st *Runs) EqualEffort() bool {
	held := false
	st.eachPair(func(a, b *solver.Snapshot) { held = held || st.Effort().leavesBehind(a, b) })
	return !held && st.Surplus() <= ranking.MaxSurplus
}

// Surplus returns the greatest share of tours that a side has built beyond another's, with the same seed.
// An iteration is never cut short, and the sides of a fork may differ in their ants. It is 0 for a race in time.
func (st *Runs) Surplus() (share float64) {
	if st.Effort() == Time || st.CatchingUp() {
		return 0
	}
	st.eachPair(func(a, b *solver.Snapshot) {
		if !done(b) && b.Tours > 0 {
			share = max(share, float64(a.Tours)/float64(b.Tours)-1)
		}
	})
	return share
}

// eachPair visits the runs of every two sides that share a seed, both ways round.
func (st *Runs) eachPair(visit func(a, b *solver.Snapshot)) {
	for _, s := range st.sides {
		for _, other := range st.sides {
			for i := range min(len(s.Seeds), len(other.Seeds)) {
				visit(s.Seeds[i], other.Seeds[i])
			}
		}
	}
}

// done reports whether a run needs no more effort.
func done(s *solver.Snapshot) bool {
	return s.StoppedBy == "target" || s.StoppedBy == solver.Finished
}

// leavesBehind reports whether a run has gone on well past one that was stopped before it was done.
func (e Effort) leavesBehind(run, stopped *solver.Snapshot) bool {
	if stopped.StoppedBy == "" || done(stopped) || run.Iteration == 0 {
		return false
	}
	before := e.spent(run) * float64(run.Iteration-1) / float64(run.Iteration)
	return before > 1.05*e.spent(stopped)
}
