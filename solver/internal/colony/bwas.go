package colony

import (
	"math"

	"github.com/antscope/antscope/solver/internal/core"
)

// BWAS is the Best-Worst Ant System of Cordón, Fernández de Viana, Herrera and Moreno (2000): the best tour
// so far is reinforced, the iteration's worst is punished, trails mutate, and they are reset when the two tours are alike.
//
// In the paper a mutation grows with the share of the run that has passed. A run here
// does not know when it will be stopped, so a mutation grows over a set number of iterations.
var BWAS = algorithm(core.Algorithm{
	Name: "bwas", Title: "Best-Worst Ant System",
	Summary: "the best tour gains, the worst loses; trails mutate",
	Parameters: withDefaults(
		asParameters(evaporation, core.WithDefault(antCount, 25), mutationRate, mutationRamp), map[string]string{"beyond": "best"},
	),
}, rules{tau0: acsInitialTrail, iteration: afterTours(bestWorstUpdate)})

var (
	mutationRate = core.Parameter{
		Name: "trail-mutation", Label: "mutation", Symbol: "Pm", Default: 0.3, Max: 1, Step: 0.05,
		Meaning: "The chance that a city has one trail mutated.",
	}
	mutationRamp = core.Parameter{
		Name: "mutation-ramp", Label: "mutation ramp", Default: 10_000, Min: 1, Max: 1e9, Usual: 20_000, Step: 500, Whole: true,
		Meaning: "Iterations until mutations reach their full size.",
	}
)

const (
	mutationPower = 4    // σ.
	alikeBelow    = 0.05 // The share of edges in which the best and worst tours must differ.
)

// bestWorstUpdate is τ ← (1 − ρ)·τ + 1/L* for the edges of the best tour so far, and τ ← (1 − ρ)·τ for
// all others. Then it punishes the worst tour, and mutates the trails; or it resets them.
func bestWorstUpdate(c *colony, report *core.Report) {
	worst := c.tours[indexOfMax(c.lengths)]
	report.Wiped = 1-c.Similarity(worst) < alikeBelow
	if report.Wiped {
		c.Wipe()
		return
	}
	c.evaporate()
	c.trails.deposit(c.Best(), c.inverse(report.Best))
	punish(c, worst)
	mutate(c)
}

// punish is τ ← (1 − ρ)·τ once more, for the edges of a tour that the best so far lacks.
func punish(c *colony, tour []int32) {
	keep := 1 - c.values.Of(&evaporation)
	for m := range c.trails.movesOf(tour) {
		if !c.Has(m.from, m.to) {
			c.trails.adjust(m, max(keep*c.trails.level(m), leastTau))
		}
	}
}

// mutate is τ ← τ ± σ·τ̄·min(t/ramp, 1), with either sign at even odds, for one random edge of each city with
// probability Pm. τ̄ is the mean pheromone on the best tour, and t the number of iterations since the last reset.
func mutate(c *colony) {
	n := c.graph.N
	sum := 0.0
	for m := range c.trails.movesOf(c.Best()) {
		sum += c.trails.level(m)
	}
	growth := min(float64(c.iteration-c.wipedAt)/c.values.Of(&mutationRamp), 1)
	size := mutationPower * sum / float64(n) * growth
	random := c.stream(mutations)
	chance := c.values.Of(&mutationRate)
	for city := range n {
		if random.Float() >= chance || n == 1 {
			continue
		}
		other := (city + 1 + random.Below(n-1)) % n
		m := c.trails.moveBetween(int32(city), int32(other))
		change := math.Copysign(size, random.Float()-0.5)
		c.trails.adjust(m, min(max(c.trails.level(m)+change, leastTau), mostTau))
	}
}
