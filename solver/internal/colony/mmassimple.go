package colony

import "github.com/antscope/antscope/solver/internal/core"

// MMASSimple is the short form of MAX-MIN Ant System in figure 8 of its introduction for students.
//
// That text does not say when the limits are enforced; here it is after each
// deposit. Its "evaporationRate" of 0.8 is what is kept, so the evaporation is 0.2.
var MMASSimple = algorithm(core.Algorithm{
	Name:       "mmas-simple",
	Title:      "Simple MAX-MIN Ant System",
	Summary:    "mmas with fixed limits and no resets",
	Parameters: asParameters(core.WithDefault(evaporation, 0.2), antCount, trailRatio),
	Stall:      200,
}, rules{tau0: simpleTau0, iteration: asIteration(simpleUpdate)})

var trailRatio = core.Parameter{
	Name: "trail-ratio", Label: "trail ratio", Default: 64, Min: 1, Max: 1e9, Usual: 512, Step: 8,
	Meaning: "How many times τmin the upper limit τmax is.",
}

// simpleTau0 is τ0 = 1, in the instance's own units.
func simpleTau0(c *colony) float64 { return c.oneOver(1) }

// simpleUpdate is τ ← (1 − ρ)·τ + 1/L for the edges of the iteration's best tour, and τ ← (1 − ρ)·τ for all others.
// Then τ is limited to the range from τmin = τmax/64 to τmax = 1/L*.
func simpleUpdate(c *colony, report *core.Report) {
	tour, length := c.iterationBest()
	tauMax := c.oneOver(report.Best)
	tauMin := tauMax / c.values.Of(&trailRatio)
	c.trails.EvaporateAndDeposit(c.values.Of(&evaporation), tour, c.oneOver(length), tauMin, tauMax)
}
