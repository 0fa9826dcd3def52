package atlas

import (
	"cmp"
	"context"
	"slices"

	"github.com/antscope/antscope/internal/repro"
	"github.com/antscope/antscope/solver/internal/graph"
)

// jitter is how much, at most, chance stretches an edge in the greedy order, so that each seed has its own start.
const jitter = 0.2

// firstTour returns a greedy tour, or on an asymmetric graph a nearest-neighbour tour.
func firstTour(ctx context.Context, g *graph.Graph, lists [][]Edge, random repro.Stream) ([]int32, error) {
	if !g.Symmetric {
		walk := graph.NewWalk(g.N)
		g.NearestNeighbourTour(&walk, int32(random.Below(g.N)))
		return walk.Tour, nil
	}
	return joinFragments(ctx, g, greedyFragments(lists, &random), &random)
}

// greedyFragments takes edges from the shortest up, unless they would make a fork
// or a cycle. It returns each city's two neighbours; the second, or both, may be −1.
func greedyFragments(lists [][]Edge, random *repro.Stream) [][2]int32 {
	type offer struct {
		from, to int32
		length   float64
	}
	offers := make([]offer, 0, 4*len(lists))
	links, farEnd := make([][2]int32, len(lists)), make([]int32, len(lists))
	for from := range int32(len(lists)) {
		links[from], farEnd[from] = [2]int32{-1, -1}, from
		for _, e := range lists[from] {
			if from < e.To || !slices.Contains(lists[e.To], Edge{from, e.Length}) {
				offers = append(offers, offer{from, e.To, e.Length * (1 + float64(jitter*random.Float()))})
			}
		}
	}
	slices.SortFunc(offers, func(a, b offer) int {
		if a.length != b.length {
			return cmp.Compare(a.length, b.length)
		}
		return cmp.Or(int(a.from-b.from), int(a.to-b.to))
	})
	for _, o := range offers {
		if a, b := o.from, o.to; links[a][1] < 0 && links[b][1] < 0 && farEnd[a] != b {
			links[a], links[b] = [2]int32{b, links[a][0]}, [2]int32{a, links[b][0]}
			endA, endB := farEnd[a], farEnd[b]
			farEnd[endA], farEnd[endB] = endB, endA
		}
	}
	return links
}

// joinFragments follows one fragment after another, going on each time to the nearest loose end.
func joinFragments(ctx context.Context, g *graph.Graph, links [][2]int32, random *repro.Stream) ([]int32, error) {
	var loose []int32
	for city, link := range links {
		if link[1] < 0 {
			loose = append(loose, int32(city))
		}
	}
	city, ends := loose[random.Below(len(loose))], graph.NewWalk(g.N)
	ends.Start(city)
	for inner, link := range links { // Leave only the loose ends open.
		if link[1] >= 0 {
			ends.Visit(int32(inner))
		}
	}
	tour := make([]int32, 0, g.N)
	for ctx.Err() == nil {
		tour = appendFragment(tour, links, city)
		if last := tour[len(tour)-1]; last != city {
			ends.Visit(last)
		}
		if len(tour) == g.N {
			return tour, nil
		}
		city = g.NearestOpen(&ends)
		ends.Visit(city)
	}
	return nil, ctx.Err()
}

func appendFragment(tour []int32, links [][2]int32, end int32) []int32 {
	for previous, city := int32(-1), end; city >= 0; {
		tour = append(tour, city)
		previous, city = city, links[city][0]+links[city][1]-previous // Whichever it did not come from.
	}
	return tour
}
