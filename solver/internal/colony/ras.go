package colony

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// RAS is the rank-based Ant System: only the best few ants deposit, and a better ant deposits more.
var RAS = algorithm(core.Algorithm{
	Name:       "ras",
	Title:      "Rank-based Ant System",
	Summary:    "only the best few ants lay pheromone, by rank",
	Parameters: asParameters(evaporation, oneAntPerCity, ranks),
}, rules{tau0: asTau0, iteration: asIteration(rankedUpdate)})

var ranks = core.Parameter{
	Name: "ranks", Label: "ranks", Symbol: "w", Default: 6, Min: 1, Max: 1000, Usual: 25, Step: 1, Whole: true,
	Meaning: "How many tours deposit, the best so far included.",
}

// rankedUpdate is τ ← (1 − ρ)·τ + Σ (w − r)/Lr + w/L*. The sum is over the ants of rank r < w whose tours use the edge.
// The last term is only for the edges of the best tour so far.
func rankedUpdate(c *colony, report *core.Report) {
	c.trails.Evaporate(c.values.Of(&evaporation))
	w := c.values.Int(&ranks)
	ranked := antsByTourLength(c)
	for r := 1; r < w && r <= len(ranked); r++ {
		k := ranked[r-1]
		c.trails.DepositByAnt(&c.ants[k], float64(float64(w-r)*c.oneOver(c.lengths[k])))
	}
	c.trails.Deposit(c.Best(), float64(float64(w)*c.oneOver(report.Best)))
}

// antsByTourLength returns the numbers of the ants, the one with the shortest tour first.
func antsByTourLength(c *colony) []int {
	ants := make([]int, len(c.tours))
	for k := range ants {
		ants[k] = k
	}
	slices.SortStableFunc(ants, func(a, b int) int { return cmp.Compare(c.lengths[a], c.lengths[b]) })
	return ants
}
