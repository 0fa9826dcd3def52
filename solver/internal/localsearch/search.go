// Package localsearch shortens a tour by small changes until none helps.
//
// Each kind of move looks only at a city's nearest neighbours, and only at
// cities whose edges have changed since they were last tried (don't-look bits).
// No move assumes that a reversed stretch costs the same.
package localsearch

import (
	"context"

	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// A Move tries to shorten the tour by changing an edge at a city, and reports whether it did.
type Move func(s *Search, city int32) bool

// Search holds the working memory for improving tours of one graph, one at a time.
type Search struct {
	// Neighbours is how many near cities a move considers for each new edge.
	Neighbours int

	graph *graph.Graph
	ring

	queue   []int32 // The cities to look at: a circular buffer.
	head    int
	waiting int
	queued  []bool // The inverse of the don't-look bits.

	long [][2]int32 // See pairLongEdges.

	skew      []float64 // See reversalCost.
	skewScale float64
	skewAt    int // The ring's edit count when skew was worked out.
}

// New returns a search for tours of g.
func New(g *graph.Graph) *Search {
	return &Search{Neighbours: 20, graph: g, ring: newRing(g.N), queue: make([]int32, g.N), queued: make([]bool, g.N)}
}

// Improve applies a move to the tour, in place, until it helps at no city. It fails only if ctx ends.
func (s *Search) Improve(ctx context.Context, tour []int32, move Move) error {
	return s.ImproveDifferences(ctx, tour, nil, move)
}

// ImproveDifferences is Improve for a tour that is much like one already improved. It starts
// only from the cities where the two differ, or from all if the other is nil.
func (s *Search) ImproveDifferences(ctx context.Context, tour, improved []int32, move Move) error {
	if len(tour) < 3 {
		return nil
	}
	s.load(tour)
	s.head = 0
	s.waiting = 0
	s.long = s.long[:0]
	clear(s.queued)
	if improved == nil {
		s.look(tour...)
	}
	for i, from := range improved {
		to := improved[s.wrap(i+1)]
		if s.next(from, forward) != to && (s.next(from, backward) != to || !s.graph.Symmetric) {
			s.look(from, to)
		}
	}
	for tried := 0; s.waiting > 0; tried++ {
		if tried%256 == 0 && interrupt.Check(ctx) != nil {
			return ctx.Err()
		}
		city := s.queue[s.head]
		s.head = s.wrap(s.head + 1)
		s.waiting = s.waiting - 1
		s.queued[city] = false
		move(s, city)
	}
	return nil
}

// look clears the don't-look bits of some cities.
func (s *Search) look(cities ...int32) {
	for _, city := range cities {
		if !s.queued[city] {
			s.queue[s.wrap(s.head+s.waiting)] = city
			s.queued[city] = true
			s.waiting++
		}
	}
}

// directions returns the ways along the tour in which a move may be tried. Only
// on a symmetric instance is the tour the same when read backwards.
func (s *Search) directions() []direction {
	if s.graph.Symmetric {
		return bothWays[:]
	}
	return bothWays[:1]
}

// Gains reports whether swapping edges of total length removed for added saves more than rounding error.
func Gains(removed, added float64) bool { return added < removed*(1-1e-12) }
