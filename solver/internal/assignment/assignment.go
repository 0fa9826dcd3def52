// Package assignment solves the assignment problem: give each city a successor of its own, at the least total cost.
//
// A tour is an assignment that forms one cycle, so the cheapest assignment is a lower bound.
// On an asymmetric instance it is often a close one.
package assignment

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

const none = -1

// Solution is a cheapest assignment, with the dual variables that prove it.
type Solution struct {
	Next []int32 // Each city's successor, which is never the city itself.
	// No edge from i to j is shorter than Leave[i] + Enter[j], and the assignment's edges are exactly that long.
	Leave, Enter []float64
}

// Solve uses the Hungarian method in the form of shortest augmenting paths. That takes time n³ at worst,
// and little more than n² where costs are unrelated. It needs two cities or more, and fails only if ctx ends.
func Solve(ctx context.Context, g *graph.Graph) (*Solution, error) {
	s := search{
		Solution: Solution{
			Next:  slices.Repeat([]int32{none}, g.N),
			Leave: make([]float64, g.N),
			Enter: make([]float64, g.N),
		},
		graph:       g,
		previous:    slices.Repeat([]int32{none}, g.N),
		distance:    make([]float64, g.N),
		predecessor: make([]int32, g.N),
	}
	for city := range int32(g.N) {
		if err := interrupt.Check(ctx); err != nil {
			return nil, err
		}
		free := s.shortestAugmentingPath(city)
		s.updateDuals(city, free)
		s.augment(free)
	}
	return &s.Solution, nil
}

type search struct {
	Solution
	graph    *graph.Graph
	previous []int32 // The inverse of Next.

	distance           []float64 // The reduced cost of the shortest alternating path that enters each city.
	predecessor        []int32   // The city before it on that path.
	unsettled, settled []int32
}

// shortestAugmentingPath finds a successor for a city that has none, by Dijkstra's algorithm.
// The city may take the successor of a second city, which may take that of a third, and so on.
// The path ends at a city that was nobody's successor, and that city is returned.
func (s *search) shortestAugmentingPath(start int32) (free int32) {
	s.unsettled = s.unsettled[:0]
	s.settled = s.settled[:0]
	for city := range int32(s.graph.N) {
		s.unsettled = append(s.unsettled, city)
		s.distance[city] = math.Inf(1)
	}
	from := start
	reached := 0.0
	for {
		yield.Now()
		nearest := 0
		least := math.Inf(1)
		for i, to := range s.unsettled {
			distance := reached + s.graph.Distance(from, to) - s.Leave[from] - s.Enter[to]
			if distance < s.distance[to] && to != from {
				s.distance[to] = distance
				s.predecessor[to] = from
			}
			if s.distance[to] < least || s.distance[to] == least && s.previous[to] == none {
				nearest = i
				least = s.distance[to]
			}
		}
		city := s.unsettled[nearest]
		if s.previous[city] == none {
			return city
		}
		s.unsettled = slices.Delete(s.unsettled, nearest, nearest+1)
		s.settled = append(s.settled, city)
		from = s.previous[city]
		reached = least
	}
}

// updateDuals makes the reduced cost, d(i, j) − Leave[i] − Enter[j], 0 on the path and negative on no edge.
func (s *search) updateDuals(start, free int32) {
	s.Leave[start] += s.distance[free]
	for _, city := range s.settled {
		rise := s.distance[free] - s.distance[city]
		s.Leave[s.previous[city]] += rise
		s.Enter[city] -= rise
	}
}

// augment gives each city of the path its new successor, from the last to the first.
func (s *search) augment(city int32) {
	for city != none {
		from := s.predecessor[city]
		s.previous[city] = from
		s.Next[from], city = city, s.Next[from] // Its old successor is the next to be given away.
	}
}
