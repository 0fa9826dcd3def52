package bridge

import (
	"slices"

	"github.com/antscope/antscope/solver"
)

// The positions in [Parameters] and in [Experiment.Settings].
const (
	ratio = iota
	evaporation
	opens
	sharpness
	baseline
)

// Parameters describes what can be changed, also in mid-run. k = 20 and h = 2 are
// Deneubourg's model; with h = 1, ants choose in plain proportion to the pheromone.
var Parameters = []solver.Parameter{
	ratio: {
		Name: "ratio", Label: "length ratio",
		Default: 2, Min: 1, Max: 4, Step: 0.25,
		Meaning: "How many times longer the long bridge is.",
	},
	evaporation: {
		Name: "evaporation", Label: "evaporation", Symbol: "ρ",
		Max: 1, Usual: 0.1, Step: 0.01,
		Meaning: "The share of the pheromone lost in each tick.",
	},
	opens: {
		Name: "opens", Label: "short opens at",
		Max: 100_000, Usual: 2000, Step: 250, Whole: true,
		Meaning: "The tick at which the short bridge is put in place.",
	},
	sharpness: {
		Name: "sharpness", Label: "sharpness", Symbol: "h",
		Default: 2, Max: 5, Step: 0.5,
		Meaning: "How strongly ants prefer the richer bridge.",
	},
	baseline: {
		Name: "baseline", Label: "baseline", Symbol: "k",
		Default: 20, Min: 1, Max: 1000, Usual: 100, Step: 5,
		Meaning: "The appeal of a bridge with no pheromone.",
	},
}

// Set changes one of the Parameters.
func (e *Experiment) Set(name string, value float64) {
	i := slices.IndexFunc(Parameters, func(p solver.Parameter) bool { return p.Name == name })
	e.Settings[i].Value = value
}

// Ratio returns how many times longer the long bridge is.
func (e *Experiment) Ratio() float64 { return e.Settings[ratio].Value }

// Opens returns the tick from which the short bridge can be used.
func (e *Experiment) Opens() int { return int(e.Settings[opens].Value) }
