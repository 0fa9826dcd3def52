package baseline

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// EP is evolutionary programming: each tour has one mutated child. Then each parent and each child
// is compared with some random opponents, and those with the most wins survive.
var EP = core.Algorithm{
	Name:       "ep",
	Title:      "Evolutionary programming",
	Summary:    "mutation and selection, without crossover",
	Parameters: []core.Parameter{core.WithDefault(tournament, 10), populationSize},
	Gauge:      diversity,
	MaxCities:  maxCities,
	New:        evolve(mutateAndCompete),
}

func mutateAndCompete(e *evolution, size int) (survivors population) {
	pool := population{slices.Clone(e.tours), slices.Clone(e.lengths)}
	for i := range size {
		child := slices.Clone(e.tours[i%len(e.tours)])
		e.mutate(child)
		pool.add(e.graph, child)
	}
	wins := make([]int, len(pool.tours))
	order := make([]int, len(pool.tours))
	for i, length := range pool.lengths {
		order[i] = i
		for range e.values.Int(&tournament) {
			if length <= pool.lengths[e.random.Below(len(wins))] {
				wins[i]++
			}
		}
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(wins[b]-wins[a], cmp.Compare(pool.lengths[a], pool.lengths[b]), a-b)
	})
	for _, i := range order[:size] {
		survivors.keep(pool, i)
	}
	return survivors
}
