package colony

import "github.com/antscope/antscope/solver/internal/core"

// EAS is the elitist Ant System: [AS], with extra pheromone for the best tour so far.
var EAS = algorithm(core.Algorithm{
	Name:       "eas",
	Title:      "Elitist Ant System",
	Summary:    "as, with extra pheromone on the best tour",
	Parameters: asParameters(core.WithDefault(evaporation, 0.5), oneAntPerCity, elitism),
}, rules{tau0: asTau0, iteration: asIteration(elitistUpdate)})

var elitism = core.Derived(core.Parameter{
	Name: "elitism", Label: "elitism", Symbol: "e", Default: 50, Max: 10_000, Usual: 100, Step: 5,
	Meaning: "How many ants' worth the best tour gets on top.",
}, "the number of ants", func(others core.Values, _ int) float64 { return others.Of(&antCount) })

// elitistUpdate is the update of Ant System, and then τ ← τ + e/L* for the edges of the best tour so far.
func elitistUpdate(c *colony, report *core.Report) {
	asUpdate(c, report)
	e := c.values.Of(&elitism)
	c.trails.Deposit(c.Best(), float64(e*c.oneOver(report.Best)))
}
