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

// jitter is how much, at most, chance stretches an edge in the greedy order, so that no two tours are alike.
const jitter = 0.3

// GreedyTour builds a tour from the candidate edges, the shortest first. An edge counts as
// so many times its length as stretch says. It fails only if ctx ends.
func (s *Graph) GreedyTour(ctx context.Context, stretch func(from, to int32) float64, random *repro.Stream) ([]int32, error) {
	links := s.links()
	for i, l := range links {
		links[i] = spanning.Link{A: s.Original[l.A], B: s.Original[l.B], Cost: s.Distance(l.A, l.B) * stretch(l.A, l.B)}
	}
	return greedyTour(ctx, s.full, links, random)
}

// greedyTour takes links from the shortest up, unless they would make a fork or a cycle, and then joins the fragments.
func greedyTour(ctx context.Context, g *graph.Graph, links []spanning.Link, random *repro.Stream) ([]int32, error) {
	for i := range links {
		links[i].Cost *= 1 + float64(jitter*random.Float())
	}
	slices.SortFunc(links, func(x, y spanning.Link) int {
		if x.Cost != y.Cost {
			return cmp.Compare(x.Cost, y.Cost)
		}
		return cmp.Or(int(x.A-y.A), int(x.B-y.B))
	})
	// A city's neighbours are its predecessor and successor, or without direction are filled in from the last.
	neighbours := make([][2]int32, g.N)
	farEnd := make([]int32, g.N)
	for city := range int32(g.N) {
		neighbours[city] = [2]int32{none, none}
		farEnd[city] = city
	}
	for _, l := range links {
		out := &neighbours[l.A][1]
		in := &neighbours[l.B][0]
		if g.Symmetric {
			out = vacancy(&neighbours[l.A])
			in = vacancy(&neighbours[l.B])
		}
		if *out == none && *in == none && farEnd[l.A] != l.B {
			endA := farEnd[l.A]
			endB := farEnd[l.B]
			*out = l.B
			*in = l.A
			farEnd[endA] = endB
			farEnd[endB] = endA
		}
	}
	return joinFragments(ctx, g, neighbours, random)
}

const none = -1

func vacancy(neighbours *[2]int32) *int32 {
	if neighbours[1] == none {
		return &neighbours[1]
	}
	return &neighbours[0]
}

// joinFragments follows one fragment after another, going on each time to the nearest city at which one can begin.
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
			ends.Mask[other] = 0 // A fragment with a direction can only end here.
		}
	}
	tour := make([]int32, 0, g.N)
	for interrupt.Check(ctx) == nil {
		for previous, at := int32(none), city; at != none; {
			tour = append(tour, at)
			previous, at = at, neighbours[at][0]+neighbours[at][1]-previous // Whichever it did not come from.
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
