package bound

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/interrupt"
)

// complete adds to the sparse graph the edges of the complete graph's minimum 1-tree.
// It finds them by Prim's algorithm, and fails only if ctx ends.
func (t *oneTrees) complete(ctx context.Context, penalties []float64) error {
	type outsideCity struct {
		city, parent int32
		cost         float64
	}
	var outside []outsideCity
	for city := int32(1); city < int32(t.graph.N); city++ {
		outside = append(outside, outsideCity{city, 0, math.Inf(1)})
	}
	combCosts := newCombCosts(t.graph.N, t.combs, penalties[t.firstComb():])
	// relax gives each outside city its edge to a city of the tree, if that is its cheapest so far.
	relax := func(outside []outsideCity, city int32) {
		combCost := combCosts.from(city)
		for i, o := range outside {
			cost := t.weigh(t.edgeOf(pair{city, o.city}), penalties).Cost + combCost[o.city]
			if cost < o.cost {
				outside[i] = outsideCity{o.city, city, cost}
			}
		}
	}
	// join adds the cheapest of those edges to the tree. It returns the new city, and the cities that are still outside.
	join := func(outside []outsideCity) (int32, []outsideCity) {
		next := 0
		for i, o := range outside {
			if o.cost < outside[next].cost {
				next = i
			}
		}
		o := outside[next]
		t.add(pairOf(o.city, o.parent))
		outside[next] = outside[len(outside)-1]
		return o.city, outside[:len(outside)-1]
	}
	// The two cheapest edges at the first city.
	ends := slices.Clone(outside)
	relax(ends, 0)
	_, ends = join(ends)
	join(ends)
	// The spanning tree on all other cities.
	latest := int32(1)
	outside = outside[1:]
	for len(outside) > 0 && interrupt.Check(ctx) == nil {
		relax(outside, latest)
		latest, outside = join(outside)
	}
	return interrupt.Check(ctx)
}

// combCosts is [comb.addPenalty] for all n² edges, a city at a time.
type combCosts struct {
	setsOf [][]penalisedSet // For each city, the sets that contain it.
	total  []float64        // The sum of their penalties.
	row    []float64
}

type penalisedSet struct {
	cities  []int32
	penalty float64
}

func newCombCosts(cities int, combs []comb, penalties []float64) combCosts {
	s := combCosts{make([][]penalisedSet, cities), make([]float64, cities), make([]float64, cities)}
	for i, c := range combs {
		for _, set := range c.sets {
			for _, city := range set {
				if penalties[i] > 0 {
					s.setsOf[city] = append(s.setsOf[city], penalisedSet{set, penalties[i]})
					s.total[city] += penalties[i]
				}
			}
		}
	}
	return s
}

// from returns what the combs add to the edge between a city and each other. The next call overwrites it.
func (s combCosts) from(city int32) []float64 {
	for other := range s.row {
		s.row[other] = -s.total[city] - s.total[other]
	}
	for _, set := range s.setsOf[city] {
		for _, other := range set.cities {
			s.row[other] += set.penalty + set.penalty // The edge does not cross this boundary.
		}
	}
	return s.row
}
