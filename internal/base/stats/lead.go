package stats

import "gonum.org/v1/gonum/stat/distuv"

// Lead counts the seeds in which one configuration is ahead of another, and those in which it is behind.
// The others are ties.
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

// Ties counts the seeds in which neither is ahead.
func (l Lead) Ties() int { return l.Seeds - l.Ahead - l.Behind }

// P returns the two-sided p-value of the sign test, which leaves ties out.
func (l Lead) P() float64 {
	if l.Ahead == l.Behind {
		return 1
	}
	binomial := distuv.Binomial{N: float64(l.Ahead + l.Behind), P: 0.5}
	return min(2*binomial.CDF(float64(min(l.Ahead, l.Behind))), 1)
}

// watchedSignificance is what P must be below when it is looked at after every iteration. Between equal
// configurations it falls below [Significance] at some time in about half of all races, and below this, the
// Haybittle–Peto boundary, in fewer than one in twenty.
const watchedSignificance = 0.001

// HoldsWhenWatched reports whether a lead in a race of so many configurations is more than chance,
// for someone who looks at every iteration and may stop at any.
func (l Lead) HoldsWhenWatched(configurations int) bool {
	return l.Ahead > l.Behind && l.P()*Pairs(configurations) < watchedSignificance
}

// FewestWatched returns the fewest seeds with which a lead can hold when watched.
func FewestWatched(configurations int) int {
	n := 1
	for !(Lead{Ahead: n, Seeds: n}).HoldsWhenWatched(configurations) {
		n++
	}
	return n
}
