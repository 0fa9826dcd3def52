package sparse

import (
	"context"
	"slices"
	"sync"

	"github.com/antscope/antscope/solver/internal/graph"
)

const (
	nearest           = 8  // How many of its nearest cities a city always lists.
	nearestAsymmetric = 10 // The same where edges have a direction.
	maxUnobstructed   = 16 // How long a list may grow by [addUnobstructed].
	perQuadrant       = 2  // How many cities a city lists in each quadrant around it.
)

// candidateLists returns, in the graph's numbers, each city's nearest cities and a
// few in other directions. Nearest cities alone would never lead out of a cluster.
func candidateLists(ctx context.Context, g *graph.Graph, points [][2]float64) ([][]Candidate, error) {
	lists := make([][]Candidate, g.N)
	quadrants := &quadrantSearch{graph: g, points: points}
	list := func(cities []int32) {
		for _, city := range cities {
			switch {
			case !g.Symmetric:
				lists[city] = nearestEdges(g, city, nearestAsymmetric)
			case points == nil:
				lists[city] = addUnobstructed(g, nearestEdges(g, city, nearest), city)
			default:
				lists[city] = quadrants.addNeighbours(nearestEdges(g, city, nearest), city)
			}
		}
	}
	if dummy := g.Instance.Len(); dummy < g.N {
		list([]int32{int32(dummy)})
	}
	return lists, g.EachRegion(ctx, list)
}

func nearestEdges(g *graph.Graph, city int32, count int) []Candidate {
	list := make([]Candidate, 0, count+4)
	near, lengths := g.Near(city, count)
	for i, to := range near {
		list = append(list, Candidate{to, lengths[i]})
	}
	return list
}

// include adds an edge to a sorted list that lacks it.
func include(g *graph.Graph, list []Candidate, from, to int32) []Candidate {
	if from == to || slices.ContainsFunc(list, func(e Candidate) bool { return e.To == to }) {
		return list
	}
	edge := Candidate{to, g.Distance(from, to)}
	i := len(list)
	for i > 0 && list[i-1].Cost > edge.Cost {
		i--
	}
	return slices.Insert(list, i, edge)
}

// addUnobstructed needs no coordinates: it adds each near city, unless a listed city is nearer to it.
func addUnobstructed(g *graph.Graph, list []Candidate, city int32) []Candidate {
	near, lengths := g.Near(city, g.N)
	for i := len(list); i < len(near) && len(list) < maxUnobstructed; i++ {
		obstructs := func(e Candidate) bool { return e.Cost > 0 && g.Distance(e.To, near[i]) < lengths[i] }
		if !slices.ContainsFunc(list, obstructs) {
			list = append(list, Candidate{near[i], lengths[i]})
		}
	}
	return list
}

// A quadrantSearch finds quadrant neighbours: the nearest cities in each quadrant around a city.
// It is safe for concurrent use.
type quadrantSearch struct {
	graph  *graph.Graph
	points [][2]float64
	bySite sync.Map // The result for each [graph.Graph.Site], which is the same for all its cities.
}

// addNeighbours adds a city's quadrant neighbours to its list.
func (q *quadrantSearch) addNeighbours(list []Candidate, city int32) []Candidate {
	var buffer [4 * perQuadrant]int32
	for _, other := range q.neighbours(buffer[:0], city) {
		list = include(q.graph, list, city, other)
	}
	return list
}

// neighbours appends them to an empty buffer.
func (q *quadrantSearch) neighbours(found []int32, city int32) []int32 {
	site, atSite := q.graph.Site(city)
	if atSite {
		if known, ok := q.bySite.Load(site); ok {
			return known.([]int32)
		}
	}
	for quadrant := range 4 {
		found = q.appendNearestIn(found, city, quadrant)
	}
	if atSite {
		q.bySite.Store(site, slices.Clone(found))
	}
	return found
}

// appendNearestIn appends the nearest cities in one quadrant.
func (q *quadrantSearch) appendNearestIn(found []int32, city int32, quadrant int) []int32 {
	centre := rotate(q.points[city], quadrant)
	inside := func(other int32) bool {
		p := rotate(q.points[other], quadrant)
		return p[0] > centre[0] && p[1] >= centre[1]
	}
	start := len(found)
	near, _ := q.graph.Near(city, q.graph.N)
	for _, other := range near {
		if !inside(other) {
			continue
		}
		found = append(found, other)
		if len(found) == start+perQuadrant {
			return found
		}
	}
	// A search in an empty quadrant would look at all cities, so it has a budget.
	// After that the filter accepts any city, which ends the search.
	budget := max(20_000_000/q.graph.N, 200)
	var result [perQuadrant]int32
	far := q.graph.Instance.Nearest(result[:], int(city), func(other int32) bool {
		budget--
		return budget < 0 || inside(other)
	})
	if budget < 0 {
		return found
	}
	return append(found[:start], far...)
}

// rotate turns a point by so many right angles, which makes any quadrant the upper right one.
func rotate(p [2]float64, quarters int) [2]float64 {
	for range quarters {
		p = [2]float64{p[1], -p[0]}
	}
	return p
}
