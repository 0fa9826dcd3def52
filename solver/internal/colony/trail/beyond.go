package trail

import "math"

// This file chooses among all unvisited cities, for an ant that has visited all its candidates.

// Nearest returns the move to the nearest unvisited city.
func (s *Store) Nearest(a *Ant) Move { return s.MoveBetween(a.To, s.graph.NearestUnvisited(&a.Walk)) }

// BestOfAll returns the move to the most attractive unvisited city.
// The edges that are not stored all have the same pheromone, so of those only the shortest can win.
func (s *Store) BestOfAll(a *Ant) Move {
	from := a.To
	extra := unvisitedExtra(a.extra, s.extra[from], a.Mask)
	if len(extra) == 0 {
		return Move{from, s.graph.NearestUnvisited(&a.Walk), none}
	}
	slot, greatest := argMaxExtra(extra, s.attraction)
	best := Move{from, extra[slot].to, extra[slot].id}
	if greatest <= s.unstoredBound(from) {
		if nearest := s.nearestUnstored(a, extra); nearest >= 0 {
			if attraction := s.backgroundTauAlpha * s.unstoredEtaBeta(from, nearest); attraction > greatest {
				best = Move{from, nearest, none}
				greatest = attraction
			}
		}
	}
	if greatest < minAccurate {
		cities := a.Unvisited()
		return s.MoveBetween(from, cities[argMax(s.relativeAttractions(a, cities))])
	}
	return best
}

// argMaxExtra is argMaxUnvisited for extra edges. Of equals, the newest wins.
//
//go:noinline
func argMaxExtra(extra []extraEdge, attractions []float64) (slot int, attraction float64) {
	var greatest uint64
	for i, e := range extra {
		bits := math.Float64bits(attractions[e.id])
		if bits >= greatest {
			greatest = bits
			slot = i
		}
	}
	return slot, math.Float64frombits(greatest)
}

// unstoredBound returns an upper bound on the attraction of a city's edges that are not stored.
// None of them is shorter than its last candidate.
func (s *Store) unstoredBound(city int32) float64 {
	last := &s.edges[s.candidateID(city, s.K-1)]
	return s.backgroundTauAlpha * last.etaBeta * (1 + roundingMargin)
}

// unvisitedExtra copies the edges that lead to unvisited cities into a longer buffer, and returns them.
func unvisitedExtra(buffer, extra []extraEdge, mask []int8) []extraEdge {
	count := 0
	for _, e := range extra {
		buffer[count] = e
		count -= int(mask[e.to]) // The mask of an unvisited city is −1.
	}
	return buffer[:count]
}

// nearestUnstored returns the nearest unvisited city to which none of some extra edges leads, or −1.
func (s *Store) nearestUnstored(a *Ant, extra []extraEdge) int32 {
	for _, e := range extra {
		a.Hide(e.to)
	}
	nearest := s.graph.NearestUnvisited(&a.Walk)
	for _, e := range extra {
		a.Unhide(e.to)
	}
	return nearest
}

// DrawFromAll is [Store.DrawCandidate] for all unvisited cities.
// It is only for graphs of up to [graph.MaxForFullTables] cities.
func (s *Store) DrawFromAll(a *Ant, draw float64) Move {
	from := a.To
	cities := a.Unvisited()
	etaBeta := s.etaBetaRow(from)
	weights := a.weights[:len(cities)]
	for i, city := range cities {
		weights[i] = s.backgroundTauAlpha * etaBeta[city]
	}
	for _, e := range s.extra[from] {
		if a.IsUnvisited(e.to) {
			weights[a.UnvisitedIndex(e.to)] = s.attraction[e.id]
		}
	}
	total := cumulate(weights)
	if total < minAccurate {
		cumulate(s.relativeAttractions(a, cities)) // This overwrites the weights.
	}
	to := cities[rouletteWheel(weights, draw)]
	return Move{from, to, s.findExtra(from, to)}
}

// MaxTauToUnvisited returns the greatest τ on an edge from an ant's city to an unvisited one, or 0 if none is left.
func (s *Store) MaxTauToUnvisited(a *Ant) (greatest float64) {
	unstored := len(a.Unvisited())
	for id := range s.edgesFrom(a.To) {
		if a.IsUnvisited(s.to[id]) {
			greatest = max(greatest, s.edges[id].tau)
			unstored--
		}
	}
	if unstored > 0 {
		return max(greatest, s.backgroundTau)
	}
	return greatest
}
