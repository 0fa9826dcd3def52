package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// AntQ is [ACS] with the local update of Q-learning (Dorigo and Gambardella, 1997, section III-C).
//
// That paper gives no γ; the default is 0.3.
var AntQ = algorithm(core.Algorithm{
	Name: "antq", Title: "Ant-Q",
	Summary:     "acs whose local update looks one step ahead",
	Parameters:  slices.DeleteFunc(acsParameters(discount), func(p core.Parameter) bool { return p.Name == localForm.Name }),
	WearsTrails: true,
}, rules{tau0: acsInitialTrail, iteration: antQIteration})

var discount = core.Parameter{
	Name: "discount", Label: "discount", Symbol: "γ", Default: 0.3, Max: 1, Step: 0.05,
	Meaning: "How much the best next edge counts for this one.",
}

func antQIteration(ctx context.Context, c *colony) (core.Report, error) {
	return c.acsLoop(ctx, qUpdate(c.values.Of(&localDecay), c.values.Of(&discount)))
}

// qUpdate is equation 5 with Δτ = γ·max τ(s, z), over the cities z still unvisited from the city s just reached.
func qUpdate(rho, gamma float64) localRule {
	return func(c *colony, ants []ant) {
		for k := range ants {
			c.trails.blend(ants[k].move, max(gamma*c.trails.richestOpen(&ants[k]), leastTau), rho)
		}
	}
}

// richestOpen returns the most pheromone on an edge from an ant's city to an unvisited one, or 0 if none is left.
func (t *trails) richestOpen(a *ant) (most float64) {
	unstored := len(a.Unvisited())
	for id := range t.edgesFrom(a.to) {
		if a.Open[t.to[id]] != 0 {
			most = max(most, t.edges[id].tau)
			unstored = unstored - 1
		}
	}
	if unstored > 0 {
		return max(most, t.background)
	}
	return most
}
