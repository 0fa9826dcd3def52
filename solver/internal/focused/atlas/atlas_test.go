package atlas

import (
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func newAtlas(t *testing.T, source string) *Atlas {
	a, err := New(t.Context(), solvertest.Graph(t, source), nil, repro.NewStream(1))
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func climb(t *testing.T, a *Atlas, rounds int) (sharp *Atlas) {
	var err error
	for ascent := a.Ascend(); sharp == nil; {
		if ascent, sharp, err = ascent.Climb(t.Context(), rounds); err != nil {
			t.Fatal(err)
		}
	}
	return sharp
}

// prim returns the cost of a minimum spanning tree that has one given link, or any if that is negative.
func prim(links []link, tolls []float64, forced int) (total float64) {
	reached := make([]bool, len(tolls))
	if reached[0] = forced < 0; forced >= 0 {
		reached[links[forced].a], reached[links[forced].b], total = true, true, links[forced].cost(tolls)
	}
	for slices.Contains(reached, false) {
		best := link{length: math.Inf(1)}
		for _, l := range links {
			if reached[l.a] != reached[l.b] && l.cost(tolls) < best.cost(tolls) {
				best = l
			}
		}
		reached[best.a], reached[best.b], total = true, true, total+best.cost(tolls)
	}
	return total
}

func TestTreesAndAlphaAgreeWithPrim(t *testing.T) {
	for _, source := range []string{"clustered:30", "grid:25", "random:2"} {
		a := newAtlas(t, source)
		for _, tolls := range [][]float64{a.tolls, climb(t, a, 7).tolls} {
			links, total := a.links(), 0.0
			tree := new(forest).span(links, tolls)
			for _, i := range tree {
				total += links[i].cost(tolls)
			}
			if want := prim(links, tolls, -1); len(tree) != int(a.N)-1 || !solvertest.Close(total, want) {
				t.Fatalf("%s: %d links cost %v, want %v", source, len(tree), total, want)
			}
			merges := newMerges(links, tolls, tree)
			for i, l := range links {
				if got, want := total+l.cost(tolls)-merges.dearestBetween(l.a, l.b), prim(links, tolls, i); !solvertest.Close(got, want) {
					t.Fatalf("%s: the tree with %+v costs %v, want %v", source, l, got, want)
				}
			}
		}
	}
}

func TestTollsMakeTheTreeMoreLikeATourHoweverTheRoundsAreSplit(t *testing.T) {
	a := newAtlas(t, "random:200")
	leaves := func(tolls []float64) (count int) {
		links, degrees := a.links(), make([]int, a.N)
		for _, i := range new(forest).span(links, tolls) {
			degrees[links[i].a]++
			degrees[links[i].b]++
		}
		return len(slices.DeleteFunc(degrees, func(degree int) bool { return degree != 1 }))
	}
	tolls := climb(t, a, 1).tolls
	if before, after := leaves(a.tolls), leaves(tolls); 3*after > 2*before {
		t.Errorf("%d leaves became %d", before, after)
	}
	if !slices.Equal(tolls, climb(t, a, 1000).tolls) {
		t.Error("one round at a time gave other tolls")
	}
}

func TestGreedyToursAndDistancesAreTheInstances(t *testing.T) {
	for _, source := range []string{"clustered:150", "europe", "random:1", solvertest.Asymmetric(t, 40, 5)} {
		a := climb(t, newAtlas(t, source), 100)
		in, sum := a.graph.Instance, 0.0
		for city := range a.N {
			sum += a.Distance(city, (city+1)%a.N)
			for _, e := range a.Candidates(city) {
				if e.Cost != a.Cost(city, e.To) {
					t.Fatalf("%s: %+v from %d costs %v", source, e, city, a.Cost(city, e.To))
				}
			}
		}
		if want := solvertest.Length(t, in, a.Original); !solvertest.Close(sum, want) {
			t.Errorf("%s: the first tour sums to %v, want %v", source, sum, want)
		}
		// With every other edge stretched out of reach, only the first tour is left.
		first := func(from, to int32) float64 {
			if (from+1)%a.N == to || a.Symmetric && (to+1)%a.N == from {
				return 1e-9
			}
			return 1
		}
		tour, err := newAtlas(t, source).GreedyTour(t.Context(), first, new(repro.NewStream(2)))
		if length := solvertest.Length(t, in, tour); err != nil || a.Symmetric && !solvertest.Close(length, sum) {
			t.Errorf("%s: length %v, want %v; error %v", source, length, sum, err)
		}
	}
}
