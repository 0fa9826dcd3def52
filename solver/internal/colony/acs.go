package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// ACS is Ant Colony System, from Dorigo and Gambardella, "Ant Colony System: A
// Cooperative Learning Approach to the Traveling Salesman Problem" (1997), section III.
//
// It departs from the paper in having a trail weight, which the paper fixes at 1.
var ACS = algorithm(core.Algorithm{
	Name: "acs", Title: "Ant Colony System",
	Summary:     "ants wear trails down; the best tour is reinforced",
	Parameters:  acsParameters(),
	WearsTrails: true,
}, rules{tau0: acsInitialTrail, iteration: acsIteration})

// The variations that the paper tries.
var (
	localForm   = core.Choice("local-update", "local update", "What a crossed edge's pheromone decays towards.", "tau0", "zero", "none")
	depositor   = core.Choice("deposit", "deposit", "Reinforce the best tour so far, or the iteration's.", "best", "iteration")
	sequential  = core.Switch("sequential", "sequential", "Each ant finishes before the next one starts.")
	noPheromone = core.Switch("no-pheromone", "no pheromone", "Trails never change, so ants cannot cooperate.")
)

const (
	towardsTau0 = iota
	towardsZero
)

// acsParameters returns the parameters of a descendant of ACS that adds some of its own.
func acsParameters(own ...core.Parameter) []core.Parameter {
	return slices.Concat([]core.Parameter{exploitation, localDecay, evaporation, distanceWeight, antCount}, own,
		[]core.Parameter{trailWeight, candidates, localSearch, improved, localForm, depositor, sequential, noPheromone, beyond})
}

// acsInitialTrail is τ0 = 1/(n·Lnn).
func acsInitialTrail(c *colony) float64 { return c.inverse(c.lnn) / float64(c.graph.N) }

func acsIteration(ctx context.Context, c *colony) (core.Report, error) {
	switch rho := c.values.Of(&localDecay); c.values.Int(&localForm) {
	case towardsTau0:
		return c.acsLoop(ctx, localUpdate(rho, c.tau0))
	case towardsZero:
		return c.acsLoop(ctx, localUpdate(rho, leastTau))
	default:
		return c.acsLoop(ctx, nil)
	}
}

// acsLoop is one round of the outer loop in the paper's figure 3.
func (c *colony) acsLoop(ctx context.Context, local localRule) (core.Report, error) {
	if c.values.On(&noPheromone) {
		return c.sendAnts(ctx, nil, c.chosenPolish())
	}
	report, err := c.sendAnts(ctx, local, c.chosenPolish())
	if err != nil {
		return report, err
	}
	if c.values.On(&depositor) {
		c.globalUpdate(c.iterationBest())
	} else {
		c.globalUpdate(c.Best(), c.BestLength())
	}
	return report, nil
}

// localUpdate is equation 5, for an edge just crossed: τ ← (1 − ρ)·τ + ρ·Δτ, where Δτ is τ0 or 0.
func localUpdate(rho, delta float64) localRule {
	return func(c *colony, ants []ant) { c.trails.blendEach(ants, delta, rho) }
}

// globalUpdate is equation 4, for the edges of one tour and no others: τ ← (1 − α)·τ + α/L.
func (c *colony) globalUpdate(tour []int32, length float64) {
	c.trails.blendTour(tour, c.inverse(length), c.values.Of(&evaporation))
}
