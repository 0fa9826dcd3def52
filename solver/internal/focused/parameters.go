package focused

import (
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
)

// The parameters that every colony has, with the textbook's symbols.
var (
	evaporation    = core.WithDefault(core.Evaporation, 0.2)
	trailWeight    = core.TrailWeight
	distanceWeight = core.DistanceWeight
	exploitation   = core.Exploitation
	antCount       = core.Derived(core.Parameter{
		Name: "ants", Label: "ants", Symbol: "m", Textbook: "m",
		Default: 16, Min: 1, Max: 10_000, Usual: 500, Step: 4, Whole: true,
		Meaning: "How many tours each iteration builds.",
	}, "n/10 if that is more, up to 320", func(_ core.Values, cities int) float64 {
		return float64(min(max(cities/10, 16), 320))
	})
	noPheromone = core.Switch("no-pheromone", "no pheromone", "Trails never change, so ants cannot cooperate.")
)

// Its own parameters.
var (
	newEdges = core.Derived(core.Parameter{
		Name: "new-edges", Label: "new edges", Default: 5, Min: 1, Max: 50, Usual: 12, Step: 1, Whole: true,
		Meaning: "How often an ant leaves the tour it started from.",
	}, "10 above 5,000 cities", bySize(5, 10))
	searchDepth = core.Parameter{
		Name: "search-depth", Label: "search depth", Default: 30, Max: kopt.MaxDepth, Step: 1, Whole: true,
		Meaning: "How many k-opt steps one move may chain; 0 is none.",
	}
	slack = core.Derived(core.Parameter{
		Name: "slack", Label: "slack", Default: 0.2, Max: 10, Usual: 2, Step: 0.05,
		Meaning: "How much worse a kept tour may be, in local edges.",
	}, "0.8 above 5,000 cities", bySize(0.2, 0.8))
)

// bySize returns a default that depends on whether the teams have a source each or share one.
func bySize(own, shared float64) func(core.Values, int) float64 {
	return func(_ core.Values, cities int) float64 {
		if cities > maxForOwnSources {
			return shared
		}
		return own
	}
}
