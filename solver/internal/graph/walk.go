package graph

import (
	"math"
	"slices"
)

// Walk is a tour under construction.
type Walk struct {
	// Tour holds the cities visited so far, in order, and then the others.
	Tour []int32
	// Steps is how many cities have been visited.
	Steps int
	// Open is −1 for a city still to visit and 0 for the others, so that it can mask a number.
	Open []int8

	place []int32 // Where each city stands in Tour.

	openByTile []lanes // See tiles. It is brought up to date only for a search.
	noted      int     // How many steps it reflects.
}

// NewWalk returns a walk over n cities.
func NewWalk(n int) Walk {
	return Walk{Tour: make([]int32, n), Open: make([]int8, n), place: make([]int32, n)}
}

// Clone returns an independent copy.
func (w *Walk) Clone() Walk {
	return Walk{Tour: slices.Clone(w.Tour), Steps: w.Steps, Open: slices.Clone(w.Open), place: slices.Clone(w.place)}
}

// Start begins a new tour at a city.
func (w *Walk) Start(city int32) {
	tour := w.Tour
	for i := range tour {
		tour[i] = int32(i)
	}
	copy(w.place, tour)
	w.Open[0] = -1
	for filled := 1; filled < len(w.Open); filled *= 2 {
		copy(w.Open[filled:], w.Open[:filled])
	}
	w.Steps = 0
	w.noted = 0
	w.Visit(city)
}

// Visit moves on to a city that is still open.
func (w *Walk) Visit(city int32) {
	tour := w.Tour
	place := w.place
	steps := w.Steps
	from := place[city]
	displaced := tour[steps]
	tour[from] = displaced
	place[displaced] = from
	tour[steps] = city
	w.Open[city] = 0
	w.Steps = steps + 1
}

// At returns the city that the walk has reached.
func (w *Walk) At() int32 { return w.Tour[w.Steps-1] }

// Unvisited returns the open cities.
func (w *Walk) Unvisited() []int32 { return w.Tour[w.Steps:] }

// Rank returns where an open city stands in Unvisited.
func (w *Walk) Rank(city int32) int { return int(w.place[city]) - w.Steps }

// NearestOpen returns the open city nearest to where a walk stands, or −1.
func (g *Graph) NearestOpen(w *Walk) int32 {
	from := w.At()
	open := w.Open
	near, _ := g.Near(from, g.depth)
	for _, city := range near {
		if open[city] != 0 {
			return city
		}
	}
	left := len(w.Unvisited())
	indexed := left*left > 64*g.N && g.N > Small && (g.plane == nil || left > 1500)
	if g.tiles != nil {
		// Where the spatial index would be asked, it has the say among equals.
		if city, tied := g.tiles().nearest(w); !tied || !indexed {
			return city
		}
	}
	if g.plane != nil && !indexed {
		return g.plane.nearest(from, w.Unvisited(), open)
	}
	if indexed && from != g.dummy && g.Instance.Metric() != "EXPLICIT" {
		// With many cities left, one is close by, and the spatial index finds it sooner than a scan.
		var result [1]int32
		for _, city := range g.Instance.Nearest(result[:], int(from), func(city int32) bool { return open[city] != 0 }) {
			return city
		}
	}
	nearest := int32(-1)
	least := math.Inf(1)
	for _, city := range w.Unvisited() {
		if d := g.Distance(from, city); d < least && open[city] != 0 {
			nearest = city
			least = d
		}
	}
	return nearest
}

// NearestNeighbourTour fills w with the tour that starts at a city and always moves to the nearest unvisited one.
func (g *Graph) NearestNeighbourTour(w *Walk, start int32) {
	for w.Start(start); w.Steps < g.N; {
		w.Visit(g.NearestOpen(w))
	}
}
