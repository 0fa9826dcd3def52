package colony

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// RAS is the rank-based Ant System: only the best few ants deposit, and the better more.
var RAS = algorithm(core.Algorithm{
	Name: "ras", Title: "Rank-based Ant System",
	Summary:    "only the best few ants lay pheromone, by rank",
	Parameters: asParameters(evaporation, antPerCity, ranks),
}, rules{tau0: asInitialTrail, iteration: afterTours(rankedUpdate)})

var ranks = core.Parameter{
	Name: "ranks", Label: "ranks", Symbol: "w", Default: 6, Min: 1, Max: 1000, Usual: 25, Step: 1, Whole: true,
	Meaning: "How many tours deposit, the best so far included.",
}

// rankedUpdate is τ ← (1 − ρ)·τ + Σ (w − r)/Lr + w/L*, over the ants ranked r < w.
func rankedUpdate(c *colony, report *core.Report) {
	c.evaporate()
	order := make([]int, len(c.tours))
	for k := range order {
		order[k] = k
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(c.lengths[a], c.lengths[b]) })
	w := c.values.Int(&ranks)
	for i, k := range order[:min(w-1, len(order))] {
		c.trails.depositBy(&c.ants[k], float64(float64(w-(i+1))*c.inverse(c.lengths[k])))
	}
	c.trails.deposit(c.Best(), float64(float64(w)*c.inverse(report.Best)))
}
