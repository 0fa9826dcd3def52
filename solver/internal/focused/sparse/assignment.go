package sparse

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/assignment"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// maxForAnyAssignment is the most cities for which the assignment problem is solved even where it is a poor guide.
// For so few it takes little time.
const maxForAnyAssignment = 500

// byAssignment does for an asymmetric graph what the ascent does for a symmetric one.
// The penalties are minus the dual variables of the assignment problem, so an edge's cost is its reduced cost.
// The candidates are the edges with the least reduced cost.
func (s *Graph) byAssignment(ctx context.Context) (*Graph, error) {
	if s.N < 2 || s.N > graph.MaxForFullTables { // It can take time n³.
		return s, nil
	}
	if s.N > maxForAnyAssignment && s.nearlySymmetric() {
		return s, nil
	}
	solution, err := assignment.Solve(ctx, s.full)
	if err != nil {
		return nil, err
	}
	ranked := *s
	ranked.Patched = solution.Tour(s.full)
	ranked.leave = make([]float64, s.N)
	ranked.enter = make([]float64, s.N)
	for city, original := range s.Original {
		ranked.leave[city] = -solution.Leave[original]
		ranked.enter[city] = -solution.Enter[original]
	}
	ranked.candidates = nil
	ranked.start = make([]int32, 1, s.N+1)
	for city := range s.N {
		if err := interrupt.Check(ctx); err != nil {
			return nil, err
		}
		assigned := s.Number[solution.Next[s.Original[city]]]
		ranked.candidates = append(ranked.candidates, ranked.cheapestFrom(city, assigned)...)
		ranked.start = append(ranked.start, int32(len(ranked.candidates)))
	}
	return &ranked, nil
}

// nearlySymmetric reports whether two in three of the nearest edges are also among the nearest in the other direction,
// as on a map of roads. The cheapest assignment then has mostly cycles of two cities, and tells little about a tour.
func (s *Graph) nearlySymmetric() bool {
	mutual := 0
	for city := range s.N {
		for _, edge := range s.Candidates(city) {
			if slices.ContainsFunc(s.Candidates(edge.To), func(back Candidate) bool { return back.To == city }) {
				mutual++
			}
		}
	}
	return 3*mutual > 2*len(s.candidates)
}

// cheapestFrom returns the cheapest edges that leave a city. Among equals it begins at the
// assigned successor and continues from there, so that not all cities list the same few.
func (s *Graph) cheapestFrom(city, assigned int32) []Candidate {
	list := make([]Candidate, 0, nearestAsymmetric+1)
	for i := range s.N {
		to := (assigned + i) % s.N
		edge := Candidate{to, s.Cost(city, to)}
		if to != city && (len(list) < nearestAsymmetric || edge.Cost < list[len(list)-1].Cost) {
			list = append(list, edge)
			slices.SortStableFunc(list, cheaperFirst)
			list = list[:min(len(list), nearestAsymmetric)]
		}
	}
	return list
}
