package spanning

import (
	"cmp"
	"math"
	"slices"
)

// Groups is the single-linkage clustering of the cities. The first groups are the cities themselves.
// The others are the components that form as the edges of a minimum spanning tree are added, the cheapest first.
//
// It speeds up a subgradient ascent. On a clustered map the penalties of a whole cluster must rise together,
// by as much as the gap around it. Steps that suit single cities need many thousands of iterations for that.
// So each group gets a step of its own.
type Groups []struct {
	parent int32   // The group that it becomes a part of, or 0.
	weight float64 // The gap around it in mean edges, divided by the square root of its size. A city has 1 more.
	sum    float64 // Working memory.
}

// NewGroups takes some edges and the indexes of those in a minimum spanning tree. It also returns their mean cost.
func NewGroups(cities int, edges []Edge, chosen []int32) (g Groups, meanCost float64) {
	var tree []Edge
	for _, i := range chosen {
		tree = append(tree, edges[i])
	}
	slices.SortStableFunc(tree, func(a, b Edge) int { return cmp.Compare(a.Cost, b.Cost) })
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
		meanCost += formedAt[both] / float64(len(tree))
	}
	for i := range g {
		if g[i].parent != 0 && meanCost > 0 {
			g[i].weight = (formedAt[g[i].parent] - formedAt[i]) / meanCost / math.Sqrt(size[i])
		}
		if i < cities {
			g[i].weight++
		}
	}
	return g, meanCost
}

// Direction sets the direction of each city's penalty to Σ weight(G)·(the sum of the subgradient over G).
// The outer sum is over the groups G that contain the city.
func (g Groups) Direction(direction, subgradient []float64) {
	for i := range g {
		g[i].sum = 0
	}
	for i := range g {
		if i < len(subgradient) {
			g[i].sum = subgradient[i]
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
