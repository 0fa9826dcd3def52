package check

import (
	"math"
	"slices"
	"sync"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver"
)

// A cityMap is a small symmetric instance. Its distances are whole numbers, as in most TSPLIB files.
type cityMap struct {
	instance *instances.Instance
	distance matrix
	logEta   matrix // The logarithm of 1/d.
}

// The maps are the same in every check.
var (
	// sparseMap has so many edges that a few ants leave most of them alone.
	sparseMap = sync.OnceValue(func() *cityMap { return newMap(16, 400, 1) })
	// wideMap and narrowMap have few cities, so that each move is seen often. Rounding of η shows on the wide one.
	wideMap   = sync.OnceValue(func() *cityMap { return newMap(10, 12000, 2) })
	narrowMap = sync.OnceValue(func() *cityMap { return newMap(10, 300, 3) })
)

// newMap scatters cities over a square, none near another.
func newMap(cities int, side float64, seed uint64) *cityMap {
	random := repro.NewStream(seed)
	between := func(a, b [2]float64) float64 { return math.Round(math.Hypot(a[0]-b[0], a[1]-b[1])) }
	var points [][2]float64
	for len(points) < cities {
		point := [2]float64{math.Round(side * random.Float()), math.Round(side * random.Float())}
		if !slices.ContainsFunc(points, func(other [2]float64) bool { return between(point, other) < side/10 }) {
			points = append(points, point)
		}
	}
	instance, err := instances.FromPoints("", points...)
	if err != nil {
		panic(err) // The points are finite and distinct.
	}
	m := &cityMap{instance: instance, distance: newMatrix(cities), logEta: newMatrix(cities)}
	for from, a := range points {
		for to, b := range points {
			m.distance[from][to] = between(a, b)
			m.logEta[from][to] = -math.Log(between(a, b))
		}
	}
	return m
}

func (m *cityMap) problem(seed uint64) solver.Problem {
	distance := func(from, to int) float64 { return m.distance[from][to] }
	return solver.Problem{Instance: m.instance, Cities: len(m.distance), Distance: distance, Seed: seed}
}

// nearestNeighbourTours returns the tour from each city that always goes on to the nearest.
func (m *cityMap) nearestNeighbourTours() (tours []tour) {
	for start := range m.distance {
		cities := []int{start}
		for len(cities) < len(m.distance) {
			row := m.distance[cities[len(cities)-1]]
			nearest := -1
			for city, d := range row {
				if !slices.Contains(cities, city) && (nearest < 0 || d < row[nearest]) {
					nearest = city
				}
			}
			cities = append(cities, nearest)
		}
		tours = append(tours, m.measure(cities))
	}
	return tours
}

// A tour is an ant's cities, and its length with the way home.
type tour struct {
	cities []int
	length float64
}

func (m *cityMap) measure(cities []int) tour {
	t := tour{cities: cities}
	for k := range cities {
		t.length += t.edge(k).in(m.distance)
	}
	return t
}

// edge returns the edge that leaves the city at a position. The last one closes the tour.
func (t tour) edge(position int) edge {
	return edge{t.cities[position], t.cities[(position+1)%len(t.cities)]}
}

// uses reports whether the tour has an edge, in either direction.
func (t tour) uses(e edge) bool {
	at := slices.Index(t.cities, e.from)
	previous := (at + len(t.cities) - 1) % len(t.cities)
	return t.edge(at) == e || t.edge(previous) == e.reversed()
}

// An edge has a direction.
type edge struct{ from, to int }

func (e edge) reversed() edge { return edge{e.to, e.from} }

func (e edge) in(m matrix) float64 { return m[e.from][e.to] }

// A matrix has a number for each edge. Its diagonal is never read.
type matrix = [][]float64

func newMatrix(cities int) matrix {
	cells := make([]float64, cities*cities)
	return slices.Collect(slices.Chunk(cells, cities))
}

func cloneMatrix(m matrix) matrix {
	clone := newMatrix(len(m))
	for city, row := range m {
		copy(clone[city], row)
	}
	return clone
}

// edgesOf yields every edge between so many cities, in both directions.
func edgesOf(cities int) func(yield func(edge) bool) {
	return func(yield func(edge) bool) {
		for from := range cities {
			for to := range cities {
				if from != to && !yield(edge{from, to}) {
					return
				}
			}
		}
	}
}

// extremes returns the least and the greatest number of a matrix.
func extremes(m matrix) (lowest, highest float64) {
	lowest = math.Inf(1)
	for e := range edgesOf(len(m)) {
		lowest = min(lowest, e.in(m))
		highest = max(highest, e.in(m))
	}
	return lowest, highest
}
