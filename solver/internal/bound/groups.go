package bound

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/spanning"
)

// groups are the cities, and then the sets of them that form as a minimum spanning tree is put together from its cheapest edge up.
//
// On a clustered map the tolls of a whole cluster must rise together, by as much as the gap around it.
// Steps that suit single cities take many thousands of rounds to do that, so each group gets a step of its own.
type groups []struct {
	parent int     // The group that it becomes a part of, or 0.
	weight float64 // The gap around it in mean edges, divided by the root of its size. A city has 1 more.
	sum    float64 // Scratch.
}

// newGroups also returns the mean cost of the tree's edges.
func newGroups(cities int, tree []spanning.Link) (g groups, unit float64) {
	slices.SortStableFunc(tree, func(a, b spanning.Link) int { return cmp.Compare(a.Cost, b.Cost) })
	g = make(groups, cities+len(tree))
	formedAt, size := make([]float64, len(g)), slices.Repeat([]float64{1}, len(g))
	root := func(group int) int {
		for g[group].parent != 0 {
			group = g[group].parent
		}
		return group
	}
	for i, l := range tree {
		a, b, both := root(int(l.A)), root(int(l.B)), cities+i
		g[a].parent, g[b].parent = both, both
		formedAt[both], size[both] = max(l.Cost, 0), size[a]+size[b]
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

// spread sets each city's direction to the sum, over the groups that hold it, of the group's weight times its whole excess.
func (g groups) spread(direction, excess []float64) {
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
