// Package atlas is a graph laid out for a search that stays in one place for a
// while: short candidate lists that look in every direction, quick distances,
// and cities renumbered along a first tour so that near cities are near in memory.
package atlas

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
)

// maxTable is the most cities whose distances are tabulated, where no quick formula gives them.
const maxTable = 1200

// Atlas never changes, so threads and clones share it. Its cities 0, 1, 2, … form the first tour.
type Atlas struct {
	N         int32
	Symmetric bool
	Original  []int32 // Each city's number in the graph.
	Number    []int32 // The inverse of Original.

	graph *graph.Graph
	plane *graph.Plane // Or nil.
	tolls []float64    // See [Ascent].
	table []float64
	start []int32 // Where each city's candidates begin in edges.
	edges []Edge
}

// Edge leads to a candidate.
type Edge struct {
	To   int32
	Cost float64 // See [Atlas.Cost].
}

// New lays a graph out along a tour, or if that is nil along one that it builds. It fails only if ctx ends.
func New(ctx context.Context, g *graph.Graph, tour []int32, random repro.Stream) (*Atlas, error) {
	points := plane(g)
	lists, err := candidates(ctx, g, points)
	if err != nil {
		return nil, err
	}
	if tour == nil {
		links := linksOf(int32(g.N), g.Symmetric, func(city int32) []Edge { return lists[city] })
		if tour, err = greedyTour(ctx, g, links, &random); err != nil {
			return nil, err
		}
	}
	a := &Atlas{N: int32(g.N), Symmetric: g.Symmetric, Original: tour, graph: g}
	a.renumber(lists)
	a.measure()
	a.tolls = make([]float64, a.N)
	return a, ctx.Err()
}

// Candidates returns the edges worth trying from a city, cheapest first.
func (a *Atlas) Candidates(city int32) []Edge { return a.edges[a.start[city]:a.start[city+1]] }

// Distance returns the cost of going from one city to another.
func (a *Atlas) Distance(from, to int32) float64 {
	switch {
	case a.plane != nil:
		return a.plane.Distance(from, to)
	case a.table != nil:
		return a.table[from*a.N+to]
	}
	return a.graph.Distance(a.Original[from], a.Original[to])
}

// Cost returns the distance with the toll at each end. Any change that leaves a tour saves as much in cost as in length.
func (a *Atlas) Cost(from, to int32) float64 {
	if a.plane != nil {
		return a.plane.Distance(from, to) + (a.tolls[from] + a.tolls[to])
	}
	return a.Distance(from, to) + (a.tolls[from] + a.tolls[to])
}

// plane returns the cities' coordinates, or nil if they do not lie on a plane.
func plane(g *graph.Graph) [][2]float64 {
	switch g.Instance.Metric() {
	case "EUC_2D", "CEIL_2D", "ATT", "MAN_2D", "MAX_2D", "real":
		if g.N != g.Instance.Len() {
			return nil
		}
		layout, points := g.Instance.Layout(), make([][2]float64, g.N)
		for city := range points {
			points[city] = [2]float64{layout.X[city], layout.Y[city]}
		}
		return points
	}
	return nil
}

// renumber stores the lists under the new numbers. The first tour's edges join
// them, so that the candidates connect all cities however they are clustered.
func (a *Atlas) renumber(lists [][]Edge) {
	a.Number = make([]int32, a.N)
	total := 0
	for city, original := range a.Original {
		a.Number[original] = int32(city)
		total += len(lists[original])
	}
	a.start, a.edges = make([]int32, 1, a.N+1), make([]Edge, 0, total+total/16)
	for city, original := range a.Original {
		list := include(a.graph, lists[original], original, a.Original[(city+1)%int(a.N)])
		if a.Symmetric {
			list = include(a.graph, list, original, a.Original[(city+int(a.N)-1)%int(a.N)])
		}
		for _, e := range list {
			a.edges = append(a.edges, Edge{a.Number[e.To], e.Cost})
		}
		a.start = append(a.start, int32(len(a.edges)))
	}
}

// measure picks the quickest way to the graph's distances.
func (a *Atlas) measure() {
	if a.plane = a.graph.Plane(a.Original); a.plane != nil || a.N > maxTable {
		return
	}
	a.table = make([]float64, 0, a.N*a.N)
	for _, from := range a.Original {
		for _, to := range a.Original {
			a.table = append(a.table, a.graph.Distance(from, to))
		}
	}
}
