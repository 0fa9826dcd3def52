package clustered

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func fleetGraph(t testing.TB, source string, clusters, salesmen int) *graph.Graph {
	options := instances.Options{Clusters: clusters, Salesmen: salesmen, ClusterBy: "order"}
	return solvertest.GraphOf(t, solvertest.LoadWith(t, source, options))
}

func TestPartiallyMatchedCrossoverOnTheTextbookExample(t *testing.T) {
	child := []int32{0, 1, 2, 3, 4, 5, 6, 7, 8}
	partiallyMatchedCrossover(child, []int32{3, 4, 1, 0, 7, 6, 5, 8, 2}, 3, 7)
	if want := []int32{3, 1, 2, 0, 7, 6, 5, 4, 8}; !slices.Equal(child, want) {
		t.Errorf("%v, want %v", child, want)
	}
}

func TestTheRouletteWheelFollowsFitness(t *testing.T) {
	s := cycleSearch{individuals: []cycle{{[]int32{0}, 1}, {[]int32{1}, 2}, {[]int32{2}, 4}}}
	random := repro.NewStream(1)
	shares := make([]float64, 3)
	for range 20_000 {
		shares[s.roulette(&random)[0]] += 1.0 / 20_000
	}
	for i, want := range []float64{4.0 / 7, 2.0 / 7, 1.0 / 7} {
		if math.Abs(shares[i]-want) > 0.015 {
			t.Errorf("shares %v", shares)
		}
	}
}

func TestStageOneFindsTheShortestCycles(t *testing.T) {
	g := fleetGraph(t, "random:25", 3, 2)
	s := solvertest.New(t, TwoStage, g, nil, 1)
	for range stageOneIterations {
		if _, err := s.Step(t.Context()); err != nil {
			t.Fatal(err)
		}
	}
	for _, cycle := range s.(core.CycleSource).Cycles() {
		for _, order := range combin.Permutations(7, 7) {
			other := []int32{cycle[7]}
			for _, i := range order {
				other = append(other, cycle[i])
			}
			if core.Shorter(g.CycleLength(other), g.CycleLength(cycle)) {
				t.Fatalf("%v is shorter than %v", other, cycle)
			}
		}
	}
}

// The cities are those of figure 3: the depot, the cycle A B D C, and the next cluster beyond B.
func TestAClusterIsEnteredNearestAndLeftBesideItsEntry(t *testing.T) {
	positions := [][2]float64{{-2, 0}, {-1, 0}, {0, 1}, {1, 0}, {0, -1}, {0, 3}}
	g := fleetGraph(
		t,
		solvertest.Points(
			t,
			6,
			func(city int, _ *repro.Stream) (x, y float64) { return positions[city][0], positions[city][1] },
		),
		2,
		1,
	)
	join := joiner{g, [][]int32{{3, 4, 1, 2}, {5}}}
	for rule, want := range map[exitRule][]int32{
		nearerExit: {0, 1, 4, 3, 2, 5}, nextExit: {0, 1, 4, 3, 2, 5}, previousExit: {0, 1, 2, 3, 4, 5},
	} {
		genes := []gene{{0, rule}, {1, rule}}
		got := join.tour(&individual{groups: []group{{genes: genes}}})
		if !slices.Equal(got, want) || join.length(genes) != g.CycleLength(want) {
			t.Errorf("rule %d: %v of length %v, want %v", rule, got, join.length(genes), want)
		}
	}
}

func TestTwoOptNeverLengthensAGroupWhereDirectionMatters(t *testing.T) {
	g := fleetGraph(t, solvertest.Asymmetric(t, 10, 100), 9, 1)
	random := repro.NewStream(1)
	s, err := reduceCycles(t.Context(), g, g.Fleet.Clusters)
	if err != nil {
		t.Fatal(err)
	}
	for range 50 {
		var genes []gene
		for _, cluster := range random.Permutation(9) {
			genes = append(genes, gene{cluster: cluster})
		}
		for before := s.length(genes); s.twoOpt(genes, 0); before = s.length(genes) {
			if s.length(genes) >= before {
				t.Fatalf("from %v to %v", before, s.length(genes))
			}
		}
		for _, pair := range combin.Combinations(9, 2) {
			other := slices.Clone(genes)
			slices.Reverse(other[pair[0] : pair[1]+1])
			if s.length(other) < s.length(genes) {
				t.Fatalf("%v is shorter than %v", other, genes)
			}
		}
	}
}

func TestDifferenceCountsTheLinksThatTwoRingsDoNotShare(t *testing.T) {
	a := []int32{depotMark, 0, 1, depotMark, 2, 3}
	b := []int32{depotMark, 1, 0, depotMark, 3, 2}
	if same, turned := difference(a, b, true), difference(a, b, false); same != 0 || turned != 1 {
		t.Errorf("%v without direction and %v with it", same, turned)
	}
}

func BenchmarkTwoStage(b *testing.B) {
	g := fleetGraph(b, "random:200", 19, 5)
	for b.Loop() {
		s := solvertest.New(b, TwoStage, g, nil, 1)
		for report := (core.Report{}); !report.OwnStopMet; {
			report, _ = s.Step(b.Context())
		}
	}
}
