package atlas

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/own"
	"github.com/antscope/antscope/internal/parallel"
	"github.com/antscope/antscope/solver/internal/graph"
)

const (
	nearest           = 5  // How mtaken of its nearest cities a city always lists.
	nearestAsymmetric = 10 // The same where edges have a direction.
	mostSpread        = 10 // How long a list may grow by [spread].
)

// candidates returns, in the graph's numbers, each city's nearest cities and a
// few in other directions. Nearest cities alone would never lead out of a cluster.
func candidates(ctx context.Context, g *graph.Graph, points [][2]float64) ([][]Edge, error) {
	const batch = 256
	lists, occupied := make([][]Edge, g.N), occupiedQuadrants(points)
	return lists, parallel.For(g.Threads, (g.N+batch-1)/batch, func(_, piece int) error {
		for city := int32(piece * batch); int(city) < min((piece+1)*batch, g.N); city++ {
			switch {
			case !g.Symmetric:
				lists[city] = nearestEdges(g, city, nearestAsymmetric)
			case points == nil:
				lists[city] = spread(g, nearestEdges(g, city, nearest), city)
			default:
				lists[city] = surround(g, nearestEdges(g, city, nearest), city, points, occupied[city])
			}
		}
		return ctx.Err()
	})
}

func nearestEdges(g *graph.Graph, city int32, count int) []Edge {
	list := make([]Edge, 0, count+2)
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
	edge, i := Edge{to, g.Distance(from, to)}, len(list)
	for i > 0 && list[i-1].Length > edge.Length {
		i--
	}
	return slices.Insert(list, i, edge)
}

// spread needs no coordinates: it adds each near city that lies behind none of those already listed.
func spread(g *graph.Graph, list []Edge, city int32) []Edge {
	near, lengths := g.Near(city, g.N)
	for i := len(list); i < len(near) && len(list) < mostSpread; i++ {
		hides := func(e Edge) bool { return e.Length > 0 && g.Distance(e.To, near[i]) < lengths[i] }
		if !slices.ContainsFunc(list, hides) {
			list = append(list, Edge{near[i], lengths[i]})
		}
	}
	return list
}

const perQuadrant = 1

// surround adds the nearest city in each quadrant around a city.
func surround(g *graph.Graph, list []Edge, city int32, points [][2]float64, occupied [4]bool) []Edge {
	near, _ := g.Near(city, g.N)
	for quadrant, taken := range occupied {
		if !taken {
			continue // Looking for a city there would take a pass over them all.
		}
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
		if len(found) == 0 {
			found = g.Instance.Internal(own.Use).Nearest(found[:perQuadrant], int(city), inside)
		}
		for _, other := range found {
			list = include(g, list, city, other)
		}
	}
	return list
}

// turn rotates a point by so mtaken right angles, which makes taken quadrant the upper right one.
func turn(p [2]float64, quarters int) [2]float64 {
	for range quarters {
		p = [2]float64{p[1], -p[0]}
	}
	return p
}

// occupiedQuadrants finds which quadrants around each city hold another, by a sweep from the right for each.
func occupiedQuadrants(points [][2]float64) [][4]bool {
	type site struct {
		x, y float64
		city int
	}
	occupied, sites := make([][4]bool, len(points)), make([]site, len(points))
	for quadrant := range 4 {
		for city, p := range points {
			p = turn(p, quadrant)
			sites[city] = site{p[0], p[1], city}
		}
		slices.SortFunc(sites, func(a, b site) int { return cmp.Compare(b.x, a.x) })
		highest, passed := math.Inf(-1), 0
		for _, s := range sites {
			for ; sites[passed].x > s.x; passed++ {
				highest = max(highest, sites[passed].y)
			}
			occupied[s.city][quadrant] = highest >= s.y
		}
	}
	return occupied
}
