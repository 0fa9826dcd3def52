package trail

import "github.com/antscope/antscope/solver/internal/core"

// This file copies pheromone out of a store, and into one.

// Pheromone returns a copy of the pheromone, in multiples of τ0.
func (s *Store) Pheromone(tau0 float64) *core.Pheromone {
	p := &core.Pheromone{Background: s.backgroundTau / tau0, Laid: s.depositingTours()}
	for from := range int32(s.graph.N) {
		for id := range s.edgesFrom(from) {
			tau := s.edges[id].tau
			to := s.to[id]
			if tau != s.backgroundTau && (from < to || !s.graph.Symmetric) {
				p.Trails = append(p.Trails, core.Trail{From: int(from), To: int(to), Level: tau / tau0})
			}
		}
	}
	for _, e := range s.raised {
		p.Raised = append(p.Raised, [2]int{int(e[0]), int(e[1])})
	}
	return p
}

// Inherit copies τ/τ0 and the raised η of every edge whose cities remain after an edit of the instance.
// For each old city, renumbered has its new number or −1. The edges of a new city get the background τ.
func (s *Store) Inherit(old *Store, oldTau0, tau0 float64, renumbered []int) {
	newMove := func(from, to int) (m Move, remains bool) {
		if renumbered[from] < 0 || renumbered[to] < 0 {
			return Move{}, false
		}
		return s.MoveBetween(int32(renumbered[from]), int32(renumbered[to])), true
	}
	pheromone := old.Pheromone(oldTau0)
	s.Fill(pheromone.Background * tau0)
	for _, t := range pheromone.Trails {
		if m, remains := newMove(t.From, t.To); remains {
			s.set(m, t.Level*tau0)
		}
	}
	for _, e := range old.raised {
		if m, remains := newMove(int(e[0]), int(e[1])); remains {
			s.RaiseEta(m, old.etaIncrease[e])
		}
	}
}
