package assignment

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Tour joins the assignment's cycles into one, by Karp's patching (1979).
// Each time, a city of the smallest cycle swaps successors with a city of another, where that adds least.
func (s *Solution) Tour(g *graph.Graph) []int32 {
	d := g.Distance
	next := slices.Clone(s.Next)
	for {
		cycle := smallestCycle(next)
		if len(cycle) == g.N {
			return cycle
		}
		inside := make([]bool, g.N)
		for _, city := range cycle {
			inside[city] = true
		}
		var here, there int32
		least := math.Inf(1)
		for _, a := range cycle {
			yield.Now()
			for b := range int32(g.N) {
				added := d(a, next[b]) + d(b, next[a]) - d(a, next[a]) - d(b, next[b])
				if added < least && !inside[b] {
					here = a
					there = b
					least = added
				}
			}
		}
		next[here], next[there] = next[there], next[here]
	}
}

func smallestCycle(next []int32) (smallest []int32) {
	seen := make([]bool, len(next))
	for start := range int32(len(next)) {
		var cycle []int32
		for city := start; !seen[city]; city = next[city] {
			seen[city] = true
			cycle = append(cycle, city)
		}
		if smallest == nil || cycle != nil && len(cycle) < len(smallest) {
			smallest = cycle
		}
	}
	return smallest
}
