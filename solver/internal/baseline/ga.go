package baseline

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// GA is a generational genetic algorithm: tournament selection, order crossover,
// mutation by reversal, and the best tour kept unchanged.
var GA = core.Algorithm{
	Name:       "ga",
	Title:      "Genetic algorithm",
	Summary:    "tours breed by crossover and mutation",
	Parameters: []core.Parameter{crossoverRate, mutationRate, tournament, populationSize},
	Gauge:      diversity,
	MaxCities:  maxCities,
	New:        evolve(nextGeneration),
}

var (
	crossoverRate = core.Parameter{
		Name: "crossover", Label: "crossover", Default: 0.8, Max: 1, Step: 0.05,
		Meaning: "The chance that a child has two parents.",
	}
	mutationRate = core.Parameter{
		Name: "mutation", Label: "mutation", Default: 0.3, Max: 1, Step: 0.05,
		Meaning: "The chance that a child is changed at random.",
	}
)

func nextGeneration(e *evolution, size int) (next population) {
	elite := slices.Index(e.lengths, slices.Min(e.lengths))
	next.keep(e.population, elite)
	for len(next.tours) < size {
		child := slices.Clone(e.selectParent())
		if e.random.Float() < e.values.Of(&crossoverRate) {
			i, j := cutPoints(&e.random, len(child))
			OrderCrossover(child, e.selectParent(), i, j)
		}
		if e.random.Float() < e.values.Of(&mutationRate) {
			e.mutate(child)
		}
		next.add(e.graph, child)
	}
	return next
}

// selectParent is tournament selection: it returns the shortest of a few random tours.
func (e *evolution) selectParent() []int32 {
	winner := e.random.Below(len(e.tours))
	for range e.values.Int(&tournament) - 1 {
		if opponent := e.random.Below(len(e.tours)); e.lengths[opponent] < e.lengths[winner] {
			winner = opponent
		}
	}
	return e.tours[winner]
}

// OrderCrossover (OX) keeps child[i:j].
// It fills the other positions with the other cities, in the order in which the mate has them from j on.
func OrderCrossover(child, mate []int32, i, j int) {
	n := len(child)
	kept := make([]bool, n)
	for _, city := range child[i:j] {
		kept[city] = true
	}
	at := j
	for k := range n {
		if city := mate[(j+k)%n]; !kept[city] {
			child[at%n] = city
			at++
		}
	}
}
