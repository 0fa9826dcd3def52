package sparse

import (
	"cmp"
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/assignment"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// mostForAnyAssignment is the most cities for which the assignment problem is solved even where it is a poor guide, as it is soon done.
const mostForAnyAssignment = 500

// byAssignment does for an asymmetric graph what the ascent does for a symmetric one. The tolls are the assignment problem's
// prices, taken off, so an edge costs only what it would add to the cheapest assignment. The candidates are those that cost least.
func (s *Graph) byAssignment(ctx context.Context) (*Graph, error) {
	if s.N < 2 || s.N > graph.MaxForFullTables { // It can take time n³.
		return s, nil
	}
	if s.N > mostForAnyAssignment && s.nearlySymmetric() {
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
	ranked.edges = nil
	ranked.start = make([]int32, 1, s.N+1)
	for city := range s.N {
		yield.Now()
		ranked.edges = append(ranked.edges, ranked.cheapestFrom(city, s.Number[solution.Next[s.Original[city]]])...)
		ranked.start = append(ranked.start, int32(len(ranked.edges)))
	}
	return &ranked, interrupt.Check(ctx)
}

// nearlySymmetric reports whether two in three of the nearest edges are among the nearest the other way too, as on
// a map of roads. The cheapest assignment then mostly goes there and back, and tells little about a tour.
func (s *Graph) nearlySymmetric() bool {
	mutual := 0
	for city := range s.N {
		for _, edge := range s.Candidates(city) {
			if slices.ContainsFunc(s.Candidates(edge.To), func(back Edge) bool { return back.To == city }) {
				mutual++
			}
		}
	}
	return 3*mutual > 2*len(s.edges)
}

// cheapestFrom returns the cheapest edges that leave a city. Among equals it begins at the
// assigned successor and goes round from there, so that not all cities list the same few.
func (s *Graph) cheapestFrom(city, assigned int32) []Edge {
	list := make([]Edge, 0, nearestAsymmetric+1)
	for i := range s.N {
		to := (assigned + i) % s.N
		edge := Edge{to, s.Cost(city, to)}
		if to != city && (len(list) < nearestAsymmetric || edge.Cost < list[len(list)-1].Cost) {
			list = append(list, edge)
			slices.SortStableFunc(list, func(x, y Edge) int { return cmp.Compare(x.Cost, y.Cost) })
			list = list[:min(len(list), nearestAsymmetric)]
		}
	}
	return list
}
