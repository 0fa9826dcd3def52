package spanning

import (
	"cmp"
	"math"
	"slices"
)

// Groups are the cities, and then the sets of them that form as a minimum spanning tree is put together from its cheapest edge up.
//
// On a clustered map the tolls of a whole cluster must rise together, by as much as the gap around it.
// Steps that suit single cities take many thousands of rounds to do that, so each group gets a step of its own.
type Groups []struct {
	parent int32   // The group that it becomes a part of, or 0.
	weight float64 // The gap around it in mean edges, divided by the root of its size. A city has 1 more.
	sum    float64 // Scratch.
}

// NewGroups takes the links of a minimum spanning tree, as [Forest.Span] chose them. It also returns their mean cost.
func NewGroups(cities int, links []Link, chosen []int32) (g Groups, unit float64) {
	var tree []Link
	for _, i := range chosen {
		tree = append(tree, links[i])
	}
	slices.SortStableFunc(tree, func(a, b Link) int { return cmp.Compare(a.Cost, b.Cost) })
	g = make(Groups, cities+len(tree))
	formedAt := make([]float64, len(g))
	size := slices.Repeat([]float64{1}, len(g))
	var largest Forest // Its roots are the largest groups so far.
	for group := range int32(len(g)) {
		largest.parent = append(largest.parent, group)
	}
	for i, l := range tree {
		a := largest.root(l.A)
		b := largest.root(l.B)
		both := int32(cities + i)
		g[a].parent = both
		g[b].parent = both
		largest.parent[a] = both
		largest.parent[b] = both
		formedAt[both] = max(l.Cost, 0)
		size[both] = size[a] + size[b]
		unit += formedAt[both] / float64(len(tree))
	}
	for i := range g {
		if g[i].parent != 0 && unit > 0 {
			g[i].weight = (formedAt[g[i].parent] - formedAt[i]) / unit / math.Sqrt(size[i])
		}
		if i < cities {
			g[i].weight++
		}
	}
	return g, unit
}

// Spread sets each city's direction to the sum, over the groups that hold it, of the group's weight times its whole excess.
func (g Groups) Spread(direction, excess []float64) {
	for i := range g {
		g[i].sum = 0
	}
	for i := range g {
		if i < len(excess) {
			g[i].sum = excess[i]
		}
		if parent := g[i].parent; parent != 0 {
			g[parent].sum += g[i].sum
		}
	}
	for i := len(g) - 1; i >= 0; i-- {
		g[i].sum = float64(g[i].sum * g[i].weight)
		if parent := g[i].parent; parent != 0 {
			g[i].sum += g[parent].sum
		}
	}
	for city := range direction {
		direction[city] = g[city].sum
	}
}
