package bound

import (
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// ascentWithCombs returns an ascent that has found combs. A random asymmetric matrix seldom has one.
func ascentWithCombs(t *testing.T, source string) *ascent {
	g := solvertest.Graph(t, source)
	penalties, _ := initialPenalties(t.Context(), g)
	a, _ := newAscent(t.Context(), newOneTrees(t.Context(), g), penalties, func(float64) {})
	a.maximise(t.Context())
	if !a.addViolatedCombs(t.Context()) && g.Symmetric {
		t.Fatalf("%s has no comb", source)
	}
	return a
}

func TestACompletedTreeIsAsCheapAsThatOfAllEdges(t *testing.T) {
	for _, source := range []string{"clustered:150", "random:100", solvertest.Asymmetric(t, 130, 1000)} {
		a := ascentWithCombs(t, source)
		random := repro.NewStream(1)
		for i := range a.penalties { // Penalties so large that the sparse graph is not enough.
			a.penalties[i] += a.scale * random.Float()
		}
		subgradient := make([]float64, len(a.penalties))
		before := a.cheapest(a.penalties, subgradient)
		a.prove(t.Context())
		for from := range int32(a.graph.N) {
			for to := range from {
				a.add(pairOf(from, to))
			}
		}
		if want := a.cheapest(a.penalties, subgradient); !solvertest.Close(a.value, want) || before <= want {
			t.Errorf("%s: from %v to %v, want %v", source, before, a.value, want)
		}
	}
}

func TestEveryCombIsOne(t *testing.T) {
	for _, c := range ascentWithCombs(t, "clustered:400").combs {
		handle := c.sets[0]
		teeth := c.sets[1:]
		seen := map[int32]bool{}
		for _, tooth := range teeth {
			inside := 0
			for _, city := range tooth {
				if seen[city] {
					t.Fatalf("two of the teeth %v overlap", teeth)
				}
				seen[city] = true
				if slices.Contains(handle, city) {
					inside++
				}
			}
			if inside == 0 || inside == len(tooth) || len(teeth)%2 == 0 {
				t.Fatalf("handle %v, teeth %v", handle, teeth)
			}
		}
	}
}

func TestTheBoundIsFiniteOnDegenerateMaps(t *testing.T) {
	for name, c := range map[string]struct {
		place   func(city int) (x, y float64)
		optimum float64
	}{
		"one place":  {func(int) (x, y float64) { return 1, 1 }, 0},
		"two places": {func(city int) (x, y float64) { return float64(city % 2), 0 }, 2},
		"a line":     {func(city int) (x, y float64) { return float64(city), 0 }, 58},
		"tiny":       {func(city int) (x, y float64) { return float64(city) * 1e-60, 0 }, 58e-60},
		"vast":       {func(city int) (x, y float64) { return float64(city) * 1e60, 0 }, 58e60},
	} {
		in := solvertest.Load(
			t,
			solvertest.Points(t, 30, func(city int, _ *repro.Stream) (x, y float64) { return c.place(city) }),
		)
		bound := Find(t.Context(), in, func(float64) {})
		if math.IsNaN(bound) || bound > c.optimum || bound < 0.985*c.optimum {
			t.Errorf("%s: %v, want just below %v", name, bound, c.optimum)
		}
	}
}
