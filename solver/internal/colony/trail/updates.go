package trail

import (
	"math"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/yield"
)

// This file has the operations from which every pheromone update is made.

// The limits of τ, which keep it and its logarithm finite in a run of any length.
const (
	MinTau = 1e-30
	MaxTau = 1e20
)

// Set gives one edge another τ.
func (s *Store) Set(m Move, tau float64) {
	if s.recorder != nil {
		s.recordSet(m, tau)
	}
	s.set(m, tau)
}

// Blend applies τ ← (1 − rate)·τ + rate·target to the edge of a move.
func (s *Store) Blend(m Move, rate, target float64) {
	if s.recorder != nil {
		s.recordBlend(m, rate, target)
		return
	}
	if m.edge == none && target != s.backgroundTau {
		m.edge = s.findExtra(m.From, m.To) // Another ant's update may have stored it since the move was chosen.
	}
	tau := s.Tau(m)
	if tau == target {
		return // Rounding error must not change it.
	}
	s.set(m, float64((1-rate)*tau)+float64(rate*target))
}

// BlendTour applies [Store.Blend] to each edge of a tour.
func (s *Store) BlendTour(tour []int32, rate, target float64) {
	s.noteDeposit(tour, rate*target)
	for m := range s.MovesOf(tour) {
		s.Blend(m, rate, target)
	}
}

// BlendLatestMoves applies [Store.Blend] to the edge that each of some ants has just crossed.
func (s *Store) BlendLatestMoves(ants []Ant, rate, target float64) {
	hasFastPath := s.Alpha == 1 && s.recorder == nil
	for k := 0; k < len(ants); k++ {
		if hasFastPath {
			k += s.blendDownwards(ants[k:], rate, target)
		}
		if k < len(ants) {
			s.Blend(ants[k].Move, rate, target)
		}
	}
}

// blendDownwards is the fast path of Blend, for α = 1 and a modified edge whose τ does not rise.
// It stops at the first ant whose edge is another case, and returns how many it has done.
func (s *Store) blendDownwards(ants []Ant, rate, target float64) int {
	edges := s.edges
	attractions := s.attraction[:len(edges)]
	persistence := 1 - rate
	added := float64(rate * target)
	for k := range ants {
		id := ants[k].edge
		if id == none {
			return k
		}
		e := &edges[id]
		if e.tau == target {
			continue
		}
		tau := float64(persistence*e.tau) + added
		reverseID := e.reverse
		if tau > e.tau || reverseID == none {
			return k
		}
		reverse := &edges[reverseID]
		attractions[id] = e.attraction(tau)
		e.tau = tau
		attractions[reverseID] = reverse.attraction(tau)
		reverse.tau = tau
	}
	return len(ants)
}

// Deposit applies τ ← τ + amount to each edge of a tour.
func (s *Store) Deposit(tour []int32, amount float64) {
	s.noteDeposit(tour, amount)
	if s.recorder != nil {
		s.recordDeposit(tour, amount)
		defer s.recordResult()
	}
	for m := range s.MovesOf(tour) {
		s.set(m, s.Tau(m)+amount)
	}
}

// DepositByAnt is [Store.Deposit] for the tour of an ant.
// It is faster, because the ant has noted most of its edges, and those need no search.
func (s *Store) DepositByAnt(a *Ant, amount float64) {
	yield.Now()
	if s.recorder != nil || s.Alpha != 1 || !s.topTwoStale {
		s.Deposit(a.Tour, amount)
		return
	}
	s.noteDeposit(a.Tour, amount)
	from := a.Tour[len(a.Tour)-1]
	for i, to := range a.Tour {
		if id := a.tourEdges[i]; s.isModified(id, from, to) {
			tau := s.edges[id].tau + amount
			s.write(id, tau, tau)
			s.write(s.edges[id].reverse, tau, tau)
		} else {
			m := s.MoveBetween(from, to)
			s.set(m, s.Tau(m)+amount)
		}
		from = to
	}
}

// Evaporate applies τ ← (1 − rho)·τ to every edge.
func (s *Store) Evaporate(rho float64) { s.scale(1-rho, MinTau, math.Inf(1)) }

// EvaporateAndDeposit applies τ ← (1 − rho)·τ + amount to the edges of a tour, and τ ← (1 − rho)·τ to all others.
// Then it limits every τ to the range from tauMin to tauMax.
func (s *Store) EvaporateAndDeposit(rho float64, tour []int32, amount, tauMin, tauMax float64) {
	persistence := max(1-rho, MinTau)
	s.Deposit(tour, amount/persistence) // This comes first, so that one pass over the edges does all the rest.
	s.scale(persistence, tauMin, tauMax)
}

// scale applies τ ← factor·τ to every edge, within limits. The edges that are not stored take no time.
func (s *Store) scale(factor, low, high float64) {
	if s.recorder != nil {
		s.recordScale(factor, low, high)
		defer s.recordResult()
	}
	s.topTwoStale = true
	s.backgroundTau = min(max(factor*s.backgroundTau, low), high)
	s.backgroundTauAlpha = s.tauAlpha(s.backgroundTau)
	parallel.Ranges(s.graph.Threads, len(s.edges), 8000, func(start, end int) {
		scaleEdges(s.edges[start:end], s.attraction[start:end], factor, low, high)
		if s.Alpha != 1 {
			s.recomputeAttractions(start, end)
		}
	})
}

// scaleEdges is scale for some edges, with α = 1. It applies the limits to the bits of floats, which is faster.
func scaleEdges(edges []edge, attractions []float64, factor, low, high float64) {
	lowBits := math.Float64bits(low)
	highBits := math.Float64bits(high)
	attractions = attractions[:len(edges)]
	for i := range edges {
		e := &edges[i]
		tau := math.Float64frombits(min(max(math.Float64bits(factor*e.tau), lowBits), highBits))
		e.tau = tau
		attractions[i] = e.attraction(tau)
	}
}

func (s *Store) recomputeAttractions(start, end int) {
	for id := start; id < end; id++ {
		if id%4096 == 0 {
			yield.Now()
		}
		e := &s.edges[id]
		tauAlpha := s.backgroundTauAlpha
		if e.tau != s.backgroundTau {
			tauAlpha = s.tauAlpha(e.tau)
		}
		s.attraction[id] = e.attraction(tauAlpha)
	}
}
