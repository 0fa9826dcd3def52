package colony

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// AS is Ant System, as equations 1 and 2 of Dorigo and Gambardella (1997) give it.
var AS = algorithm(core.Algorithm{
	Name: "as", Title: "Ant System",
	Summary:    "every ant lays pheromone; every trail evaporates",
	Parameters: asParameters(core.WithDefault(evaporation, 0.5), antPerCity),
}, rules{tau0: asInitialTrail, iteration: afterTours(asUpdate)})

var antPerCity = core.Derived(core.WithDefault(antCount, 50), "n if that is less",
	func(_ core.Values, cities int) float64 { return float64(min(cities, 50)) })

// asParameters returns the parameters of a descendant of Ant System, which uses the textbook's symbols.
func asParameters(evaporation, ants core.Parameter, own ...core.Parameter) []core.Parameter {
	return textbook(slices.Concat([]core.Parameter{evaporation, trailWeight, distanceWeight, core.WithDefault(exploitation, 0), ants},
		own, []core.Parameter{candidates, localSearch, improved, beyond}))
}

// textbook gives parameters the textbook's symbols.
func textbook(parameters []core.Parameter) []core.Parameter {
	for i, p := range parameters {
		if p.Textbook != "" {
			parameters[i].Symbol = p.Textbook
		}
	}
	return parameters
}

// afterTours returns the iteration of Ant System's family: the ants build their tours, and only then do trails change.
func afterTours(update func(c *colony, report *core.Report)) func(context.Context, *colony) (core.Report, error) {
	return func(ctx context.Context, c *colony) (core.Report, error) {
		report, err := c.sendAnts(ctx, nil, c.chosenPolish())
		if err == nil {
			update(c, &report)
		}
		return report, err
	}
}

// asInitialTrail is τ0 = m/Lnn.
func asInitialTrail(c *colony) float64 { return c.values.Of(&antCount) * c.inverse(c.lnn) }

// asUpdate is τ ← (1 − ρ)·τ + Σ 1/Lk, over the ants k whose tours use the edge.
func asUpdate(c *colony, _ *core.Report) {
	c.evaporate()
	for k := range c.tours {
		c.trails.depositBy(&c.ants[k], c.inverse(c.lengths[k]))
	}
}

// evaporate is τ ← (1 − ρ)·τ, for every edge.
func (c *colony) evaporate() { c.trails.rescale(1-c.values.Of(&evaporation), leastTau, math.Inf(1)) }
