package colony

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// maxEdges is the most entries, each some tens of bytes, that the candidate lists may take.
const maxEdges = 25_000_000

// The parameters that colonies share, with the symbols and defaults of Ant Colony System.
var (
	exploitation = core.WithDefault(core.Exploitation, 0.9)
	localDecay   = core.Parameter{
		Name: "local-decay", Label: "local decay", Symbol: "ρ", Textbook: "ξ",
		Default: 0.1, Max: 1, Step: 0.05,
		Meaning: "How much each ant wears down the trail it takes.",
	}
	evaporation    = withSymbol(core.Evaporation, "α")
	distanceWeight = core.WithDefault(core.DistanceWeight, 2)
	trailWeight    = withSymbol(core.TrailWeight, "")
	antCount       = core.Ants
	candidates     = core.WithSizeCheck(core.WithMemory(core.Parameter{
		Name: "candidates", Label: "candidates", Symbol: "cl", Textbook: "cl",
		Default: 15, Max: 1000, Usual: 50, Step: 1, Whole: true,
		Meaning: "How many near cities an ant tries first; 0 is all.",
	}, listBytes), checkListMemory)
)

// checkListMemory checks that candidate lists of length k fit in memory.
func checkListMemory(k float64, cities int) error {
	limit := maxEdges / cities
	if cities-1 > limit && (k == 0 || int(k) > limit) {
		return fmt.Errorf("candidates %v needs too much memory on %d cities; use 1 to %d", k, cities, min(limit, 1000))
	}
	return nil
}

// listBytes returns the memory of one city's list of k candidates.
func listBytes(k float64, cities int) float64 {
	const perEdge = 46
	if k == 0 {
		return perEdge * float64(cities)
	}
	return perEdge * k
}

func withSymbol(p core.Parameter, symbol string) core.Parameter {
	p.Symbol = symbol
	return p
}

// withTextbookSymbols gives parameters the symbols of Dorigo and Stützle, "Ant Colony Optimization" (2004).
func withTextbookSymbols(parameters []core.Parameter) []core.Parameter {
	for i, p := range parameters {
		if p.Textbook != "" {
			parameters[i].Symbol = p.Textbook
		}
	}
	return parameters
}

// withDefaults gives some parameters other defaults, which are written as on the command line.
func withDefaults(parameters []core.Parameter, defaults map[string]string) []core.Parameter {
	for i, p := range parameters {
		if value, err := p.Parse(defaults[p.Name]); err == nil {
			parameters[i].Default = value
		}
	}
	return parameters
}

// without removes one parameter.
func without(parameters []core.Parameter, unwanted core.Parameter) []core.Parameter {
	return slices.DeleteFunc(parameters, func(p core.Parameter) bool { return p.Name == unwanted.Name })
}
