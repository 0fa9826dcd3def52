package graph

import (
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
)

// NearestNeighbourTour fills w with the tour that starts at a city and always moves to the nearest unvisited one.
func (g *Graph) NearestNeighbourTour(w *Walk, start int32) {
	w.Start(start)
	for w.Steps < g.N {
		if w.Steps%256 == 0 {
			yield.Now()
		}
		w.Visit(g.NearestUnvisited(w))
	}
}

// NearestNeighbourLength returns Lnn, the length of the nearest-neighbour tour from the first city.
func (g *Graph) NearestNeighbourLength() float64 {
	w := NewWalk(g.N)
	g.NearestNeighbourTour(&w, 0)
	return g.Length(w.Tour)
}

// NearestNeighbourSolution returns the textbook's nearest-neighbour tour from the first city: of equally near cities
// it takes the one with the lowest number. A path begins at its fixed start, and visits its fixed end last.
func (g *Graph) NearestNeighbourSolution() []int32 {
	w := NewWalk(g.N)
	if g.dummy == none {
		w.Start(0)
	} else {
		g.startPath(&w)
	}
	for w.Steps < g.N {
		yield.Now()
		w.Visit(g.firstNearestUnvisited(&w))
	}
	return w.Tour
}

// startPath takes a walk through a path's end and the dummy city to its start.
func (g *Graph) startPath(w *Walk) {
	if g.end == none {
		w.Start(g.dummy)
	} else {
		w.Start(g.end)
		w.Visit(g.dummy)
	}
	if g.start != none {
		w.Visit(g.start)
	} else if w.Steps < g.N {
		w.Visit(slices.Min(w.Unvisited()))
	}
}

// firstNearestUnvisited is NearestUnvisited with ties going to the lowest number. On a circuit
// board, whose holes are listed row by row, that makes the whole tour some 5% shorter.
func (g *Graph) firstNearestUnvisited(w *Walk) int32 {
	from := w.At()
	nearest := g.NearestUnvisited(w)
	least := g.Distance(from, nearest)
	others, distances := g.Near(from, g.listSize)
	if distances[len(distances)-1] <= least { // Cities outside the list may be equally near.
		w.Hide(nearest)
		next := g.NearestUnvisited(w)
		w.Unhide(nearest)
		if next == none || g.Distance(from, next) > least {
			return nearest
		}
		others = w.Unvisited()
	}
	for _, city := range others {
		if city < nearest && w.IsUnvisited(city) && g.Distance(from, city) == least {
			nearest = city
		}
	}
	return nearest
}
