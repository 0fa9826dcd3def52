package trail

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// This file remembers which tours deposited pheromone, so that a screen can show them.

// A deposit is a tour, and how much pheromone it added to each edge.
// The tour may belong to an ant, so it is valid only until the next iteration.
type deposit struct {
	tour   []int32
	amount float64
}

func (s *Store) noteDeposit(tour []int32, amount float64) {
	if amount > 0 {
		s.deposits = append(s.deposits, deposit{tour, amount})
	}
}

// largestDeposits returns as many deposits as can be shown, the largest first.
func (s *Store) largestDeposits() []deposit {
	deposits := slices.Clone(s.deposits)
	slices.SortStableFunc(deposits, func(a, b deposit) int { return cmp.Compare(b.amount, a.amount) })
	return deposits[:min(len(deposits), 1+core.MaxShownCities/s.graph.N)]
}

// cloneDeposits returns the largest deposits, with copies of their tours.
func (s *Store) cloneDeposits() []deposit {
	deposits := s.largestDeposits()
	for i := range deposits {
		deposits[i].tour = slices.Clone(deposits[i].tour)
	}
	return deposits
}

// depositingTours returns [core.Pheromone.Laid].
func (s *Store) depositingTours() (tours [][]int) {
	for _, d := range s.largestDeposits() {
		if solution := s.graph.Solution(d.tour); solution != nil {
			tours = append(tours, graph.Ints(solution))
		}
	}
	return tours
}
