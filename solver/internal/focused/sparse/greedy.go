package sparse

import (
	"cmp"
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// jitter is the greatest share by which random noise lengthens an edge, so that greedy tours differ.
const jitter = 0.3

// GreedyTour builds a tour from the candidate edges, the shortest first.
// The length of an edge is multiplied by its lengthFactor. It fails only if ctx ends.
func (s *Graph) GreedyTour(
	ctx context.Context, lengthFactor func(from, to int32) float64, random *repro.Stream,
) ([]int32, error) {
	edges := s.edges()
	for i, e := range edges {
		cost := s.Distance(e.A, e.B) * lengthFactor(e.A, e.B)
		edges[i] = spanning.Edge{A: s.Original[e.A], B: s.Original[e.B], Cost: cost}
	}
	return greedyTour(ctx, s.full, edges, random)
}

// greedyTour is the greedy edge heuristic. It takes the edges from the shortest up, except those
// that would give a city a third edge or close a cycle. Then it joins the fragments.
func greedyTour(ctx context.Context, g *graph.Graph, edges []spanning.Edge, random *repro.Stream) ([]int32, error) {
	for i := range edges {
		edges[i].Cost *= 1 + float64(jitter*random.Float())
	}
	slices.SortFunc(edges, func(x, y spanning.Edge) int {
		if x.Cost != y.Cost {
			return cmp.Compare(x.Cost, y.Cost)
		}
		return cmp.Or(int(x.A-y.A), int(x.B-y.B))
	})
	// Each city's predecessor and successor. On a symmetric graph the order is free, and slot 1 is filled first.
	neighbours := make([][2]int32, g.N)
	farEnd := make([]int32, g.N) // For the end of a fragment, its other end.
	for city := range int32(g.N) {
		neighbours[city] = [2]int32{none, none}
		farEnd[city] = city
	}
	for _, e := range edges {
		out := &neighbours[e.A][1]
		in := &neighbours[e.B][0]
		if g.Symmetric {
			out = freeSlot(&neighbours[e.A])
			in = freeSlot(&neighbours[e.B])
		}
		if *out == none && *in == none && farEnd[e.A] != e.B {
			endA := farEnd[e.A]
			endB := farEnd[e.B]
			*out = e.B
			*in = e.A
			farEnd[endA] = endB
			farEnd[endB] = endA
		}
	}
	return joinFragments(ctx, g, neighbours, random)
}

const none = -1

func freeSlot(neighbours *[2]int32) *int32 {
	if neighbours[1] == none {
		return &neighbours[1]
	}
	return &neighbours[0]
}

// joinFragments follows one fragment after another, and continues at the nearest city at which one can begin.
func joinFragments(ctx context.Context, g *graph.Graph, neighbours [][2]int32, random *repro.Stream) ([]int32, error) {
	var heads []int32
	for city, pair := range neighbours {
		if pair[0] == none {
			heads = append(heads, int32(city))
		}
	}
	city := heads[random.Below(len(heads))]
	ends := graph.NewWalk(g.N)
	ends.Start(city)
	for other, pair := range neighbours {
		if pair[0] != none && pair[1] != none {
			ends.Visit(int32(other))
		} else if pair[0] != none {
			ends.Hide(int32(other)) // A fragment with a direction can only end here.
		}
	}
	tour := make([]int32, 0, g.N)
	for interrupt.Check(ctx) == nil {
		previous := int32(none)
		for at := city; at != none; {
			tour = append(tour, at)
			next := neighbours[at][0] + neighbours[at][1] - previous // The neighbour that it did not come from.
			previous = at
			at = next
		}
		if last := tour[len(tour)-1]; last != city {
			ends.Visit(last)
		}
		if len(tour) == g.N {
			return tour, nil
		}
		city = g.NearestUnvisited(&ends)
		ends.Visit(city)
	}
	return nil, interrupt.Check(ctx)
}
