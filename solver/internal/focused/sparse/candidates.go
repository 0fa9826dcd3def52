package sparse

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/graph"
)

const (
	nearest           = 8  // How many of its nearest cities a city always lists.
	nearestAsymmetric = 10 // The same where edges have a direction.
	mostSpread        = 16 // How long a list may grow by [spread].
	perQuadrant       = 2  // How many cities [surround] lists in each direction.
)

// candidates returns, in the graph's numbers, each city's nearest cities and a
// few in other directions. Nearest cities alone would never lead out of a cluster.
func candidates(ctx context.Context, g *graph.Graph, points [][2]float64) ([][]Edge, error) {
	lists := make([][]Edge, g.N)
	list := func(cities []int32) {
		for _, city := range cities {
			switch {
			case !g.Symmetric:
				lists[city] = nearestEdges(g, city, nearestAsymmetric)
			case points == nil:
				lists[city] = spread(g, nearestEdges(g, city, nearest), city)
			default:
				lists[city] = surround(g, nearestEdges(g, city, nearest), city, points)
			}
		}
	}
	if dummy := g.Instance.Len(); dummy < g.N {
		list([]int32{int32(dummy)})
	}
	return lists, g.EachRegion(ctx, list)
}

func nearestEdges(g *graph.Graph, city int32, count int) []Edge {
	list := make([]Edge, 0, count+4)
	near, lengths := g.Near(city, count)
	for i, to := range near {
		list = append(list, Edge{to, lengths[i]})
	}
	return list
}

// include adds an edge to a sorted list that lacks it.
func include(g *graph.Graph, list []Edge, from, to int32) []Edge {
	if from == to || slices.ContainsFunc(list, func(e Edge) bool { return e.To == to }) {
		return list
	}
	edge := Edge{to, g.Distance(from, to)}
	i := len(list)
	for i > 0 && list[i-1].Cost > edge.Cost {
		i--
	}
	return slices.Insert(list, i, edge)
}

// spread needs no coordinates: it adds each near city that lies behind none of those already listed.
func spread(g *graph.Graph, list []Edge, city int32) []Edge {
	near, lengths := g.Near(city, g.N)
	for i := len(list); i < len(near) && len(list) < mostSpread; i++ {
		hides := func(e Edge) bool { return e.Cost > 0 && g.Distance(e.To, near[i]) < lengths[i] }
		if !slices.ContainsFunc(list, hides) {
			list = append(list, Edge{near[i], lengths[i]})
		}
	}
	return list
}

// surround adds the nearest cities in each quadrant around a city.
func surround(g *graph.Graph, list []Edge, city int32, points [][2]float64) []Edge {
	near, _ := g.Near(city, g.N)
	for quadrant := range 4 {
		centre := turn(points[city], quadrant)
		inside := func(other int32) bool {
			p := turn(points[other], quadrant)
			return p[0] > centre[0] && p[1] >= centre[1]
		}
		found := make([]int32, 0, perQuadrant)
		for _, other := range near {
			if len(found) < perQuadrant && inside(other) {
				found = append(found, other)
			}
		}
		if len(found) < perQuadrant {
			// An empty quadrant would take a pass over all cities. Once the budget is spent any city will do, which ends the search.
			budget := max(20_000_000/g.N, 200)
			far := g.Instance.Nearest(make([]int32, perQuadrant), int(city), func(other int32) bool {
				budget--
				return budget < 0 || inside(other)
			})
			if budget >= 0 {
				found = far
			}
		}
		for _, other := range found {
			list = include(g, list, city, other)
		}
	}
	return list
}

// turn rotates a point by so many right angles, which makes any quadrant the upper right one.
func turn(p [2]float64, quarters int) [2]float64 {
	for range quarters {
		p = [2]float64{p[1], -p[0]}
	}
	return p
}
