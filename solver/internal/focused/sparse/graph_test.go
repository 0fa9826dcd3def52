package sparse

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
	"github.com/antscope/antscope/solver/internal/spanning"
)

func newGraph(t *testing.T, source string) *Graph {
	s, err := New(t.Context(), solvertest.Graph(t, source), nil, repro.NewStream(1))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func ascend(t *testing.T, s *Graph, iterations int) (sharp *Graph) {
	var err error
	for ascent := s.NewAscent(); sharp == nil; {
		if ascent, sharp, err = ascent.Continue(t.Context(), iterations); err != nil {
			t.Fatal(err)
		}
	}
	return sharp
}

// prim returns the cost of a minimum spanning tree that has one given edge, or any if that is negative.
func prim(cities int, edges []spanning.Edge, forced int) (total float64) {
	reached := make([]bool, cities)
	reached[0] = forced < 0
	if forced >= 0 {
		reached[edges[forced].A] = true
		reached[edges[forced].B] = true
		total = edges[forced].Cost
	}
	for slices.Contains(reached, false) {
		best := spanning.Edge{Cost: math.Inf(1)}
		for _, e := range edges {
			if reached[e.A] != reached[e.B] && e.Cost < best.Cost {
				best = e
			}
		}
		reached[best.A] = true
		reached[best.B] = true
		total += best.Cost
	}
	return total
}

func TestTreesAndAlphaAgreeWithPrim(t *testing.T) {
	for _, source := range []string{"clustered:30", "grid:25", "random:2"} {
		s := newGraph(t, source)
		for _, penalties := range [][]float64{s.leave, ascend(t, s, 7).leave} {
			edges := withPenalties(nil, s.edges(), penalties)
			total := 0.0
			tree := new(spanning.Forest).MinimumSpanningTree(len(penalties), edges)
			for _, i := range tree {
				total += edges[i].Cost
			}
			if want := prim(len(penalties), edges, -1); len(tree) != int(s.N)-1 || !solvertest.Close(total, want) {
				t.Fatalf("%s: %d edges cost %v, want %v", source, len(tree), total, want)
			}
			mergeTree := newMergeTree(len(penalties), edges, tree)
			for i, e := range edges {
				got := total + e.Cost - mergeTree.maxCostBetween(e.A, e.B)
				if want := prim(len(penalties), edges, i); !solvertest.Close(got, want) {
					t.Fatalf("%s: the tree with %+v costs %v, want %v", source, e, got, want)
				}
			}
		}
	}
}

func TestTollsMakeTheTreeMoreLikeATourHoweverTheRoundsAreSplit(t *testing.T) {
	s := newGraph(t, "random:200")
	leaves := func(penalties []float64) (count int) {
		edges := withPenalties(nil, s.edges(), penalties)
		degrees := make([]int, s.N)
		for _, i := range new(spanning.Forest).MinimumSpanningTree(len(penalties), edges) {
			degrees[edges[i].A]++
			degrees[edges[i].B]++
		}
		return len(slices.DeleteFunc(degrees, func(degree int) bool { return degree != 1 }))
	}
	penalties := ascend(t, s, 1).leave
	if before, after := leaves(s.leave), leaves(penalties); 3*after > 2*before {
		t.Errorf("%d leaves became %d", before, after)
	}
	if !slices.Equal(penalties, ascend(t, s, 1000).leave) {
		t.Error("one iteration at a time gave other penalties")
	}
}

func TestGreedyToursAndDistancesAreTheInstances(t *testing.T) {
	for _, source := range []string{"clustered:150", "europe", "random:1", solvertest.Asymmetric(t, 40, 5)} {
		s := ascend(t, newGraph(t, source), 100)
		in := s.full.Instance
		sum := 0.0
		for city := range s.N {
			sum += s.Distance(city, (city+1)%s.N)
			for _, e := range s.Candidates(city) {
				if e.Cost != s.Cost(city, e.To) {
					t.Fatalf("%s: %+v from %d costs %v", source, e, city, s.Cost(city, e.To))
				}
			}
		}
		if want := solvertest.Length(t, in, s.Original); !solvertest.Close(sum, want) {
			t.Errorf("%s: the first tour sums to %v, want %v", source, sum, want)
		}
		// With every other edge stretched out of reach, only the first tour is left.
		first := func(from, to int32) float64 {
			if (from+1)%s.N == to || s.Symmetric && (to+1)%s.N == from {
				return 1e-9
			}
			return 1
		}
		tour, err := newGraph(t, source).GreedyTour(t.Context(), first, new(repro.NewStream(2)))
		if length := solvertest.Length(t, in, tour); err != nil || s.Symmetric && !solvertest.Close(length, sum) {
			t.Errorf("%s: length %v, want %v; error %v", source, length, sum, err)
		}
	}
}

func TestTheAssignmentIsSkippedOnlyOnALargeMapOfRoads(t *testing.T) {
	const n = maxForAnyAssignment + 1
	in := solvertest.Load(t, fmt.Sprint("random:", n))
	random := repro.NewStream(1)
	var roads strings.Builder
	for from := range n {
		for to := range n {
			fmt.Fprintf(&roads, "%.4f ", in.Distance(from, to)*(1+random.Float()/5))
		}
		roads.WriteString("\n")
	}
	for source, skipped := range map[string]bool{
		fixture.Write(t, "roads.txt", roads.String()): true, solvertest.Asymmetric(t, n, 1000): false,
	} {
		s, err := newGraph(t, source).byAssignment(t.Context())
		if err != nil || s.Symmetric || (s.Patched == nil) != skipped {
			t.Errorf("%s: %v, or the assignment was wrongly done or skipped", source, err)
		}
	}
}
