package panel

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/coast"
)

// A Map is an instance made ready for drawing.
type Map struct {
	Layout   instances.Layout
	Instance *instances.Instance
	At       []picture.Point // Of each city.
	Bounds   picture.Bounds
	Optimal  []int

	ground *picture.Ground
}

// leastLand is the least extent, in degrees, of a map that has land. The coasts are true only to a few kilometres.
const leastLand = 1.5

// NewMap works out where an instance's cities go.
func NewMap(in *instances.Instance) *Map { return mapOf(in, in.Layout()) }

func mapOf(in *instances.Instance, layout instances.Layout) *Map {
	m := &Map{Layout: layout, Instance: in, At: make([]picture.Point, in.Len()), Optimal: in.OptimalTour()}
	for city := range m.At {
		m.At[city] = picture.Point{X: layout.X[city], Y: layout.Y[city]}
	}
	m.Bounds = picture.BoundsOf(m.At...)
	if layout.Wrap > 0 && m.extent() >= leastLand {
		m.ground = coast.Ground(layout.Wrap)
	}
	return m
}

// redrawn returns the map of an edited instance, in which nothing that was not edited has moved.
func (m *Map) redrawn(in *instances.Instance) *Map {
	layout := in.Layout()
	middle := (m.Bounds.MinX + m.Bounds.MaxX) / 2
	if wrap := m.Layout.Wrap; wrap > 0 && layout.Wrap > 0 {
		for city, x := range layout.X {
			layout.X[city] = middle + math.Remainder(x*wrap/layout.Wrap-middle, wrap)
		}
		layout.Wrap = wrap
	}
	next := mapOf(in, layout)
	next.Bounds = m.Bounds
	next.ground = m.ground
	return next
}

// extent returns the length of the map's diagonal.
func (m *Map) extent() float64 {
	return math.Hypot(m.Bounds.MaxX-m.Bounds.MinX, m.Bounds.MaxY-m.Bounds.MinY)
}

// Label returns a city's name, or else its number.
func (m *Map) Label(city int) string {
	return cmp.Or(m.Instance.CityName(city), strconv.Itoa(m.Instance.ID(city)))
}

// ScaleIn returns how large the map would be drawn in a framed box, for comparing one box with another.
func (m *Map) ScaleIn(w, h int) float64 {
	return min(float64(w-2)/(m.Bounds.MaxX-m.Bounds.MinX), float64(2*(h-2))/(m.Bounds.MaxY-m.Bounds.MinY))
}

// Panoramic reports whether the map is so wide that it should span the screen.
func (m *Map) Panoramic() bool {
	return m.Bounds.MaxX-m.Bounds.MinX > 2.3*(m.Bounds.MaxY-m.Bounds.MinY)
}

// seenFrom returns where a city lies from another: on a map of the Earth, that may be beyond the edge.
func (m *Map) seenFrom(from, city int) picture.Point {
	at := m.At[city]
	if across := at.X - m.At[from].X; m.Layout.Wrap > 0 && math.Abs(across) > m.Layout.Wrap/2 {
		at.X -= math.Copysign(m.Layout.Wrap, across)
	}
	return at
}

// Way returns the line through some cities. It is in several pieces if it leaves at one side and returns at the other.
func (m *Map) Way(cities ...int) (paths [][]picture.Point) {
	path := make([]picture.Point, 0, len(cities))
	for i, city := range cities {
		if from := cities[max(i-1, 0)]; m.seenFrom(from, city) != m.At[city] {
			paths = append(paths, append(path, m.seenFrom(from, city)))
			path = []picture.Point{m.seenFrom(city, from)}
		}
		path = append(path, m.At[city])
	}
	return append(paths, path)
}

// stops returns the cities of a tour and its first again, or just those of a path.
func (m *Map) stops(tour []int) []int {
	if open, _, _ := m.Instance.Path(); open || len(tour) == 0 {
		return tour
	}
	return append(slices.Clip(tour), tour[0])
}

// tourPaths returns the lines of some tours.
func (m *Map) tourPaths(tours ...[]int) (paths [][]picture.Point) {
	for _, tour := range tours {
		paths = append(paths, m.Way(m.stops(tour)...)...)
	}
	return paths
}

// An edge joins two cities, the lower first.
type edge [2]int

func edgeOf(a, b int) edge { return edge{min(a, b), max(a, b)} }

func (e edge) compare(other edge) int { return cmp.Or(e[0]-other[0], e[1]-other[1]) }

// edgesOf returns the edges of a tour or a path.
func (m *Map) edgesOf(tour []int) iter.Seq[edge] {
	return func(yield func(edge) bool) {
		stops := m.stops(tour)
		for i := 1; i < len(stops); i++ {
			if !yield(edgeOf(stops[i-1], stops[i])) {
				return
			}
		}
	}
}

// lines returns the lines of some edges, in an order that does not depend on theirs.
func (m *Map) lines(edges []edge) (paths [][]picture.Point) {
	slices.SortFunc(edges, edge.compare)
	for _, r := range edges {
		paths = append(paths, m.Way(r[0], r[1])...)
	}
	return paths
}
