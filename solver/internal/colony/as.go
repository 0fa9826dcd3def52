package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// AS is Ant System, as equations 1 and 2 of Dorigo and Gambardella (1997) give it.
//
// This file and those of the algorithms based on it have the textbook's symbols: ρ is the evaporation.
var AS = algorithm(core.Algorithm{
	Name:       "as",
	Title:      "Ant System",
	Summary:    "every ant lays pheromone; every trail evaporates",
	Parameters: asParameters(core.WithDefault(evaporation, 0.5), oneAntPerCity),
}, rules{tau0: asTau0, iteration: asIteration(asUpdate)})

// asIteration returns the iteration of Ant System and of the algorithms based on it.
// The ants build their tours, and only then does an update change the pheromone.
func asIteration(update func(c *colony, report *core.Report)) func(context.Context, *colony) (core.Report, error) {
	return func(ctx context.Context, c *colony) (core.Report, error) {
		if err := c.buildTours(ctx, nil); err != nil {
			return core.Report{}, err
		}
		if err := c.improveTours(ctx, c.chosenSearch()); err != nil {
			return core.Report{}, err
		}
		report := c.evaluateTours()
		update(c, &report)
		return report, nil
	}
}

// asTau0 is τ0 = m/Lnn.
func asTau0(c *colony) float64 { return c.values.Of(&antCount) * c.oneOver(c.lnn) }

// asUpdate is equation 2: τ ← (1 − ρ)·τ + Σ 1/Lk, over the ants k whose tours use the edge.
func asUpdate(c *colony, _ *core.Report) {
	c.trails.Evaporate(c.values.Of(&evaporation))
	for k := range c.tours {
		c.trails.DepositByAnt(&c.ants[k], c.oneOver(c.lengths[k]))
	}
}

var oneAntPerCity = core.Derived(core.WithDefault(antCount, 50), "n if that is less",
	func(_ core.Values, cities int) float64 { return float64(min(cities, 50)) })

// asParameters returns the parameters of Ant System, with those that an algorithm based on it adds.
func asParameters(evaporation, ants core.Parameter, own ...core.Parameter) []core.Parameter {
	return withTextbookSymbols(slices.Concat(
		[]core.Parameter{evaporation, trailWeight, distanceWeight, core.WithDefault(exploitation, 0), ants},
		own,
		[]core.Parameter{candidates, localSearch, improved, beyond},
	))
}
