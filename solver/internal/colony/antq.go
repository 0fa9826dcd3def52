package colony

import (
	"context"

	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
)

// AntQ is [ACS] with the local update of Q-learning (Dorigo and Gambardella, 1997, section III-C).
//
// That paper gives no γ; the default is 0.3.
var AntQ = algorithm(core.Algorithm{
	Name:           "antq",
	Title:          "Ant-Q",
	Summary:        "acs whose local update looks one step ahead",
	Parameters:     without(acsParameters(discount), localForm),
	HasLocalUpdate: true,
}, rules{tau0: acsTau0, iteration: antQIteration})

var discount = core.Parameter{
	Name: "discount", Label: "discount", Symbol: "γ", Default: 0.3, Max: 1, Step: 0.05,
	Meaning: "How much the best next edge counts for this one.",
}

func antQIteration(ctx context.Context, c *colony) (core.Report, error) {
	rho := c.values.Of(&localDecay)
	gamma := c.values.Of(&discount)
	return acsIterationWith(ctx, c, antQLocalUpdate(rho, gamma))
}

// antQLocalUpdate is equation 5, τ ← (1 − ρ)·τ + ρ·Δτ, with Δτ = γ·max τ(s, z).
// Here s is the city that the ant has just reached, and z is any city that it has not yet visited.
func antQLocalUpdate(rho, gamma float64) localUpdate {
	return func(c *colony, ants []trail.Ant) {
		for k := range ants {
			deltaTau := gamma * c.trails.MaxTauToUnvisited(&ants[k])
			c.trails.Blend(ants[k].Move, rho, max(deltaTau, trail.MinTau))
		}
	}
}
