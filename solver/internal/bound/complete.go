package bound

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/interrupt"
)

// complete adds the edges of the cheapest 1-tree of the whole graph, which it finds by Prim's method. It fails only if ctx ends.
func (t *trees) complete(ctx context.Context, tolls []float64) error {
	type outsider struct {
		city, parent int32
		cost         float64
	}
	var outside []outsider
	for city := int32(1); city < int32(t.graph.N); city++ {
		outside = append(outside, outsider{city, 0, math.Inf(1)})
	}
	surcharges := newSurcharges(t.graph.N, t.combs, tolls[t.firstComb():])
	// reach offers each outsider its edge to a city.
	reach := func(outside []outsider, city int32) {
		surcharge := surcharges.from(city)
		for i, o := range outside {
			if cost := t.link(t.edgeOf(pair{city, o.city}), tolls).Cost + surcharge[o.city]; cost < o.cost {
				outside[i] = outsider{o.city, city, cost}
			}
		}
	}
	// join adds the cheapest of the edges on offer, and returns the city that it brings in and those that are left.
	join := func(outside []outsider) (int32, []outsider) {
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
	ends := slices.Clone(outside)
	reach(ends, 0)
	_, ends = join(ends)
	join(ends)
	for latest, outside := int32(1), outside[1:]; len(outside) > 0 && interrupt.Check(ctx) == nil; {
		reach(outside, latest)
		latest, outside = join(outside)
	}
	return interrupt.Check(ctx)
}

// surcharges is [comb.charge] for all n² edges, a city at a time.
type surcharges struct {
	holding [][]tolledSet // For each city, the sets that hold it.
	around  []float64     // The sum of their tolls.
	row     []float64
}

type tolledSet struct {
	cities []int32
	toll   float64
}

func newSurcharges(cities int, combs []comb, tolls []float64) surcharges {
	s := surcharges{make([][]tolledSet, cities), make([]float64, cities), make([]float64, cities)}
	for i, c := range combs {
		for _, set := range c.sets {
			for _, city := range set {
				if tolls[i] > 0 {
					s.holding[city] = append(s.holding[city], tolledSet{set, tolls[i]})
					s.around[city] += tolls[i]
				}
			}
		}
	}
	return s
}

// from returns what the combs add to the edge between a city and each other. The next call overwrites it.
func (s surcharges) from(city int32) []float64 {
	for other := range s.row {
		s.row[other] = -s.around[city] - s.around[other]
	}
	for _, set := range s.holding[city] {
		for _, other := range set.cities {
			s.row[other] += set.toll + set.toll // The edge does not cross this border.
		}
	}
	return s.row
}
