// Package sparse is a graph laid out for a search that stays in one place for a
// while: short candidate lists that look in every direction, quick distances,
// and cities renumbered along a first tour so that near cities are near in memory.
package sparse

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// maxTable is the most cities whose distances are tabulated, where no quick formula gives them.
const maxTable = 1200

// Graph never changes, so threads and clones share it. Its cities 0, 1, 2, … form the first tour.
type Graph struct {
	N         int32
	Symmetric bool
	Original  []int32 // Each city's number in the graph.
	Number    []int32 // The inverse of Original.
	Patched   []int32 // A tour made from the cheapest assignment, in the full graph's numbers, or nil.

	full         *graph.Graph
	plane        *graph.Plane // Or nil.
	leave, enter []float64    // The tolls at each city, which on a symmetric graph are the same. See [Ascent].
	table        []float64
	start        []int32 // Where each city's candidates begin in edges.
	edges        []Edge
}

// Edge leads to a candidate.
type Edge struct {
	To   int32
	Cost float64 // See [Graph.Cost].
}

// New lays a graph out along a tour, or if that is nil along one that it builds. It fails only if ctx ends.
func New(ctx context.Context, g *graph.Graph, tour []int32, random repro.Stream) (*Graph, error) {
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
	s := &Graph{N: int32(g.N), Symmetric: g.Symmetric, Original: tour, full: g}
	s.renumber(lists)
	s.measure()
	s.leave = make([]float64, s.N)
	s.enter = s.leave
	return s, interrupt.Check(ctx)
}

// Candidates returns the edges worth trying from a city, cheapest first.
func (s *Graph) Candidates(city int32) []Edge { return s.edges[s.start[city]:s.start[city+1]] }

// Distance returns the cost of going from one city to another.
func (s *Graph) Distance(from, to int32) float64 {
	switch {
	case s.plane != nil:
		return s.plane.Distance(from, to)
	case s.table != nil:
		return s.table[from*s.N+to]
	}
	return s.full.Distance(s.Original[from], s.Original[to])
}

// Cost returns the distance with the toll at each end. Any change that leaves a tour saves as much in cost as in length.
func (s *Graph) Cost(from, to int32) float64 {
	if s.plane != nil {
		return s.plane.Distance(from, to) + (s.leave[from] + s.enter[to])
	}
	return s.Distance(from, to) + (s.leave[from] + s.enter[to])
}

// plane returns the cities' coordinates, or nil if they do not lie on a plane.
func plane(g *graph.Graph) [][2]float64 {
	switch g.Instance.Metric() {
	case "EUC_2D", "CEIL_2D", "ATT", "MAN_2D", "MAX_2D", "real":
		if g.N != g.Instance.Len() {
			return nil
		}
		layout := g.Instance.Layout()
		points := make([][2]float64, g.N)
		for city := range points {
			points[city] = [2]float64{layout.X[city], layout.Y[city]}
		}
		return points
	}
	return nil
}

// renumber stores the lists under the new numbers. The first tour's edges join
// them, so that the candidates connect all cities however they are clustered.
func (s *Graph) renumber(lists [][]Edge) {
	s.Number = make([]int32, s.N)
	total := 0
	for city, original := range s.Original {
		s.Number[original] = int32(city)
		total += len(lists[original])
	}
	s.start = make([]int32, 1, s.N+1)
	s.edges = make([]Edge, 0, total+total/16)
	for city, original := range s.Original {
		list := include(s.full, lists[original], original, s.Original[(city+1)%int(s.N)])
		if s.Symmetric {
			list = include(s.full, list, original, s.Original[(city+int(s.N)-1)%int(s.N)])
		}
		for _, e := range list {
			s.edges = append(s.edges, Edge{s.Number[e.To], e.Cost})
		}
		s.start = append(s.start, int32(len(s.edges)))
	}
}

// measure picks the quickest way to the graph's distances.
func (s *Graph) measure() {
	s.plane = s.full.Plane(s.Original)
	if s.plane != nil || s.N > maxTable {
		return
	}
	s.table = make([]float64, 0, s.N*s.N)
	for _, from := range s.Original {
		yield.Now()
		for _, to := range s.Original {
			s.table = append(s.table, s.full.Distance(from, to))
		}
	}
}
