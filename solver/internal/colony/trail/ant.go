package trail

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Ant is an ant with the tour that it is building.
type Ant struct {
	graph.Walk // The tour so far, and the cities that are still unvisited.
	Move       // The latest. The ant is at Move.To.
	Random     repro.Stream
	Length     float64 // Of the tour so far.
	*Scratch

	tourEdges []edgeID // The edge by which it reached each city of its tour. An entry may be out of date.
	_         [64]byte // Keeps the ants of different threads in different cache lines.
}

// Scratch is the working memory for choices. Ants that move on the same thread can share one.
type Scratch struct {
	weights []float64
	extra   []extraEdge
}

// NewScratch returns the working memory for a graph of n cities.
func NewScratch(n int) *Scratch {
	return &Scratch{weights: make([]float64, n), extra: make([]extraEdge, n)}
}

// NewAnt returns an ant for a graph of n cities.
func NewAnt(n int) Ant { return Ant{Walk: graph.NewWalk(n), tourEdges: make([]edgeID, n)} }

// CloneTour returns a new ant that has the same tour.
func (a *Ant) CloneTour() Ant { return Ant{Walk: a.Clone(), tourEdges: make([]edgeID, len(a.Tour))} }

// Place begins a new tour at a city.
func (a *Ant) Place(city int32, random repro.Stream) {
	a.Start(city)
	a.To = city
	a.Random = random
	a.Length = 0
}

// take has an ant make a move.
func (s *Store) take(a *Ant, m Move) {
	a.Move = m
	a.tourEdges[a.Steps] = m.edge
	a.Length += s.Length(m)
	a.Visit(m.To)
}

// ReturnToStart has an ant that has visited every city close its tour.
func (s *Store) ReturnToStart(a *Ant) {
	m := s.MoveBetween(a.To, a.Tour[0])
	a.Move = m
	a.tourEdges[0] = m.edge
	a.Length += s.Length(m)
}

// A Rule is the pseudo-random-proportional rule. It returns an ant's next move.
// The store does not call it for a move whose result it already knows, so the rule must be exactly this one:
// draw q from the ant's stream, and call [Store.BestCandidate] if q < q0, or else [Store.DrawCandidate].
// It is free to choose only where those find no city.
type Rule func(a *Ant) Move

// MoveEach has each of some ants make one move by a rule. [Store.PrepareMoveEach] must come first in an iteration.
func (s *Store) MoveEach(ants []Ant, q0 repro.Odds, rule Rule) {
	k := s.exploitTopTwo(ants, q0)
	for k < len(ants) {
		s.take(&ants[k], rule(&ants[k]))
		k++
		k += s.exploitTopTwo(ants[k:], q0)
	}
}

// VisitAll has an ant visit all remaining cities by a rule with q0 = 0.
// [Store.PrepareVisitAll] must have been called since the pheromone last changed.
func (s *Store) VisitAll(a *Ant, rule Rule) {
	s.exploreTopFour(a)
	for a.Steps < s.graph.N {
		s.take(a, rule(a))
		s.exploreTopFour(a)
	}
}
