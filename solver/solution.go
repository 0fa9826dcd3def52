package solver

import (
	"math"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// This file turns what a solver finds on its graph, which may have a dummy city
// and penalties, into what the instance asks for.

// updateBest makes the solver's best tour the run's, if it is a shorter solution of the instance.
func (s *state) updateBest() {
	tour := s.graph.Solution(s.solver.Best())
	length := s.solver.BestLength()
	if tour == nil {
		return
	}
	if s.graph.Fleet == nil && !slices.Equal(tour, s.solver.Best()) {
		length = s.instance.Length(graph.Ints(tour))
	}
	if s.best != nil && !core.Shorter(length, s.progress.Best) {
		return
	}
	p := &s.progress
	s.best = tour
	p.Best = length
	p.ImprovedAt = p.Iteration
	p.ToursToBest = p.Tours
	s.addMilestone()
}

// recordLengths notes the lengths of an iteration's tours, without what a dummy city adds.
func (s *state) recordLengths(report core.Report) {
	p := &s.progress
	p.IterationBest = report.IterationBest - s.graph.DummyCost()
	p.Mean = report.Mean - s.graph.DummyCost()
	if s.best == nil {
		p.Best = math.Inf(1)
	} else {
		p.IterationBest = max(p.IterationBest, p.Best)
		p.Mean = max(p.Mean, p.Best)
	}
}

// ants returns the last iteration's tours that use no missing road.
func (s *state) ants() (tours [][]int) {
	if !s.stepped {
		return nil
	}
	for k, tour := range s.solver.Latest() {
		if k*len(tour) >= core.MaxShownCities {
			break
		}
		tour = s.graph.Solution(tour)
		if tour != nil {
			tours = append(tours, graph.Ints(tour))
		}
	}
	return tours
}

// trails returns a colony's pheromone on the instance's own roads.
func (s *state) trails(colony core.PheromoneSource) *Pheromone {
	p := colony.Pheromone()
	in := s.instance
	if p == nil || !s.graph.Transformed() {
		return p
	}
	isArtificial := func(from, to int) bool {
		return max(from, to) >= in.Len() || math.IsInf(in.Distance(from, to), 1)
	}
	p.Trails = slices.DeleteFunc(p.Trails, func(t core.Trail) bool { return isArtificial(t.From, t.To) })
	p.Raised = slices.DeleteFunc(p.Raised, func(edge [2]int) bool { return isArtificial(edge[0], edge[1]) })
	return p
}

// routesOf returns a tour split among the salesmen, or nil if there is no fleet.
func routesOf(in *instances.Instance, tour []int) [][]int {
	if in.Fleet() == nil {
		return nil
	}
	return graph.Routes(tour)
}
