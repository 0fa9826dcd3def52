package live

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// Lengths returns the best so far of each of a side's seeds, or +Inf for one that has no tour.
func (s *Configuration) Lengths() []float64 {
	lengths := make([]float64, len(s.Seeds))
	for i, seed := range s.Seeds {
		lengths[i] = lengthOf(seed)
	}
	return lengths
}

// MedianTours returns how many tours a side's seeds have built.
func (s *Configuration) MedianTours() float64 {
	tours := make([]float64, len(s.Seeds))
	for i, seed := range s.Seeds {
		tours[i] = float64(seed.Tours)
	}
	return stats.Median(tours)
}

// Reached counts the seeds that have stopped at the target.
func (s *Configuration) Reached() (seeds int) {
	for _, seed := range s.Seeds {
		if seed.StoppedBy == "target" {
			seeds++
		}
	}
	return seeds
}

func lengthOf(s *solver.Snapshot) float64 {
	if s.Tour == nil {
		return math.Inf(1)
	}
	return s.Best
}

// beats reports whether a run has the shorter tour or, if both have stopped at the target, got there with fewer tours.
func beats(a, b *solver.Snapshot) bool {
	if a.StoppedBy == "target" && b.StoppedBy == "target" {
		return a.Tours < b.Tours
	}
	return job.Place(lengthOf(b), []float64{lengthOf(a)}) > 1
}

// Against counts the seeds in which a side is ahead of another, and behind it.
func (s *Configuration) Against(other *Configuration) stats.Lead {
	lead := stats.Lead{Seeds: min(len(s.Seeds), len(other.Seeds))}
	for i := range lead.Seeds {
		if beats(s.Seeds[i], other.Seeds[i]) {
			lead.Ahead++
		} else if beats(other.Seeds[i], s.Seeds[i]) {
			lead.Behind++
		}
	}
	return lead
}

// Standing is how a race stands.
type Standing struct {
	Order      []*Configuration // By how many seeds each is ahead in, against all the others.
	stats.Lead                  // Of the first over the second.
	Holds      bool             // Whether that is more than chance, for someone who looks at every iteration.
}

// Standing returns that of the sides.
func (st *Runs) Standing() Standing {
	wins := map[*Configuration]int{}
	for _, s := range st.sides {
		for _, other := range st.sides {
			wins[s] += s.Against(other).Ahead
		}
	}
	order := slices.SortedStableFunc(slices.Values(st.sides), func(a, b *Configuration) int { return cmp.Compare(wins[b], wins[a]) })
	if len(order) < 2 {
		return Standing{Order: order}
	}
	lead := order[0].Against(order[1])
	return Standing{order, lead, lead.HoldsWhenWatched(len(order))}
}

// Verdict says which side is ahead in how many seeds, and what to make of that. Both are "" for a single side or seed.
func (st *Runs) Verdict() (lead, meaning string) {
	standing := st.Standing()
	sides := len(st.sides)
	if standing.Seeds < 2 {
		return "", ""
	}
	lead = fmt.Sprintf("%s ahead in %d of %d", format.Letter(st.Index(standing.Order[0])), standing.Ahead, standing.Seeds)
	if sides > 2 {
		lead += " vs " + format.Letter(st.Index(standing.Order[1]))
	}
	switch fewest := stats.FewestWatched(sides); {
	case standing.Ahead+standing.Behind == 0:
		return fmt.Sprintf("ahead in 0 of %d", standing.Seeds), "every seed ties"
	case !st.EqualEffort():
		return lead, "but not level"
	case standing.Holds:
		return lead, "more than chance"
	case standing.Seeds < fewest:
		return lead, fmt.Sprint("too few, needs ", fewest)
	}
	return lead, "could be chance"
}
