package kopt

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/focused/sparse"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func newGraph(t *testing.T, source string) *sparse.Graph {
	g, err := sparse.New(t.Context(), solvertest.Graph(t, source), nil, repro.NewStream(1))
	if err == nil {
		_, g, err = g.NewAscent().Continue(t.Context(), math.MaxInt32)
	}
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// forManyEditors calls test with an editor that has a random tour, on graphs of many sizes and kinds.
func forManyEditors(t *testing.T, test func(r *Editor, random *repro.Stream)) {
	for n := 3; n <= 60; n += 1 + n/3 {
		for _, source := range []string{fmt.Sprint("random:", n), fmt.Sprint("grid:", n), solvertest.Asymmetric(t, n, 100)} {
			g := newGraph(t, source)
			for seed := range uint64(8) {
				random := repro.NewStream(seed)
				test(shuffled(g, &random), &random)
			}
		}
	}
}

func shuffled(g *sparse.Graph, random *repro.Stream) *Editor {
	r := NewEditor(g)
	tour := NewTour(g.N)
	tour.SetRenumbered(random.Permutation(int(g.N)), NewTour(g.N).Order)
	r.Load(&tour)
	return r
}

// opt takes turns between the sizes of step that an editor allows.
func opt(r *Editor, turn int) int {
	if r.graph.Symmetric {
		return 3 + turn%2
	}
	return 3
}

func descend(r *Editor, effort Effort) {
	for city := range r.graph.N {
		r.ImproveFrom(city, effort)
	}
	r.Keep()
}

// length checks that an editor contains a tour and knows where each city is, and sums it.
func length(t *testing.T, r *Editor) (sum float64) {
	t.Helper()
	for i, city := range r.Order {
		if int(r.position[city]) != i {
			t.Fatalf("the order %v does not go with the places %v", r.Order, r.position)
		}
		sum += r.graph.Distance(city, r.Order[(i+1)%len(r.Order)])
	}
	return sum
}

// kick moves a random segment, and returns how much longer the editor says that it has become.
func kick(r *Editor, random *repro.Stream) float64 {
	n := len(r.Order)
	at := func(i int) int32 { return r.Order[i%n] }
	start := random.Below(n)
	first := 1 + random.Below(n-1)
	return r.Insert(at(start), at(start+1), at(start+first), at(start+first+random.Below(n-first)))
}

func sameTour(a, b *Editor) bool {
	return !slices.ContainsFunc(
		a.Order,
		func(city int32) bool { return !a.sameAdjacent(a.Adjacent(city), b.Adjacent(city)) },
	)
}

func TestAKickAndItsRepairAreAccountedForAndCanBeUndoneOrRepeated(t *testing.T) {
	changed := 0
	forManyEditors(t, func(r *Editor, random *repro.Stream) {
		other := NewEditor(r.graph)
		other.Load(&r.Tour)
		for onceAround := range 10 {
			order := slices.Clone(r.Order)
			before := length(t, r)
			longer := r.Repair(kick(r, random)+kick(r, random), Effort{opt(r, onceAround/2), onceAround})
			if after := length(t, r); !solvertest.Close(before+longer, after) {
				t.Fatalf("from %v to %v, but reported as %+v", before, after, longer)
			}
			change := r.Change()
			if change == nil || onceAround%2 == 0 {
				r.Undo()
				if !slices.Equal(r.Order, order) || length(t, r) != before {
					t.Fatalf("undoing gave %v, want %v", r.Order, order)
				}
				continue
			}
			r.Keep()
			changed++
			if !other.Apply(change) || !sameTour(r, other) || other.Apply(change) {
				t.Fatalf("the change gave %v, want %v, and only once", other.Order, r.Order)
			}
		}
	})
	if changed < 300 {
		t.Errorf("only %d changes were tried", changed)
	}
}

func TestBruteForceFindsNoThreeOptMoveThatWasMissed(t *testing.T) {
	const n = 8 // Few enough for the candidates to be all cities.
	for seed := range 40 {
		for _, source := range []string{fmt.Sprintf("random:%d:%d", n, seed), solvertest.Asymmetric(t, n, 100+seed)} {
			r := shuffled(newGraph(t, source), new(repro.NewStream(uint64(seed))))
			for before := math.Inf(1); r.Length() < before; descend(r, Effort{opt(r, seed), 1}) {
				before = r.Length()
			}
			directions := func(rankRange []int32) [][]int32 {
				back := slices.Clone(rankRange)
				if r.graph.Symmetric {
					slices.Reverse(back)
				}
				return [][]int32{rankRange, back}
			}
			other := NewEditor(r.graph)
			for cuts := range n * n * n {
				i := cuts % n
				j := cuts / n % n
				k := cuts/n/n + 1
				if i >= j || j >= k {
					continue
				}
				for _, a := range directions(r.Order[i:j]) {
					for _, b := range directions(r.Order[j:k]) {
						for _, middle := range [][]int32{slices.Concat(a, b), slices.Concat(b, a)} {
							other.Order = slices.Concat(r.Order[:i], middle, r.Order[k:])
							if other.Length() < r.Length()-1e-9 {
								t.Fatalf("%s: %v is shorter than %v", source, other.Order, r.Order)
							}
						}
					}
				}
			}
		}
	}
}

func TestMixingNeverLengthensATourAndOftenBeatsBoth(t *testing.T) {
	for name, mix := range map[string]func(r *Editor, other *Tour, random *repro.Stream){
		"crossover": func(r *Editor, other *Tour, _ *repro.Stream) { r.Crossover(other) },
		"graft": func(r *Editor, other *Tour, random *repro.Stream) {
			r.TryABCycles(t.Context(), other, Effort{}, random)
		},
	} {
		wins := 0
		forManyEditors(t, func(r *Editor, random *repro.Stream) {
			other := NewEditor(r.graph)
			for range 5 { // Two relatives, each of which has had a change of its own.
				other.Load(&r.Tour)
				kick(r, random)
				kick(other, random)
				before := length(t, r)
				mix(r, &other.Tour, random)
				if after := length(t, r); after > before+1e-9 {
					t.Fatalf("%s went from %v to %v", name, before, after)
				} else if after < min(before, length(t, other))-1e-9 {
					wins++
				}
			}
		})
		if wins < 100 {
			t.Errorf("%s beat both tours only %d times", name, wins)
		}
	}
}

func TestPatchingJoinsCyclesAtTheCostThatItReports(t *testing.T) {
	patched := 0
	forManyEditors(t, func(r *Editor, random *repro.Stream) {
		other := shuffled(r.graph, random)
		before := length(t, r)
		if r.has(other.Adjacent(0), 0, r.Adjacent(0)[0]) {
			return
		}
		p := r.findABCycle(&other.Tour, 0, random)
		if r.trace(p.change) > 1 {
			patched++
		}
		if added := r.patch(); !math.IsInf(added, 1) {
			r.commit(r.paths[0])
			if !solvertest.Close(length(t, r), before+p.added-p.removed+added) {
				t.Fatalf("from %v to %v, but reported as %+v", before, length(t, r), p.added-p.removed+added)
			}
		}
	})
	if patched < 50 {
		t.Errorf("only %d changes needed a patch", patched)
	}
}
