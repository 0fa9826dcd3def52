package bound

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/spanning"
)

// A comb is a set of cities, its handle, and an odd number k of others, its teeth. No two teeth overlap, and each lies
// partly in the handle and partly outside. A tour crosses their borders at least 3k + 1 times in all (Grötschel and
// Padberg, 1979). A mix of 1-trees need not, and a toll on that lifts the bound above Held and Karp's.
type comb struct {
	sets      [][]int32 // The handle and the teeth, each in order.
	crossings []int     // The edges that cross a border, once for each.
}

func holds(set []int32, city int32) bool {
	_, found := slices.BinarySearch(set, city)
	return found
}

// note tells a comb of an edge.
func (c *comb) note(p pair, index int) {
	for _, set := range c.sets {
		if holds(set, p.a) != holds(set, p.b) {
			c.crossings = append(c.crossings, index)
		}
	}
}

// excess returns 3k + 1 less the crossings, given how much of each edge is used. For a tour that is at most 0.
func (c *comb) excess(used []float64) float64 {
	excess := float64(3*(len(c.sets)-1) + 1)
	for _, i := range c.crossings {
		excess -= used[i]
	}
	return excess
}

// charge adds toll·excess to the costs of the edges, but for a constant.
func (c *comb) charge(links []spanning.Link, toll float64) {
	for _, i := range c.crossings {
		links[i].Cost -= toll
	}
}

func (c *comb) equals(other comb) bool { return slices.EqualFunc(c.sets, other.sets, slices.Equal) }
