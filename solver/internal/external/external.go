// Package external is the solver for tours that are built elsewhere. It only measures them.
package external

import (
	"context"
	"errors"
	"fmt"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Solver takes each iteration's tours with Take, and reports on them with Step.
// Its slices are replaced, never changed.
type Solver struct {
	core.BestSoFar
	graph *graph.Graph
	tours [][]int32

	pheromone [][]float64 // The last pheromone that it was given, or nil.
	isCurrent bool        // Whether that came with the last tours.
	tau0      float64
}

// New returns a solver that has been given nothing.
func New(g *graph.Graph) *Solver { return &Solver{BestSoFar: core.NewBestSoFar(g), graph: g} }

// Take accepts the next iteration's tours, and its pheromone unless that is nil.
func (s *Solver) Take(tours [][]int, pheromone [][]float64) error {
	n := s.graph.N
	if len(tours) == 0 {
		return errors.New("there is no tour")
	}
	copies := make([][]int32, len(tours))
	for k, tour := range tours {
		copies[k] = permutation(tour, n)
		if copies[k] == nil {
			return fmt.Errorf("tour %d does not list each of the cities 0 to %d once", k, n-1)
		}
	}
	if pheromone != nil && !isValid(pheromone, n) {
		return fmt.Errorf("the pheromone is not %d rows of %[1]d finite numbers from 0 up", n)
	}
	s.tours = copies
	s.isCurrent = pheromone != nil
	if s.isCurrent {
		s.keep(pheromone)
	}
	return nil
}

// permutation returns a copy of a tour of n cities, or nil if it is none.
func permutation(tour []int, n int) []int32 {
	if len(tour) != n {
		return nil
	}
	copied := make([]int32, n)
	seen := make([]bool, n)
	for i, city := range tour {
		if city < 0 || city >= n || seen[city] {
			return nil
		}
		copied[i] = int32(city)
		seen[city] = true
	}
	return copied
}

func isValid(pheromone [][]float64, n int) bool {
	for _, row := range pheromone {
		for _, tau := range row {
			if tau < 0 || !stats.Finite(tau) {
				return false
			}
		}
		if len(row) != n {
			return false
		}
	}
	return len(pheromone) == n
}

// Step reports on the tours that were last taken.
func (s *Solver) Step(context.Context) (core.Report, error) {
	lengths := make([]float64, len(s.tours))
	for k, tour := range s.tours {
		lengths[k] = s.graph.Length(tour)
	}
	return s.Evaluate(s.tours, lengths), nil
}

// Set does nothing, as the parameters go out with each request for tours.
func (*Solver) Set(string, float64) {}

// Latest implements [core.Solver].
func (s *Solver) Latest() [][]int32 { return s.tours }

// Clone copies the measurements. What builds the tours cannot be copied.
func (s *Solver) Clone() core.Solver { return new(*s) }
