package localsearch

import (
	"fmt"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

var moves = map[string]Move{"2opt": TwoOpt, "3opt": ThreeOpt, "full 3opt": FullThreeOpt, "oropt": OrOpt}

func TestEveryMoveShortensAValidTour(t *testing.T) {
	for name, move := range moves {
		made := 0
		for n := 3; n <= 40; n += 1 + n/6 {
			for _, source := range []string{
				fmt.Sprint("random:", n), fmt.Sprint("grid:", n), fmt.Sprint("clustered:", 3*n),
				solvertest.Asymmetric(t, n, 100),
			} {
				g := solvertest.Graph(t, source)
				for seed := range uint64(10) {
					random := repro.NewStream(seed)
					tour := random.Permutation(g.N)
					err := New(g).Improve(t.Context(), tour, func(s *Search, city int32) bool {
						before := solvertest.Length(t, g.Instance, tour)
						moved := move(s, city)
						if after := solvertest.Length(t, g.Instance, tour); moved != (after < before) || after > before {
							t.Fatalf("%s on %s: moved %v, from %v to %v", name, source, moved, before, after)
						}
						if moved {
							made++
						}
						return moved
					})
					if err != nil {
						t.Fatal(err)
					}
				}
			}
		}
		if made < 1000 {
			t.Errorf("%s made only %d moves", name, made)
		}
	}
}

// settle improves a random tour until a whole pass finds nothing.
func settle(t *testing.T, g *graph.Graph, move Move, seed uint64) []int32 {
	random := repro.NewStream(seed)
	tour := random.Permutation(g.N)
	for before := []int32(nil); !slices.Equal(before, tour); {
		before = slices.Clone(tour)
		if err := New(g).Improve(t.Context(), tour, move); err != nil {
			t.Fatal(err)
		}
	}
	return tour
}

func TestBruteForceFindsNoMoveThatWasMissed(t *testing.T) {
	const n = 18 // Few enough for the neighbour lists to hold every city.
	symmetric := solvertest.Graph(t, fmt.Sprint("random:", n))
	asymmetric := solvertest.Graph(t, solvertest.Asymmetric(t, n, 1000))
	for seed := range uint64(10) {
		two := settle(t, symmetric, TwoOpt, seed)
		for i := range n {
			for j := i + 2; j <= n; j++ {
				other := slices.Clone(two)
				slices.Reverse(other[i:j])
				if symmetric.Length(other) < symmetric.Length(two)-1e-9 {
					t.Fatalf("2-opt missed reversing %d to %d", i, j)
				}
			}
		}
		for _, g := range []*graph.Graph{symmetric, asymmetric} {
			three := settle(t, g, ThreeOpt, seed)
			for i := range n {
				for j := i + 1; j < n; j++ {
					for k := j + 1; k <= n; k++ {
						if g.Length(slices.Concat(three[:i], three[j:k], three[i:j], three[k:])) < g.Length(three)-1e-9 {
							t.Fatalf("3-opt missed swapping at %d, %d, %d", i, j, k)
						}
					}
				}
			}
		}
	}
}

func TestFullThreeOptMissesNoWayToJoinThreeStretches(t *testing.T) {
	const n = 14
	g := solvertest.Graph(t, fmt.Sprint("random:", n))
	wide := func(s *Search, city int32) bool {
		s.Neighbours = n * n // So that even the furthest t3 tries every t5.
		return FullThreeOpt(s, city)
	}
	bothDirections := func(segment []int32) [2][]int32 {
		back := slices.Clone(segment)
		slices.Reverse(back)
		return [2][]int32{segment, back}
	}
	for seed := range uint64(30) {
		tour := settle(t, g, wide, seed)
		for cuts := range n * n * n {
			i := cuts % n
			j := cuts / n % n
			k := cuts/n/n + 1
			if i >= j || j >= k {
				continue
			}
			for _, a := range bothDirections(tour[i:j]) {
				for _, b := range bothDirections(tour[j:k]) {
					inOrder := g.Length(slices.Concat(tour[:i], a, b, tour[k:]))
					swapped := g.Length(slices.Concat(tour[:i], b, a, tour[k:]))
					if min(inOrder, swapped) < g.Length(tour)-1e-9 {
						t.Fatalf("seed %d: it missed a move at %d, %d, %d", seed, i, j, k)
					}
				}
			}
		}
	}
}

func TestMendLooksOnlyWhereToursDiffer(t *testing.T) {
	g := solvertest.Graph(t, "random:9")
	var looked []int32
	err := New(
		g,
	).ImproveDifferences(
		t.Context(),
		[]int32{0, 1, 5, 4, 3, 2, 6, 7, 8},
		[]int32{0, 1, 2, 3, 4, 5, 6, 7, 8},
		func(_ *Search, city int32) bool {
			looked = append(looked, city)
			return false
		},
	)
	slices.Sort(looked)
	if err != nil || !slices.Equal(looked, []int32{1, 2, 5, 6}) {
		t.Errorf("it looked at %v, error %v", looked, err)
	}
}
