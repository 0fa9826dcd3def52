package colony

import (
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
)

// BWAS is the Best-Worst Ant System of Cordón, Fernández de Viana, Herrera and Moreno (2000).
// The best tour so far gains pheromone, and the iteration's worst tour loses some. The pheromone also mutates.
// It is reset when the two tours are very similar.
//
// In the paper a mutation grows with the share of the run that has passed. A run here
// does not know when it will be stopped, so a mutation grows over a set number of iterations.
var BWAS = algorithm(core.Algorithm{
	Name:    "bwas",
	Title:   "Best-Worst Ant System",
	Summary: "the best tour gains, the worst loses; trails mutate",
	Parameters: withDefaults(
		asParameters(evaporation, core.WithDefault(antCount, 25), mutationRate, mutationRamp),
		map[string]string{"beyond": "best"},
	),
}, rules{tau0: acsTau0, iteration: asIteration(bestWorstUpdate)})

var (
	mutationRate = core.Parameter{
		Name: "trail-mutation", Label: "mutation", Symbol: "Pm", Default: 0.3, Max: 1, Step: 0.05,
		Meaning: "The chance that a city has one trail mutated.",
	}
	mutationRamp = core.Parameter{
		Name: "mutation-ramp", Label: "mutation ramp",
		Default: 10_000, Min: 1, Max: 1e9, Usual: 20_000, Step: 500, Whole: true,
		Meaning: "Iterations until mutations reach their full size.",
	}
)

const (
	mutationPower = 4    // σ.
	resetBelow    = 0.05 // The pheromone is reset if the best and worst tours differ in a smaller share of edges.
)

// bestWorstUpdate is τ ← (1 − ρ)·τ + 1/L* for the edges of the best tour so far, and τ ← (1 − ρ)·τ for all others.
// Then it penalises the worst tour, and mutates the pheromone. If the search has converged, it resets instead.
func bestWorstUpdate(c *colony, report *core.Report) {
	worst := c.tours[slices.Index(c.lengths, slices.Max(c.lengths))]
	if difference := 1 - c.Similarity(worst); difference < resetBelow {
		c.resetPheromone()
		report.Wiped = true
		return
	}
	c.trails.Evaporate(c.values.Of(&evaporation))
	c.trails.Deposit(c.Best(), c.oneOver(report.Best))
	penalise(c, worst)
	mutate(c)
}

// penalise is τ ← (1 − ρ)·τ once more, for the edges of a tour that are not in the best tour so far.
func penalise(c *colony, tour []int32) {
	rho := c.values.Of(&evaporation)
	for move := range c.trails.MovesOf(tour) {
		if !c.HasEdge(move.From, move.To) {
			tau := (1 - rho) * c.trails.Tau(move)
			c.trails.Set(move, max(tau, trail.MinTau))
		}
	}
}

// mutate is τ ← τ ± mutationSize. With probability Pm, it is applied to one random edge of a city.
// Both signs are equally likely.
func mutate(c *colony) {
	n := c.graph.N
	size := mutationSize(c)
	pm := c.values.Of(&mutationRate)
	random := c.randomStream(mutationStream)
	for city := range n {
		if random.Float() >= pm || n == 1 {
			continue
		}
		other := (city + 1 + random.Below(n-1)) % n
		move := c.trails.MoveBetween(int32(city), int32(other))
		tau := c.trails.Tau(move) + math.Copysign(size, random.Float()-0.5)
		c.trails.Set(move, min(max(tau, trail.MinTau), trail.MaxTau))
	}
}

// mutationSize is σ·τ̄·min(t/ramp, 1).
// τ̄ is the mean pheromone on the best tour so far, and t is the number of iterations since the last reset.
func mutationSize(c *colony) float64 {
	sum := 0.0
	for move := range c.trails.MovesOf(c.Best()) {
		sum += c.trails.Tau(move)
	}
	t := float64(c.iteration - c.resetAt)
	growth := min(t/c.values.Of(&mutationRamp), 1)
	return mutationPower * sum / float64(c.graph.N) * growth
}
