package trail

import (
	"iter"
	"slices"
)

// This file finds, reads and writes single edges.

// An edgeID is the index of a stored edge. The candidates of city i are i·k to i·k + k − 1, nearest first.
// The extra edges come after all the candidates.
type edgeID int32

const none edgeID = -1

type edge struct {
	tau     float64
	etaBeta float64 // η^β.
	length  float64
	// reverse is the same edge in the other direction, or on an asymmetric instance the edge itself.
	// It is none until the edge is modified.
	reverse edgeID
	from    int32
}

// An extraEdge is a stored edge that is not in its city's candidate list.
type extraEdge struct {
	to int32
	id edgeID
}

// A Move is an ant's step from one city to the next.
type Move struct {
	From, To int32
	edge     edgeID // It is none if the edge is not stored.
}

// Candidates returns a city's candidate list: its k nearest cities, nearest first.
func (s *Store) Candidates(city int32) []int32 { return s.to[int(city)*s.K:][:s.K] }

func (s *Store) candidateID(city int32, slot int) edgeID { return edgeID(int(city)*s.K + slot) }

func (s *Store) isCandidate(id edgeID) bool { return int(id) < len(s.topTwo)*s.K }

// MoveBetween returns the move from one city to another.
func (s *Store) MoveBetween(from, to int32) Move {
	if slot := slices.Index(s.Candidates(from), to); slot >= 0 {
		return Move{from, to, s.candidateID(from, slot)}
	}
	return Move{from, to, s.findExtra(from, to)}
}

func (s *Store) findExtra(from, to int32) edgeID {
	for _, e := range s.extra[from] {
		if e.to == to {
			return e.id
		}
	}
	return none
}

// MovesOf yields the moves of a tour, including the one back to its start.
func (s *Store) MovesOf(tour []int32) iter.Seq[Move] {
	return func(yield func(Move) bool) {
		if len(tour) == 0 {
			return
		}
		from := tour[len(tour)-1]
		for _, to := range tour {
			if !yield(s.MoveBetween(from, to)) {
				return
			}
			from = to
		}
	}
}

// edgesFrom yields the stored edges that leave a city.
func (s *Store) edgesFrom(city int32) iter.Seq[edgeID] {
	return func(yield func(edgeID) bool) {
		for slot := range s.K {
			if !yield(s.candidateID(city, slot)) {
				return
			}
		}
		for _, e := range slices.Backward(s.extra[city]) {
			if !yield(e.id) {
				return
			}
		}
	}
}

// Length returns the distance of a move.
func (s *Store) Length(m Move) float64 {
	if m.edge == none {
		return s.graph.Distance(m.From, m.To)
	}
	return s.edges[m.edge].length
}

// Tau returns the pheromone on the edge of a move.
func (s *Store) Tau(m Move) float64 {
	if m.edge == none {
		return s.backgroundTau
	}
	return s.edges[m.edge].tau
}

// set changes the pheromone on the edge of a move.
func (s *Store) set(m Move, tau float64) {
	if m.edge == none || s.edges[m.edge].reverse == none {
		if tau == s.Tau(m) || m.From == m.To {
			return
		}
		m.edge = s.markModified(m)
	}
	tauAlpha := s.tauAlpha(tau)
	reverse := s.edges[m.edge].reverse
	s.write(m.edge, tau, tauAlpha)
	s.write(reverse, tau, tauAlpha)
	if !s.topTwoStale {
		s.raiseBounds(m.edge)
		s.raiseBounds(reverse)
	}
}

func (s *Store) write(id edgeID, tau, tauAlpha float64) {
	e := &s.edges[id]
	e.tau = tau
	s.attraction[id] = e.attraction(tauAlpha)
}

// markModified makes sure that an edge is stored and counts as modified, in both directions on a symmetric instance.
func (s *Store) markModified(m Move) edgeID {
	id := s.storeOneDirection(m)
	if s.edges[id].reverse != none {
		return id
	}
	reverse := id
	if s.graph.Symmetric {
		reverse = s.storeOneDirection(s.MoveBetween(m.To, m.From))
		s.modifiedDegree[m.To]++
	}
	s.modifiedDegree[m.From]++
	s.edges[id].reverse = reverse
	s.edges[reverse].reverse = id
	s.modified = append(s.modified, id)
	return id
}

// isModified reports whether an id, which may be out of date, is that of a modified edge between two cities.
func (s *Store) isModified(id edgeID, from, to int32) bool {
	return uint(id) < uint(len(s.edges)) && s.to[id] == to && s.edges[id].from == from && s.edges[id].reverse != none
}

func (s *Store) storeOneDirection(m Move) edgeID {
	if m.edge != none {
		return m.edge
	}
	id := edgeID(len(s.edges))
	s.extra[m.From] = append(s.extra[m.From], extraEdge{m.To, id})
	s.to = append(s.to, m.To)
	s.attraction = append(s.attraction, 0)
	s.edges = append(s.edges, s.newEdge(m.From, m.To))
	return id
}

func (s *Store) newEdge(from, to int32) edge {
	length := s.graph.Distance(from, to)
	return edge{
		tau:     s.backgroundTau,
		etaBeta: s.etaBeta(from, to, s.eta(from, length, 0)),
		length:  length,
		reverse: none,
		from:    from,
	}
}
