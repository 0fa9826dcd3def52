// Package atlas is a graph laid out for a search that stays in one place for a
// while: short candidate lists that look in every direction, quick distances,
// and cities renumbered along a first tour so that near cities are near in memory.
package atlas

import (
	"context"
	"math"

	"github.com/antscope/antscope/internal/repro"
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

	graph  *graph.Graph
	points [][2]float64 // Nil unless the distance is a straight line, rounded or not.
	offset float64      // What to add before rounding down, or 0 not to round.
	table  []float64
	start  []int32 // Where each city's candidates begin in edges.
	edges  []Edge
}

// Edge leads to a candidate.
type Edge struct {
	To     int32
	Length float64
}

// New lays a graph out along a tour, or if that is nil along one that it builds. It fails only if ctx ends.
func New(ctx context.Context, g *graph.Graph, tour []int32, random repro.Stream) (*Atlas, error) {
	points := plane(g)
	lists, err := candidates(ctx, g, points)
	if err != nil {
		return nil, err
	}
	if tour == nil {
		if tour, err = firstTour(ctx, g, lists, random); err != nil {
			return nil, err
		}
	}
	a := &Atlas{N: int32(g.N), Symmetric: g.Symmetric, Original: tour, graph: g}
	a.renumber(lists)
	a.measure(points)
	return a, ctx.Err()
}

// Candidates returns the edges worth trying from a city, shortest first.
func (a *Atlas) Candidates(city int32) []Edge { return a.edges[a.start[city]:a.start[city+1]] }

// Distance returns the cost of going from one city to another.
func (a *Atlas) Distance(from, to int32) float64 {
	switch {
	case a.points != nil:
		p, q := &a.points[from], &a.points[to]
		x, y := p[0]-q[0], p[1]-q[1]
		d := math.Sqrt(float64(x*x) + float64(y*y))
		if a.offset != 0 {
			return math.Floor(d + a.offset)
		}
		return d
	case a.table != nil:
		return a.table[from*a.N+to]
	}
	return a.graph.Distance(a.Original[from], a.Original[to])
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
			a.edges = append(a.edges, Edge{a.Number[e.To], e.Length})
		}
		a.start = append(a.start, int32(len(a.edges)))
	}
}

// measure picks the quickest way to the graph's distances.
func (a *Atlas) measure(points [][2]float64) {
	offsets := map[string]float64{"real": 0, "EUC_2D": 0.5, "CEIL_2D": 1 - 0x1p-24}
	if offset, straight := offsets[a.graph.Instance.Metric()]; straight && points != nil {
		a.points, a.offset = make([][2]float64, a.N), offset
		for city, original := range a.Original {
			a.points[city] = points[original]
		}
		if a.agreesWithCandidates() {
			return
		}
		a.points = nil
	}
	if a.N <= maxTable {
		a.table = make([]float64, 0, a.N*a.N)
		for _, from := range a.Original {
			for _, to := range a.Original {
				a.table = append(a.table, a.graph.Distance(from, to))
			}
		}
	}
}

// agreesWithCandidates reports whether Distance gives every candidate edge the length that the graph gave it.
func (a *Atlas) agreesWithCandidates() bool {
	for city := range a.N {
		for _, e := range a.Candidates(city) {
			if a.Distance(city, e.To) != e.Length {
				return false
			}
		}
	}
	return true
}
