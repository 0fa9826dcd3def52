package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
)

// ACS is Ant Colony System, from Dorigo and Gambardella, "Ant Colony System: A
// Cooperative Learning Approach to the Traveling Salesman Problem" (1997), section III.
//
// Ants mostly take the most attractive edge (transition.go). An ant removes some pheromone from each edge that it
// crosses, so the following ants try other edges. After each iteration only the best tour gains pheromone.
//
// This file has the paper's symbols: ρ is the local decay, and α the evaporation.
// It departs from the paper in having a trail weight, which the paper fixes at 1.
var ACS = algorithm(core.Algorithm{
	Name:           "acs",
	Title:          "Ant Colony System",
	Summary:        "ants wear trails down; the best tour is reinforced",
	Parameters:     acsParameters(),
	HasLocalUpdate: true,
}, rules{tau0: acsTau0, iteration: acsIteration})

// acsTau0 is τ0 = 1/(n·Lnn), for n cities whose nearest-neighbour tour has length Lnn.
func acsTau0(c *colony) float64 { return c.oneOver(c.lnn) / float64(c.graph.N) }

// acsIteration is one pass through the outer loop of the paper's figure 3.
func acsIteration(ctx context.Context, c *colony) (core.Report, error) {
	return acsIterationWith(ctx, c, chosenLocalUpdate(c))
}

// acsIterationWith is that iteration with any local update.
func acsIterationWith(ctx context.Context, c *colony, update localUpdate) (core.Report, error) {
	if c.values.On(&noPheromone) {
		update = nil
	}
	if err := c.buildTours(ctx, update); err != nil {
		return core.Report{}, err
	}
	if err := c.improveTours(ctx, c.chosenSearch()); err != nil { // By default there is no local search.
		return core.Report{}, err
	}
	report := c.evaluateTours()
	tour, length := acsDepositingTour(c)
	acsGlobalUpdate(c, tour, length)
	return report, nil
}

// acsLocalUpdate is equation 5, for each edge that an ant has just crossed: τ ← (1 − ρ)·τ + ρ·Δτ.
func acsLocalUpdate(rho, deltaTau float64) localUpdate {
	return func(c *colony, ants []trail.Ant) { c.trails.BlendLatestMoves(ants, rho, deltaTau) }
}

// acsGlobalUpdate is equation 4, for the edges of one tour and no others: τ ← (1 − α)·τ + α·(1/L).
func acsGlobalUpdate(c *colony, tour []int32, length float64) {
	if c.values.On(&noPheromone) {
		return
	}
	alpha := c.values.Of(&evaporation)
	c.trails.BlendTour(tour, alpha, c.oneOver(length))
}

// chosenLocalUpdate has Δτ = τ0, unless one of the other forms in section III-C is asked for.
func chosenLocalUpdate(c *colony) localUpdate {
	rho := c.values.Of(&localDecay)
	switch c.values.Int(&localForm) {
	case towardsTau0:
		return acsLocalUpdate(rho, c.tau0)
	case towardsZero:
		return acsLocalUpdate(rho, trail.MinTau)
	default:
		return nil
	}
}

// acsDepositingTour is the best tour so far, unless the iteration's best is asked for (section III-B).
func acsDepositingTour(c *colony) (tour []int32, length float64) {
	if c.values.Int(&depositor) == iterationBestDeposits {
		return c.iterationBest()
	}
	return c.Best(), c.BestLength()
}

// The variations that the paper tries.
var (
	localForm = core.Choice("local-update", "local update", "What a crossed edge's pheromone decays towards.",
		"tau0", "zero", "none")
	depositor = core.Choice("deposit", "deposit", "Reinforce the best tour so far, or the iteration's.",
		"best", "iteration")
	sequential  = core.Switch("sequential", "sequential", "Each ant finishes before the next one starts.")
	noPheromone = core.Switch("no-pheromone", "no pheromone", "Trails never change, so ants cannot cooperate.")
)

// The indexes of those choices.
const (
	towardsTau0           = 0
	towardsZero           = 1
	iterationBestDeposits = 1
)

// acsParameters returns the parameters of ACS, with those that an algorithm based on it adds.
func acsParameters(own ...core.Parameter) []core.Parameter {
	return slices.Concat(
		[]core.Parameter{exploitation, localDecay, evaporation, distanceWeight, antCount},
		own,
		[]core.Parameter{trailWeight, candidates, localSearch, improved},
		[]core.Parameter{localForm, depositor, sequential, noPheromone, beyond},
	)
}
