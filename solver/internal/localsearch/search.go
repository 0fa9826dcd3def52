// Package localsearch shortens a tour by small changes, called moves, until it is a local optimum.
//
// Each kind of move looks only at a city's nearest neighbours, and only at
// cities whose edges have changed since they were last tried (don't-look bits).
// No move assumes that a reversed segment costs the same.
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
	indexedTour

	queue       []int32 // The cities whose don't-look bits are off: a circular buffer.
	head        int
	queueLength int
	queued      []bool // The inverse of the don't-look bits.

	longEdges [][2]int32 // See pairLongEdges.

	reversalSums  []float64 // See reversalCost.
	reversalScale float64
	reversalEdits int // The tour's number of edits when those were computed.
}

// New returns a search for tours of g.
func New(g *graph.Graph) *Search {
	return &Search{
		Neighbours:  20,
		graph:       g,
		indexedTour: newIndexedTour(g.N),
		queue:       make([]int32, g.N),
		queued:      make([]bool, g.N),
	}
}

// Improve applies a move to the tour, in place, until it is a local optimum. It fails only if ctx ends.
func (s *Search) Improve(ctx context.Context, tour []int32, move Move) error {
	return s.ImproveDifferences(ctx, tour, nil, move)
}

// ImproveDifferences is Improve for a tour that is similar to a known local optimum.
// It starts only from the cities where the two differ, or from all cities if the optimum is nil.
func (s *Search) ImproveDifferences(ctx context.Context, tour, optimum []int32, move Move) error {
	if len(tour) < 3 {
		return nil
	}
	s.load(tour)
	s.head = 0
	s.queueLength = 0
	s.longEdges = s.longEdges[:0]
	clear(s.queued)
	if optimum == nil {
		s.enqueue(tour...)
	}
	for i, from := range optimum {
		if to := optimum[s.wrap(i+1)]; !s.hasEdge(from, to) {
			s.enqueue(from, to)
		}
	}
	for tried := 0; s.queueLength > 0; tried++ {
		if tried%256 == 0 && interrupt.Check(ctx) != nil {
			return ctx.Err()
		}
		move(s, s.dequeue())
	}
	return nil
}

func (s *Search) hasEdge(from, to int32) bool {
	return s.next(from, forward) == to || s.graph.Symmetric && s.next(from, backward) == to
}

// dequeue returns the next city to try, and sets its don't-look bit.
func (s *Search) dequeue() int32 {
	city := s.queue[s.head]
	s.head = s.wrap(s.head + 1)
	s.queueLength--
	s.queued[city] = false
	return city
}

// enqueue clears the don't-look bits of some cities.
func (s *Search) enqueue(cities ...int32) {
	for _, city := range cities {
		if !s.queued[city] {
			s.queue[s.wrap(s.head+s.queueLength)] = city
			s.queued[city] = true
			s.queueLength++
		}
	}
}

// directions returns the directions along the tour in which a move may be tried. Only
// on a symmetric instance is the tour the same when read backwards.
func (s *Search) directions() []direction {
	if s.graph.Symmetric {
		return bothDirections[:]
	}
	return bothDirections[:1]
}

// IsImprovement reports whether a move saves more than rounding error.
// It takes the total length of the edges that the move removes, and of those that it adds.
func IsImprovement(removed, added float64) bool { return added < removed*(1-1e-12) }
