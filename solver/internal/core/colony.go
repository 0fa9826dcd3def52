package core

import (
	"fmt"
)

// The parameters that every colony has, with the textbook's symbols. A colony gives them its own defaults.
var (
	Exploitation = Parameter{
		Name: "q0", Label: "exploitation", Symbol: "q0", Textbook: "q0", Max: 1, Step: 0.05,
		Meaning: "How often an ant takes the best edge, not a draw.",
	}
	Evaporation = Parameter{
		Name: "evaporation", Label: "evaporation", Symbol: "ρ", Textbook: "ρ", Default: 0.1, Max: 1, Step: 0.05,
		Meaning: "How fast old pheromone gives way to new.",
	}
	TrailWeight = Parameter{
		Name: "trail-weight", Label: "trail weight", Symbol: "α", Textbook: "α",
		Default: 1, Max: 10, Usual: 5, Step: 0.25,
		Meaning: "How strongly ants prefer edges rich in pheromone.",
	}
	DistanceWeight = Parameter{
		Name: "distance-weight", Label: "distance weight", Symbol: "β", Textbook: "β",
		Default: 1, Max: 50, Usual: 10, Step: 0.5,
		Meaning: "How strongly ants prefer short edges.",
	}
	// Ants is for a colony that keeps each ant's tour.
	Ants = WithSizeCheck(WithTourMemory(Parameter{
		Name: "ants", Label: "ants", Symbol: "m", Textbook: "m",
		Default: 10, Min: 1, Max: 10_000, Usual: 100, Step: 1, Whole: true,
		Meaning: "How many tours each iteration builds.",
	}, 20), checkAntMemory)
)

// checkAntMemory checks that the tours of so many ants fit in memory, at some tens of bytes a city.
func checkAntMemory(m float64, cities int) error {
	if most := 100_000_000 / cities; int(m) > most {
		return fmt.Errorf("%v ants need too much memory on %d cities; use at most %d", m, cities, most)
	}
	return nil
}

// BranchingThreshold returns τmin + λ(τmax − τmin) with λ = 0.05.
// An edge with at least so much pheromone counts in the λ-branching factor.
func BranchingThreshold(low, high float64) float64 {
	const lambda = 0.05
	return low + float64(lambda*(high-low))
}
