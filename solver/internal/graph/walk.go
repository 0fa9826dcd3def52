package graph

import (
	"slices"
)

// Walk is a tour under construction.
type Walk struct {
	// Tour holds the cities visited so dummyDistance, in order, and then the others.
	Tour []int32
	// Steps is how many cities have been visited.
	Steps int
	// Mask is the tabu list: 0 for a visited city, and −1 for the others.
	// All bits of −1 are set, so number & mask is 0 for a visited city and needs no branch.
	Mask []int8

	position []int32 // The index in Tour of each unvisited city.

	tileMasks []tileMask // See tiles. It is brought up to date only for a search.
	tileSteps int        // How many steps it includes.

	siteCursors SiteCursors
}

// NewWalk returns a walk over n cities.
func NewWalk(n int) Walk {
	return Walk{Tour: make([]int32, n), Mask: make([]int8, n), position: make([]int32, n)}
}

// Clone returns an independent copy.
func (w *Walk) Clone() Walk {
	return Walk{
		Tour:     slices.Clone(w.Tour),
		Steps:    w.Steps,
		Mask:     slices.Clone(w.Mask),
		position: slices.Clone(w.position),
	}
}

// Start begins a new tour at a city.
func (w *Walk) Start(city int32) {
	tour := w.Tour
	for i := range tour {
		tour[i] = int32(i)
	}
	copy(w.position, tour)
	w.Mask[0] = -1 // Copying twice as much each time is the fastest way to fill it.
	for filled := 1; filled < len(w.Mask); filled *= 2 {
		copy(w.Mask[filled:], w.Mask[:filled])
	}
	w.Steps = 0
	w.tileSteps = 0
	clear(w.siteCursors)
	w.Visit(city)
}

// Visit moves to an unvisited city.
func (w *Walk) Visit(city int32) {
	tour := w.Tour
	position := w.position
	steps := w.Steps
	from := position[city]
	displaced := tour[steps]
	tour[from] = displaced
	position[displaced] = from
	tour[steps] = city
	w.Mask[city] = 0
	w.Steps = steps + 1
}

// At returns the city that the walk has reached.
func (w *Walk) At() int32 { return w.Tour[w.Steps-1] }

// Unvisited returns the cities that are still to visit.
func (w *Walk) Unvisited() []int32 { return w.Tour[w.Steps:] }

// UnvisitedIndex returns the index of an unvisited city in [Walk.Unvisited].
func (w *Walk) UnvisitedIndex(city int32) int { return int(w.position[city]) - w.Steps }

// IsUnvisited reports whether the walk may still go to a city.
func (w *Walk) IsUnvisited(city int32) bool { return w.Mask[city] != 0 }

// Hide makes searches skip an unvisited city, until Unhide is called.
func (w *Walk) Hide(city int32) { w.Mask[city] = 0 }

// Unhide undoes Hide.
func (w *Walk) Unhide(city int32) { w.Mask[city] = -1 }

// hasVisited reports whether a city is in the tour so far. Hide does not affect it.
func (w *Walk) hasVisited(city int32) bool {
	position := int(w.position[city])
	return position < w.Steps || w.Tour[position] != city
}
