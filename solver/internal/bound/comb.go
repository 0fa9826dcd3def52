package bound

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/spanning"
)

// A comb is a set of cities, its handle, and an odd number k of other sets, its teeth.
// No two teeth overlap, and each is partly inside the handle and partly outside.
//
// The comb inequality says that a tour crosses the boundaries of these sets at least 3k + 1 times in all
// (Grötschel and Padberg, 1979). An average of 1-trees can violate it. A penalty for that raises the bound.
type comb struct {
	sets      [][]int32 // The handle and the teeth, each sorted.
	crossings []int     // The edges that cross a boundary, once for each.
}

func contains(set []int32, city int32) bool {
	_, found := slices.BinarySearch(set, city)
	return found
}

// addEdge notes the boundaries that an edge crosses.
func (c *comb) addEdge(p pair, index int) {
	for _, set := range c.sets {
		if contains(set, p.a) != contains(set, p.b) {
			c.crossings = append(c.crossings, index)
		}
	}
}

// subgradient returns 3k + 1 − crossings, given a value for each edge. For a tour that is at most 0.
func (c *comb) subgradient(used []float64) float64 {
	subgradient := float64(3*(len(c.sets)-1) + 1)
	for _, i := range c.crossings {
		subgradient -= used[i]
	}
	return subgradient
}

// addPenalty adds penalty·subgradient to the costs of the edges, apart from a constant.
func (c *comb) addPenalty(weighted []spanning.Edge, penalty float64) {
	for _, i := range c.crossings {
		weighted[i].Cost -= penalty
	}
}

func (c *comb) equals(other comb) bool { return slices.EqualFunc(c.sets, other.sets, slices.Equal) }
