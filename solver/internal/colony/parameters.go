package colony

import (
	"fmt"

	"github.com/antscope/antscope/solver/internal/core"
)

// The most entries, each some tens of bytes, that the ants or the candidate lists may take.
const (
	maxAntCities = 100_000_000
	maxEdges     = 25_000_000
)

// The parameters that colonies share, with the symbols and defaults of Ant Colony System.
var (
	exploitation = core.Parameter{
		Name: "q0", Label: "exploitation", Symbol: "q0", Textbook: "q0",
		Default: 0.9, Max: 1, Step: 0.05,
		Meaning: "How often an ant takes the best edge, not a draw.",
	}
	localDecay = core.Parameter{
		Name: "local-decay", Label: "local decay", Symbol: "ρ", Textbook: "ξ",
		Default: 0.1, Max: 1, Step: 0.05,
		Meaning: "How much each ant wears down the trail it takes.",
	}
	evaporation = core.Parameter{
		Name: "evaporation", Label: "evaporation", Symbol: "α", Textbook: "ρ",
		Default: 0.1, Max: 1, Step: 0.05,
		Meaning: "How fast old pheromone gives way to new.",
	}
	distanceWeight = core.Parameter{
		Name: "distance-weight", Label: "distance weight", Symbol: "β", Textbook: "β",
		Default: 2, Max: 50, Usual: 10, Step: 0.5,
		Meaning: "How strongly ants prefer short edges.",
	}
	trailWeight = core.Parameter{
		Name: "trail-weight", Label: "trail weight", Textbook: "α",
		Default: 1, Max: 10, Usual: 5, Step: 0.25,
		Meaning: "How strongly ants prefer edges rich in pheromone.",
	}
	antCount = core.Limited(core.Parameter{
		Name: "ants", Label: "ants", Symbol: "m", Textbook: "m",
		Default: 10, Min: 1, Max: 10_000, Usual: 100, Step: 1, Whole: true,
		Meaning: "How many tours each iteration builds.",
	}, func(m float64, cities int) error {
		if most := maxAntCities / cities; int(m) > most {
			return fmt.Errorf("%v ants need too much memory on %d cities; use at most %d", m, cities, most)
		}
		return nil
	})
	candidates = core.Limited(core.Parameter{
		Name: "candidates", Label: "candidates", Symbol: "cl", Textbook: "cl",
		Default: 15, Max: 1000, Usual: 50, Step: 1, Whole: true,
		Meaning: "How many near cities an ant tries first; 0 is all.",
	}, func(k float64, cities int) error {
		if most := maxEdges / cities; cities-1 > most && (k == 0 || int(k) > most) {
			return fmt.Errorf("candidates %v needs too much memory on %d cities; use 1 to %d", k, cities, min(most, 1000))
		}
		return nil
	})
)
