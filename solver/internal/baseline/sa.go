package baseline

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// SA is simulated annealing with geometric cooling. A move reverses a random segment.
// On an asymmetric instance it swaps two segments. Each move tried counts as a tour built.
var SA = core.Algorithm{
	Name:       "sa",
	Title:      "Simulated annealing",
	Summary:    "random changes; bad ones pass less as it cools",
	Parameters: []core.Parameter{temperature, cooling, movesPerCity},
	Gauge:      &core.Gauge{Name: "Temperature", Meaning: "in average edge lengths"},
	MaxCities:  maxCities,
	New: func(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
		a := &annealing{base: newBase(g, values, seed), remaining: 1}
		a.meanEdge = g.NearestNeighbourLength() / float64(g.N)
		a.tour = a.random.Permutation(g.N)
		return a, nil
	},
}

var (
	temperature = core.Parameter{
		Name: "temperature", Label: "temperature", Symbol: "T0", Default: 1, Max: 1000, Usual: 5, Step: 0.25,
		Meaning: "The heat before cooling, in average edge lengths.",
	}
	cooling = core.Parameter{
		Name: "cooling", Label: "cooling", Default: 0.005, Max: 0.5, Usual: 0.05, Step: 0.0025,
		Meaning: "The share of the heat lost in each iteration.",
	}
	movesPerCity = core.Parameter{
		Name: "moves", Label: "moves", Default: 20, Min: 1, Max: 10_000, Usual: 200, Step: 5, Whole: true,
		Meaning: "How many changes an iteration tries for each city.",
	}
)

type annealing struct {
	base
	tour      []int32
	meanEdge  float64 // The mean length of an edge in a nearest-neighbour tour.
	remaining float64 // The temperature, as a share of the initial one.
}

func (a *annealing) Step(ctx context.Context) (core.Report, error) {
	t := a.values.Of(&temperature) * a.remaining
	moves := a.values.Int(&movesPerCity) * a.graph.N
	for i := range moves {
		if i%1024 == 0 && interrupt.Check(ctx) != nil {
			return core.Report{}, ctx.Err()
		}
		a.tryMove(t * a.meanEdge)
	}
	a.remaining = max(a.remaining*(1-a.values.Of(&cooling)), 1e-12)
	report := a.evaluateOne(a.tour)
	report.Tours = moves
	report.Gauge = t
	return report, nil
}

// accepts is the Metropolis rule: a move that lengthens the tour by Δ is made with probability e^(−Δ/T).
func (a *annealing) accepts(delta, t float64) bool {
	if delta <= 0 {
		return true
	}
	return delta < 40*t && a.random.Float() < repro.Exp(-delta/t) // Beyond 40·T the probability is too small to draw.
}

// tryMove considers one move: to reverse tour[i:j], or to swap tour[i:cut] and tour[cut:j].
func (a *annealing) tryMove(t float64) {
	n := a.graph.N
	d := a.graph.Distance
	tour := a.tour
	i, j := cutPoints(&a.random, n)
	if j-i < 2 || j-i == n {
		return
	}
	before := tour[(i+n-1)%n]
	first := tour[i]
	last := tour[j-1]
	after := tour[j%n]
	removed := d(before, first) + d(last, after)
	if a.graph.Symmetric {
		added := d(before, last) + d(first, after)
		if a.accepts(added-removed, t) {
			slices.Reverse(tour[i:j])
		}
		return
	}
	cut := i + 1 + a.random.Below(j-i-1)
	added := d(before, tour[cut]) + d(last, first) + d(tour[cut-1], after)
	if a.accepts(added-removed-d(tour[cut-1], tour[cut]), t) {
		slices.Reverse(tour[i:cut])
		slices.Reverse(tour[cut:j])
		slices.Reverse(tour[i:j])
	}
}

func (a *annealing) Latest() [][]int32 { return [][]int32{a.tour} }

func (a *annealing) Clone() core.Solver {
	clone := *a
	clone.base = a.clone()
	clone.tour = slices.Clone(a.tour)
	return &clone
}
