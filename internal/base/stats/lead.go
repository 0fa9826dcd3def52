package stats

import "gonum.org/v1/gonum/stat/distuv"

// Lead counts the seeds in which one side is ahead of another, and those in which it is behind. The others are ties.
type Lead struct{ Ahead, Behind, Seeds int }

// CountLead compares two sets that are paired by their seeds. The lesser value is ahead.
func CountLead(a, b []float64) Lead {
	lead := Lead{Seeds: len(a)}
	for i := range a {
		if a[i] < b[i] {
			lead.Ahead++
		} else if a[i] > b[i] {
			lead.Behind++
		}
	}
	return lead
}

// Ties counts the seeds in which neither side is ahead.
func (l Lead) Ties() int { return l.Seeds - l.Ahead - l.Behind }

// P returns the two-sided p-value of the sign test, which leaves ties out.
func (l Lead) P() float64 {
	if l.Ahead == l.Behind {
		return 1
	}
	tosses := distuv.Binomial{N: float64(l.Ahead + l.Behind), P: 0.5}
	return min(2*tosses.CDF(float64(min(l.Ahead, l.Behind))), 1)
}

// watchedLevel is what P must be below when it is looked at after every iteration. Between like settings
// it dips below [Level] at some time in about half of all races, and below this, the Haybittle–Peto
// boundary, in fewer than one in twenty.
const watchedLevel = 0.001

// HoldsWhenWatched reports whether a lead in a race of so many sides is more than chance,
// for someone who looks at every iteration and may stop at any.
func (l Lead) HoldsWhenWatched(sides int) bool {
	return l.Ahead > l.Behind && l.P()*Pairs(sides) < watchedLevel
}

// FewestWatched returns the fewest seeds with which a lead can hold when watched.
func FewestWatched(sides int) int {
	n := 1
	for !(Lead{Ahead: n, Seeds: n}).HoldsWhenWatched(sides) {
		n++
	}
	return n
}
