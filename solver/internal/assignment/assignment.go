// Package assignment solves the assignment problem: give each city a successor of its own, at the least total cost.
// A tour is such an assignment that forms one cycle, so none costs less. On an asymmetric instance the two are often close.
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

// Solution is a cheapest assignment, with the prices that prove it so.
type Solution struct {
	Next []int32 // Each city's successor, which is never the city itself.
	// No edge from i to j is shorter than Leave[i] + Enter[j], and the assignment's edges are exactly that long.
	Leave, Enter []float64
}

// Solve uses the Hungarian method in the form of shortest augmenting paths. That takes time n³ at worst,
// and little more than n² where costs are unrelated. It needs two cities or more, and fails only if ctx ends.
func Solve(ctx context.Context, g *graph.Graph) (*Solution, error) {
	s := search{
		Solution: Solution{slices.Repeat([]int32{none}, g.N), make([]float64, g.N), make([]float64, g.N)},
		graph:    g, previous: slices.Repeat([]int32{none}, g.N), extra: make([]float64, g.N), via: make([]int32, g.N),
	}
	for city := range int32(g.N) {
		if err := interrupt.Check(ctx); err != nil {
			return nil, err
		}
		free := s.cheapestChain(city)
		s.reprice(city, free)
		s.reassign(free)
	}
	return &s.Solution, nil
}

type search struct {
	Solution
	graph    *graph.Graph
	previous []int32 // The inverse of Next.

	extra         []float64 // What the cheapest chain that ends by entering each city costs above the prices.
	via           []int32   // The city from which it enters.
	open, settled []int32
}

// cheapestChain finds a successor for a city that has none, by Dijkstra's method. The city may take
// another's, who may take a third's, and so on until one takes a city that was nobody's. It returns that.
func (s *search) cheapestChain(start int32) (free int32) {
	s.open = s.open[:0]
	s.settled = s.settled[:0]
	for city := range int32(s.graph.N) {
		s.open = append(s.open, city)
		s.extra[city] = math.Inf(1)
	}
	for from, sofar := start, 0.0; ; {
		yield.Now()
		nearest := 0
		least := math.Inf(1)
		for i, to := range s.open {
			extra := sofar + s.graph.Distance(from, to) - s.Leave[from] - s.Enter[to]
			if extra < s.extra[to] && to != from {
				s.extra[to] = extra
				s.via[to] = from
			}
			if s.extra[to] < least || s.extra[to] == least && s.previous[to] == none {
				nearest = i
				least = s.extra[to]
			}
		}
		city := s.open[nearest]
		if s.previous[city] == none {
			return city
		}
		s.open = slices.Delete(s.open, nearest, nearest+1)
		s.settled = append(s.settled, city)
		from = s.previous[city]
		sofar = least
	}
}

// reprice makes the edges of the chain cost exactly their prices, and no edge less.
func (s *search) reprice(start, free int32) {
	s.Leave[start] += s.extra[free]
	for _, city := range s.settled {
		rise := s.extra[free] - s.extra[city]
		s.Leave[s.previous[city]] += rise
		s.Enter[city] -= rise
	}
}

// reassign gives each city of the chain its new successor, from the last to the first.
func (s *search) reassign(city int32) {
	for city != none {
		from := s.via[city]
		s.previous[city] = from
		s.Next[from], city = city, s.Next[from]
	}
}
