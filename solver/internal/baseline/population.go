package baseline

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

var (
	populationSize = core.WithTourMemory(core.Parameter{
		Name: "population", Label: "population", Default: 100, Min: 2, Max: 5000, Usual: 500, Step: 10, Whole: true,
		Meaning: "How many tours each generation holds.",
	}, 4)
	tournament = core.Parameter{
		Name: "tournament", Label: "tournament", Default: 3, Min: 1, Max: 100, Usual: 20, Step: 1, Whole: true,
		Meaning: "How many rivals a tour meets; more is harsher.",
	}
	diversity = &core.Gauge{Name: "Diversity", Meaning: "edges that two tours differ in"}
)

// A population is the tours of one generation. A tour is never changed once it is in one.
type population struct {
	tours   [][]int32
	lengths []float64
}

func (p *population) add(g *graph.Graph, tour []int32) {
	yield.Now()
	p.tours = append(p.tours, tour)
	p.lengths = append(p.lengths, g.Length(tour))
}

func (p *population) keep(from population, i int) {
	p.tours = append(p.tours, from.tours[i])
	p.lengths = append(p.lengths, from.lengths[i])
}

// diversity returns the mean share of its edges that a tour lacks in another, over a sample of pairs.
func (p *population) diversity(g *graph.Graph) float64 {
	pairs := min(len(p.tours)/2, 10)
	shared := 0.0
	for i := range pairs {
		one := core.NewBestSoFar(g)
		other := len(p.tours) - 1 - i
		one.Offer(p.tours[i], 0)
		shared += one.Similarity(p.tours[other])
	}
	return 1 - shared/float64(pairs)
}

// An evolution is a solver that breeds one generation an iteration.
type evolution struct {
	base
	population
	breed func(e *evolution, size int) population
}

func evolve(breed func(*evolution, int) population) core.Constructor {
	return func(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
		return &evolution{base: newBase(g, values, seed), breed: breed}, nil
	}
}

func (e *evolution) Step(ctx context.Context) (core.Report, error) {
	if err := interrupt.Check(ctx); err != nil {
		return core.Report{}, err
	}
	size := e.values.Int(&populationSize)
	if e.tours == nil {
		for range size {
			e.add(e.graph, e.random.Permutation(e.graph.N))
		}
	} else {
		e.population = e.breed(e, size)
	}
	report := e.Evaluate(e.tours, e.lengths)
	report.Gauge = e.diversity(e.graph)
	return report, nil
}

func (e *evolution) Latest() [][]int32 { return e.tours }

func (e *evolution) Clone() core.Solver {
	clone := *e
	clone.base = e.clone()
	return &clone
}

// cutPoints returns two random positions i ≤ j in a tour of n cities.
func cutPoints(random *repro.Stream, n int) (i, j int) {
	i = random.Below(n + 1)
	j = random.Below(n + 1)
	return min(i, j), max(i, j)
}

// mutate reverses a random segment of a tour. On an asymmetric instance it swaps two adjacent segments.
func (b *base) mutate(tour []int32) {
	i, j := cutPoints(&b.random, len(tour))
	slices.Reverse(tour[i:j])
	if !b.graph.Symmetric {
		cut := i + b.random.Below(j-i+1)
		slices.Reverse(tour[i:cut])
		slices.Reverse(tour[cut:j])
	}
}
