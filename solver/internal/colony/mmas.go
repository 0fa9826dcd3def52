package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

// MMAS is the MAX-MIN Ant System of Stützle and Hoos (2000). Only one tour deposits pheromone.
// The pheromone stays between τmin and τmax, and is reset when the search stagnates.
//
// As in that paper, an ant that has visited all its candidates takes the most attractive city,
// and 3-opt may reverse segments on a symmetric instance.
var MMAS = algorithm(core.Algorithm{
	Name:    "mmas",
	Title:   "MAX-MIN Ant System",
	Summary: "one ant deposits; trails stay between limits",
	Parameters: withDefaults(
		asParameters(mmasEvaporation(), core.WithDefault(antCount, 25), resetAfter),
		map[string]string{"beyond": "best"},
	),
}, &mmas{})

type mmas struct {
	restartBest  restartBest
	localOptimum []int32 // The last iteration's best tour, if 3-opt has improved it.
}

// restartBest is the best tour since the pheromone was last reset.
type restartBest struct {
	tour    []int32
	length  float64
	foundAt int // The iteration that found it.
	resetAt int // The iteration of that reset.
}

// clone can share the tours, which are replaced and never changed.
func (m *mmas) clone() variant { return new(*m) }

// initialPheromone is τ0 = τmax.
func (*mmas) initialPheromone(c *colony) float64 { return tauMax(c) }

func (m *mmas) iterate(ctx context.Context, c *colony) (core.Report, error) {
	if err := c.buildTours(ctx, nil); err != nil {
		return core.Report{}, err
	}
	if err := m.improveTours(ctx, c); err != nil {
		return core.Report{}, err
	}
	report := c.evaluateTours()
	m.updateRestartBest(c)
	m.updatePheromone(c)
	if m.isStagnant(c) {
		c.resetPheromone()
		report.Wiped = true
	}
	return report, nil
}

// updatePheromone is τ ← (1 − ρ)·τ + 1/L for the edges of one tour, and τ ← (1 − ρ)·τ for all others.
// Then τ is limited to the range from τmin to τmax.
func (m *mmas) updatePheromone(c *colony) {
	tour, length := m.depositingTour(c)
	c.trails.EvaporateAndDeposit(c.values.Of(&evaporation), tour, c.oneOver(length), tauMin(c), tauMax(c))
}

// tauMax is τmax = 1/(ρ·L*). Until there is a tour, Lnn takes the place of L*.
func tauMax(c *colony) float64 {
	best := c.BestLength()
	if c.Best() == nil {
		best = c.lnn
	}
	return c.oneOver(best) / c.values.Of(&evaporation)
}

// tauMin is τmin = τmax·(1 − r)/((n/2 − 1)·r), with r = pBest^(1/n). With local search it is τmax/(2n).
func tauMin(c *colony) float64 {
	const pBest = 0.05 // The probability that an ant of a converged colony builds the best tour.
	n := float64(c.graph.N)
	if c.values.On(&localSearch) {
		return tauMax(c) / (2 * n)
	}
	r := repro.Pow(pBest, 1/n)
	otherChoices := max(n-2, 1) / 2
	return tauMax(c) * min((1-r)/(otherChoices*r), 1)
}

// depositingTour is mostly the iteration-best tour, and at intervals the restart-best tour.
// Long after a reset, the best tour so far replaces a restart-best tour that no longer improves.
func (m *mmas) depositingTour(c *colony) (tour []int32, length float64) {
	sinceReset := c.iteration - m.restartBest.resetAt + 1
	sinceImprovement := c.iteration - m.restartBest.foundAt
	switch {
	case sinceReset%bestTourInterval(c, sinceReset) != 0:
		return c.iterationBest()
	case sinceReset > 250 && sinceImprovement > 50:
		return c.Best(), c.BestLength()
	}
	return m.restartBest.tour, m.restartBest.length
}

// bestTourInterval is that interval, in iterations. With local search it gets shorter as the run goes on.
func bestTourInterval(c *colony, sinceReset int) int {
	switch {
	case !c.values.On(&localSearch) || sinceReset <= 25:
		return 25
	case sinceReset <= 75:
		return 5
	case sinceReset <= 125:
		return 3
	case sinceReset <= 250:
		return 2
	}
	return 1
}

func (m *mmas) updateRestartBest(c *colony) {
	tour, length := c.iterationBest()
	isFirstSinceReset := m.restartBest.tour == nil || m.restartBest.resetAt != c.resetAt
	if isFirstSinceReset || core.Shorter(length, m.restartBest.length) {
		m.restartBest = restartBest{tour: slices.Clone(tour), length: length, foundAt: c.iteration, resetAt: c.resetAt}
	}
}

// isStagnant reports whether the tours have not improved for long, and the pheromone has converged to one tour.
// The second test is slow, so it is made only in every 25th iteration.
func (m *mmas) isStagnant(c *colony) bool {
	overdue := c.iteration - m.restartBest.foundAt - c.values.Int(&resetAfter)
	if overdue < 0 || overdue%25 != 0 {
		return false
	}
	branchingOfOneTour := 1.0
	if c.graph.Symmetric {
		branchingOfOneTour = 2
	}
	return c.Branching() < 1.02*branchingOfOneTour
}

// improveTours is the local search of any colony, except that "3opt" tries every 3-opt move.
// To save time, that starts only where a tour differs from the last iteration's best.
func (m *mmas) improveTours(ctx context.Context, c *colony) error {
	search := c.chosenSearch()
	if c.values.Int(&localSearch) != searchThreeOpt {
		m.localOptimum = nil
		return c.improveTours(ctx, search)
	}
	search.move = localsearch.FullThreeOpt
	search.localOptimum = m.localOptimum
	if err := c.improveTours(ctx, search); err != nil {
		return err
	}
	if c.values.Int(&improved) == improveAll {
		tour, _ := c.iterationBest()
		m.localOptimum = slices.Clone(tour)
	}
	return nil
}

var resetAfter = core.Parameter{
	Name: "reset-after", Label: "reset after", Default: 250, Min: 1, Max: 1e6, Usual: 1000, Step: 25, Whole: true,
	Meaning: "Iterations without gain before stale trails reset.",
}

func mmasEvaporation() core.Parameter {
	p := evaporation
	p.Default = 0.02
	p.Min = 0.001 // τmax is undefined at 0.
	p.Usual = 0.5
	p.Step = 0.02
	return core.Derived(p, "0.2 with local search", func(others core.Values, _ int) float64 {
		if others.On(&localSearch) {
			return 0.2
		}
		return 0.02
	})
}
