package live

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/ranking"
)

func (c *Configuration) outcomes() []ranking.Outcome {
	outcomes := make([]ranking.Outcome, len(c.Seeds))
	for i, seed := range c.Seeds {
		outcomes[i] = ranking.Of(seed)
	}
	return outcomes
}

// Lengths returns the best length of each seed so far, or +Inf for a seed that has no tour.
func (c *Configuration) Lengths() []float64 {
	lengths := make([]float64, len(c.Seeds))
	for i, seed := range c.Seeds {
		lengths[i] = ranking.Of(seed).Length
	}
	return lengths
}

// MedianTours returns the median of the numbers of tours that the seeds have built.
func (c *Configuration) MedianTours() float64 {
	tours := make([]float64, len(c.Seeds))
	for i, seed := range c.Seeds {
		tours[i] = float64(seed.Tours)
	}
	return stats.Median(tours)
}

// Reached counts the seeds that have stopped at the target.
func (c *Configuration) Reached() int {
	count := 0
	for _, seed := range c.Seeds {
		if ranking.Of(seed).Reached() {
			count++
		}
	}
	return count
}

// Against counts the seeds in which a configuration is ahead of another, and those in which it is behind.
func (c *Configuration) Against(other *Configuration) stats.Lead {
	return ranking.Lead(c.outcomes(), other.outcomes())
}

// Standing is how a race stands.
type Standing struct {
	Order      []*Configuration // By the number of seeds in which each is ahead, summed over all the others.
	stats.Lead                  // Of the first over the second.
	Holds      bool             // Whether that lead is more than chance, for someone who looks at every iteration.
}

// HasVerdict reports whether there are at least two configurations and two seeds.
func (s Standing) HasVerdict() bool { return s.Seeds > 1 }

// Standing returns that of the configurations on show.
func (r *Runs) Standing() Standing {
	order := slices.Clone(r.configurations)
	if len(order) < 2 {
		return Standing{Order: order}
	}
	wins := map[*Configuration]int{}
	for i, c := range order {
		for _, other := range order[:i] {
			lead := c.Against(other)
			wins[c] += lead.Ahead
			wins[other] += lead.Behind
		}
	}
	slices.SortStableFunc(order, func(a, b *Configuration) int { return cmp.Compare(wins[b], wins[a]) })
	lead := order[0].Against(order[1])
	return Standing{Order: order, Lead: lead, Holds: lead.HoldsWhenWatched(len(order))}
}

// Verdict says in words which configuration is ahead in how many seeds, and what that means.
// It says nothing unless [Standing.HasVerdict].
func (r *Runs) Verdict() (lead, meaning string) {
	standing := r.Standing()
	if !standing.HasVerdict() {
		return "", ""
	}
	if standing.Ties() == standing.Seeds {
		return fmt.Sprintf("ahead in 0 of %d", standing.Seeds), "every seed ties"
	}
	letter := func(place int) string { return format.Letter(r.Index(standing.Order[place])) }
	lead = fmt.Sprintf("%s ahead in %d of %d", letter(0), standing.Ahead, standing.Seeds)
	if len(r.configurations) > 2 {
		lead += " vs " + letter(1)
	}
	fewest := stats.FewestWatched(len(r.configurations))
	switch {
	case !r.EqualEffort():
		return lead, "unequal effort"
	case standing.Holds:
		return lead, "more than chance"
	case standing.Seeds < fewest:
		return lead, fmt.Sprint("too few, needs ", fewest)
	}
	return lead, "could be chance"
}
