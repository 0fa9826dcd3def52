package colony

import (
	"context"

	"github.com/antscope/antscope/solver/internal/core"
)

// ACS is Ant Colony System, from Dorigo and Gambardella, "Ant Colony System: A
// Cooperative Learning Approach to the Traveling Salesman Problem" (1997), section III.
//
// It departs from the paper in having a trail weight, which the paper fixes at 1.
var ACS = core.Algorithm{
	Name: "acs", Title: "Ant Colony System",
	Summary:    "ants wear trails down; the best tour is reinforced",
	Parameters: acsParameters,
	Pheromone:  true,
	New:        rules{acsInitialTrail, acsIteration}.new,
}

var acsParameters = []core.Parameter{
	exploitation, localDecay, evaporation, distanceWeight, antCount, trailWeight, candidates,
}

// acsInitialTrail is τ0 = 1/(n·Lnn).
func acsInitialTrail(c *colony) float64 { return c.inverse(c.lnn) / float64(c.graph.N) }

// acsIteration is the outer loop of the paper's figure 3.
func acsIteration(ctx context.Context, c *colony) (core.Report, error) {
	if err := c.buildTours(ctx, localUpdate(c.values.Of(&localDecay), c.tau0)); err != nil {
		return core.Report{}, err
	}
	report := c.judge()
	c.globalUpdate(c.Best(), c.BestLength())
	return report, nil
}

// localUpdate is equation 5, for an edge just crossed: τ ← (1 − ρ)·τ + ρ·Δτ, where Δτ = τ0.
func localUpdate(rho, delta float64) localRule {
	return func(c *colony, ants []ant) {
		for k := range ants {
			c.trails.blend(ants[k].move, delta, rho)
		}
	}
}

// globalUpdate is equation 4, for the edges of one tour and no others: τ ← (1 − α)·τ + α/L.
func (c *colony) globalUpdate(tour []int32, length float64) {
	alpha, delta := c.values.Of(&evaporation), c.inverse(length)
	for m := range c.trails.movesOf(tour) {
		c.trails.blend(m, delta, alpha)
	}
}
