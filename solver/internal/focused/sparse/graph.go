// Package sparse is the candidate graph of the focused colony.
//
// Its candidate lists are short, but have cities in every direction. Its cities are numbered along a first tour,
// so that near cities are near in memory. That makes a search fast that stays in one region for some time.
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
	leave, enter []float64    // The penalties of each city; see [Ascent]. They are equal on a symmetric graph.
	table        []float64
	start        []int32 // Where each city's candidates begin.
	candidates   []Candidate
}

// Candidate is an edge in a candidate list.
type Candidate struct {
	To   int32
	Cost float64 // See [Graph.Cost].
}

// New numbers the cities of a graph along a tour. If the tour is nil, it builds a greedy one.
// It fails only if ctx ends.
func New(ctx context.Context, g *graph.Graph, tour []int32, random repro.Stream) (*Graph, error) {
	points := planeCoordinates(g)
	lists, err := candidateLists(ctx, g, points)
	if err != nil {
		return nil, err
	}
	if tour == nil {
		edges := edgesOf(int32(g.N), g.Symmetric, func(city int32) []Candidate { return lists[city] })
		if tour, err = greedyTour(ctx, g, edges, &random); err != nil {
			return nil, err
		}
	}
	s := &Graph{N: int32(g.N), Symmetric: g.Symmetric, Original: tour, full: g}
	s.renumber(lists)
	s.prepareDistances()
	s.leave = make([]float64, s.N)
	s.enter = s.leave
	return s, interrupt.Check(ctx)
}

// Candidates returns the edges worth trying from a city, cheapest first.
func (s *Graph) Candidates(city int32) []Candidate {
	return s.candidates[s.start[city]:s.start[city+1]]
}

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

// Cost returns the distance with the penalty at each end.
// Any change from one tour to another saves as much in cost as in length.
func (s *Graph) Cost(from, to int32) float64 {
	if s.plane != nil {
		return s.plane.Distance(from, to) + (s.leave[from] + s.enter[to])
	}
	return s.Distance(from, to) + (s.leave[from] + s.enter[to])
}

// planeCoordinates returns the cities' coordinates, or nil if they do not lie on a plane.
func planeCoordinates(g *graph.Graph) [][2]float64 {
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
func (s *Graph) renumber(lists [][]Candidate) {
	s.Number = make([]int32, s.N)
	total := 0
	for city, original := range s.Original {
		s.Number[original] = int32(city)
		total += len(lists[original])
	}
	s.start = make([]int32, 1, s.N+1)
	s.candidates = make([]Candidate, 0, total+total/16)
	for city, original := range s.Original {
		list := include(s.full, lists[original], original, s.Original[(city+1)%int(s.N)])
		if s.Symmetric {
			list = include(s.full, list, original, s.Original[(city+int(s.N)-1)%int(s.N)])
		}
		for _, e := range list {
			s.candidates = append(s.candidates, Candidate{s.Number[e.To], e.Cost})
		}
		s.start = append(s.start, int32(len(s.candidates)))
	}
}

// prepareDistances chooses the fastest way to compute distances.
func (s *Graph) prepareDistances() {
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
