// Package ranking holds the two rules that every comparison of runs follows, on screen, in a study and in a tuning:
// which of two runs is ahead, and whether they had equal effort.
package ranking

import (
	"cmp"
	"math"
	"strconv"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/solver"
)

// Outcome is what a run has found, and what it has spent on that.
type Outcome struct {
	Length    float64 // Of its best tour, or +Inf if it has none.
	Tours     int64   // How many it has built.
	StoppedBy solver.StopReason
}

// Of returns the outcome of a run so far.
func Of(s *solver.Snapshot) Outcome {
	o := Outcome{Length: s.Best, Tours: s.Tours, StoppedBy: s.StopReason()}
	if s.Tour == nil {
		o.Length = math.Inf(1)
	}
	return o
}

// Reached reports whether the run has stopped at its target.
func (o Outcome) Reached() bool { return o.StoppedBy == solver.ByTarget }

// Done reports whether the run needs no more effort: it has reached its target, or its algorithm has finished.
func (o Outcome) Done() bool { return o.Reached() || o.StoppedBy == solver.Finished }

// Compare is negative if a is ahead of b, positive if it is behind, and 0 for a tie.
// Of two runs that have reached the target, the one that built fewer tours is ahead.
// In every other case it is the one with the shorter tour, so two runs that missed the target seldom tie.
func Compare(a, b Outcome) int {
	if a.Reached() && b.Reached() {
		return cmp.Compare(a.Tours, b.Tours)
	}
	return cmp.Compare(Round(a.Length), Round(b.Length))
}

// Round gives one tour the same length in whatever order its edges were added: it keeps 12 digits.
func Round(length float64) float64 {
	if length == math.Trunc(length) && math.Abs(length) < 1e12 {
		return length
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(length, 'g', 12, 64), 64)
	return rounded
}

// Lead counts the seeds in which a is ahead of b, and those in which it is behind.
// Both are in the order of their seeds. Seeds that only one has are left out.
func Lead(a, b []Outcome) stats.Lead {
	lead := stats.Lead{Seeds: min(len(a), len(b))}
	for seed := range lead.Seeds {
		order := Compare(a[seed], b[seed])
		if order < 0 {
			lead.Ahead++
		} else if order > 0 {
			lead.Behind++
		}
	}
	return lead
}
