package graph

import "slices"

// NearestNeighbourAnswer returns the nearest-neighbour tour from the first city, as a textbook has it: of equally
// near cities it takes the first. A path sets out from its start, if that is fixed, and leaves a fixed end to the last.
func (g *Graph) NearestNeighbourAnswer() []int32 {
	w := NewWalk(g.N)
	if g.dummy == none {
		w.Start(0)
	} else {
		g.startPath(&w)
	}
	for w.Steps < g.N {
		w.Visit(g.firstNearestOpen(&w))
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

// firstNearestOpen is NearestOpen with ties going to the lowest number. On a drilled
// board, whose holes are listed row by row, that makes the whole tour some 5% shorter.
func (g *Graph) firstNearestOpen(w *Walk) int32 {
	from := w.At()
	nearest := g.NearestOpen(w)
	least := g.Distance(from, nearest)
	rivals, gaps := g.Near(from, g.depth)
	if gaps[len(gaps)-1] <= least { // The list may not hold them all.
		w.Open[nearest] = 0
		next := g.NearestOpen(w)
		w.Open[nearest] = -1
		if next == none || g.Distance(from, next) > least {
			return nearest
		}
		rivals = w.Unvisited()
	}
	for _, city := range rivals {
		if city < nearest && w.Open[city] != 0 && g.Distance(from, city) == least {
			nearest = city
		}
	}
	return nearest
}
