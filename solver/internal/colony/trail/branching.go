package trail

import (
	"math"

	"github.com/antscope/antscope/solver/internal/core"
)

// Branching returns the λ-branching factor: the mean number of edges at a city with τ ≥ τmin + λ(τmax − τmin).
// Here λ is 0.05, and τmin and τmax are the least and the greatest τ on the edges that leave that city.
//
// It reads only the modified edges, since all others have the background τ.
func (s *Store) Branching() float64 {
	n := s.graph.N
	background := math.Float64bits(s.backgroundTau)
	ranges := s.findTauRanges()
	branches := 0
	for city := range ranges {
		r := &ranges[city]
		threshold := core.BranchingThreshold(math.Float64frombits(r.low), math.Float64frombits(r.high))
		r.threshold = math.Float64bits(threshold)
		if background >= r.threshold {
			branches += n - 1 - int(s.modifiedDegree[city])
		}
	}
	branches += s.countModifiedBranches(ranges)
	return float64(branches) / float64(n)
}

// A tauRange is the least and the greatest τ at a city, and the least τ of a branch, as the bits of floats.
type tauRange struct{ low, high, threshold uint64 }

func (r *tauRange) include(tau uint64) {
	if tau < r.low {
		r.low = tau
	}
	if tau > r.high {
		r.high = tau
	}
}

// findTauRanges returns the least and the greatest τ at each city. The next call overwrites them.
func (s *Store) findTauRanges() []tauRange {
	n := s.graph.N
	if s.tauRanges == nil {
		s.tauRanges = make([]tauRange, n)
	}
	ranges := s.tauRanges
	background := math.Float64bits(s.backgroundTau)
	for city := range ranges {
		ranges[city] = tauRange{low: background, high: background}
		if allModified := n > 1 && int(s.modifiedDegree[city]) == n-1; allModified {
			ranges[city] = tauRange{low: math.MaxUint64}
		}
	}
	edges := s.edges
	to := s.to
	symmetric := s.graph.Symmetric
	for _, id := range s.modified {
		tau := math.Float64bits(edges[id].tau)
		ranges[edges[id].from].include(tau)
		if symmetric {
			ranges[to[id]].include(tau)
		}
	}
	return ranges
}

// countModifiedBranches counts the modified edges that reach a city's threshold, over all cities.
func (s *Store) countModifiedBranches(ranges []tauRange) int {
	edges := s.edges
	to := s.to
	symmetric := s.graph.Symmetric
	count := uint64(0)
	for _, id := range s.modified {
		tau := math.Float64bits(edges[id].tau)
		count += 1 - lessBit(tau, ranges[edges[id].from].threshold)
		if symmetric {
			count += 1 - lessBit(tau, ranges[to[id]].threshold)
		}
	}
	return int(count)
}
