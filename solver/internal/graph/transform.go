package graph

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/instances"
)

// A transform makes any instance a round trip with finite distances.
// So no algorithm has to know about paths or missing roads.
//
// A missing road costs more than any tour that uses none. A path is a round trip through one more city,
// the dummy. The dummy is at distance 0 from a fixed end, and equally far from all other cities.
type transform struct {
	penalty         float64 // What a missing road costs, or 0 if there is none.
	dummy           int32   // The last city, or none.
	start, end      int32   // Or none.
	dummyDistance   float64 // The distance to the dummy.
	dummyNeighbours []int32 // All other cities, as the dummy's neighbours.
}

const none = -1

func newTransform(in *instances.Instance) transform {
	open, start, end := in.Path()
	t := transform{dummy: none, start: int32(start), end: int32(end)}
	if !open && !in.HasMissingRoads() {
		return t
	}
	longest := cmp.Or(in.RoadLimit(), 1)
	if in.HasMissingRoads() {
		t.penalty = 2 * float64(in.Len()) * longest
		longest = t.penalty
	}
	if open {
		t.dummy = int32(in.Len())
		t.dummyDistance = longest
	}
	if start != none || end != none {
		t.dummyDistance *= 3 // Moving a city to its fixed end adds at most two roads, so that always shortens the tour.
	}
	return t
}

// Transformed reports whether the graph has a dummy city or penalties, so that its lengths are not the instance's.
func (g *Graph) Transformed() bool { return g.dummy != none || g.penalty > 0 }

// DummyCost returns what the dummy city adds to the length of every path that has the right ends.
func (g *Graph) DummyCost() (sum float64) {
	for _, end := range []int32{g.start, g.end} {
		if end == none {
			sum += g.dummyDistance
		}
	}
	return sum
}

// cost is Distance without the table.
func (g *Graph) cost(from, to int32) float64 {
	if from == g.dummy || to == g.dummy {
		if from == to || to == g.start || from == g.end || g.Symmetric && (from == g.start || to == g.end) {
			return 0
		}
		return g.dummyDistance
	}
	d := g.Instance.Distance(int(from), int(to))
	if d > math.MaxFloat64 {
		return g.penalty
	}
	return d
}

// Road returns the distance from one city to another, or +Inf in place of the penalty for a missing road.
func (g *Graph) Road(from, to int) float64 {
	if int32(from) == g.dummy || int32(to) == g.dummy {
		return g.cost(int32(from), int32(to))
	}
	return g.Instance.Distance(from, to)
}

// nearest fills result with the cities nearest to a city.
func (g *Graph) nearest(result []int32, city int32) {
	if city == g.dummy {
		copy(result, g.dummyNeighbours)
		return
	}
	if g.dummy != none && len(result) > 0 && g.cost(city, g.dummy) == 0 {
		result[0] = g.dummy
		result = result[1:]
	}
	found := len(g.Instance.Nearest(result, int(city), nil))
	if found < len(result) {
		result[found] = g.dummy
	}
}

// sortDummyNeighbours puts the fixed ends first, and then the most isolated cities, where a path gains most by ending.
func (g *Graph) sortDummyNeighbours() {
	isolation := make([]float64, g.dummy)
	for city := range g.dummy {
		g.dummyNeighbours = append(g.dummyNeighbours, city)
		_, distances := g.Near(city, 2)
		isolation[city] = distances[len(distances)-1]
	}
	slices.SortFunc(g.dummyNeighbours, func(a, b int32) int {
		return cmp.Or(
			cmp.Compare(g.cost(g.dummy, a), g.cost(g.dummy, b)),
			cmp.Compare(isolation[b], isolation[a]),
			cmp.Compare(a, b),
		)
	})
}

// Solution returns a tour as the instance asks for it: a path in order from its start and without
// the dummy, or a round trip from the chosen city. It returns nil if that would take a missing road.
// The result may be the tour itself.
func (g *Graph) Solution(tour []int32) []int32 {
	switch {
	case g.dummy != none:
		tour = g.path(tour)
	case g.start != none:
		tour = StartingAt(tour, g.start)
	}
	if g.penalty > 0 && g.usesMissingRoad(tour) {
		return nil
	}
	return tour
}

func (g *Graph) usesMissingRoad(solution []int32) bool {
	edges := len(solution)
	if g.dummy != none {
		edges-- // A path does not return to its start.
	}
	for i := range edges {
		if g.cost(solution[i], solution[(i+1)%len(solution)]) == g.penalty {
			return true
		}
	}
	return false
}

// RoundTrip is the reverse of Solution: it returns a solution of the instance as a tour of the graph.
func (g *Graph) RoundTrip(solution []int) []int32 {
	tour := make([]int32, 0, len(solution)+1)
	for _, city := range solution {
		tour = append(tour, int32(city))
	}
	if g.dummy != none {
		tour = append(tour, g.dummy)
	}
	return tour
}

// path cuts a tour at the dummy. A fixed end that the tour has not put beside the dummy is moved there.
func (g *Graph) path(tour []int32) []int32 {
	path := StartingAt(tour, g.dummy)[1:]
	if g.Symmetric && (path[len(path)-1] == g.start || path[0] == g.end) {
		slices.Reverse(path)
	}
	if i := slices.Index(path, g.start); i > 0 {
		path = slices.Insert(slices.Delete(path, i, i+1), 0, g.start)
	}
	if i := slices.Index(path, g.end); i >= 0 {
		path = append(slices.Delete(path, i, i+1), g.end)
	}
	return path
}

// StartingAt returns a copy of a round trip, listed from one of its cities.
func StartingAt(tour []int32, city int32) []int32 {
	first := slices.Index(tour, city)
	return slices.Concat(tour[first:], tour[:first])
}

// Ints returns a tour with the type of city that other packages use.
func Ints(tour []int32) []int {
	ints := make([]int, len(tour))
	for i, city := range tour {
		ints[i] = int(city)
	}
	return ints
}
