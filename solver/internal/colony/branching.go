package colony

import (
	"math"

	"github.com/antscope/antscope/solver/internal/core"
)

// Branching returns the mean number of edges at a city whose τ is at least
// τmin + λ(τmax − τmin), with λ = 0.05 and both limits taken over all edges that leave that city.
//
// It looks only at the marked edges, since all others are at the background level.
func (c *colony) Branching() float64 {
	t := c.trails
	n := c.graph.N
	if c.spans == nil {
		c.spans = make([]span, n)
	}
	background := math.Float64bits(t.background)
	for city := range c.spans {
		c.spans[city] = span{low: background, high: background}
		if n > 1 && int(t.degree[city]) == n-1 {
			c.spans[city] = span{low: math.MaxUint64}
		}
	}
	t.widen(c.spans)
	branches := 0
	for city := range c.spans {
		s := &c.spans[city]
		s.threshold = math.Float64bits(core.BranchingThreshold(math.Float64frombits(s.low), math.Float64frombits(s.high)))
		if background >= s.threshold {
			branches += n - 1 - int(t.degree[city])
		}
	}
	return float64(branches+t.markedBranches(c.spans)) / float64(n)
}

// A span is the least and the most pheromone at a city, and the least of a branch, as the bits of floats.
type span struct{ low, high, threshold uint64 }

func (s *span) include(tau uint64) {
	if tau < s.low {
		s.low = tau
	}
	if tau > s.high {
		s.high = tau
	}
}

// widen makes each city's span include its marked edges.
func (t *trails) widen(spans []span) {
	edges := t.edges
	to := t.to
	symmetric := t.graph.Symmetric
	for _, id := range t.marked {
		tau := math.Float64bits(edges[id].tau)
		spans[edges[id].from].include(tau)
		if symmetric {
			spans[to[id]].include(tau)
		}
	}
}

// markedBranches counts the marked edges that reach a city's threshold, over all cities.
func (t *trails) markedBranches(spans []span) int {
	edges := t.edges
	to := t.to
	symmetric := t.graph.Symmetric
	count := uint64(0)
	for _, id := range t.marked {
		tau := math.Float64bits(edges[id].tau)
		count += 1 - below(tau, spans[edges[id].from].threshold)
		if symmetric {
			count += 1 - below(tau, spans[to[id]].threshold)
		}
	}
	return int(count)
}
