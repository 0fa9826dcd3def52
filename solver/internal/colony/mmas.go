package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

// MMAS is the MAX-MIN Ant System of Stützle and Hoos (2000): one ant deposits,
// the pheromone stays within limits, and it is reset when the search stagnates.
// As in that paper, an ant that has used up its candidates takes the most attractive
// city, and its 3-opt may reverse stretches on a symmetric instance.
var MMAS = algorithm(core.Algorithm{
	Name: "mmas", Title: "MAX-MIN Ant System",
	Summary: "one ant deposits; trails stay between limits",
	Parameters: withDefaults(
		asParameters(mmasEvaporation(), core.WithDefault(antCount, 25), resetAfter), map[string]string{"beyond": "best"},
	),
}, &mmas{})

var resetAfter = core.Parameter{
	Name: "reset-after", Label: "reset after", Default: 250, Min: 1, Max: 1e6, Usual: 1000, Step: 25, Whole: true,
	Meaning: "Iterations without gain before stale trails reset.",
}

func mmasEvaporation() core.Parameter {
	p := evaporation
	// τmax has no value at 0.
	p.Default = 0.02
	p.Min = 0.001
	p.Usual = 0.5
	p.Step = 0.02
	return core.Derived(p, "0.2 with local search", func(others core.Values, _ int) float64 {
		if others.On(&localSearch) {
			return 0.2
		}
		return 0.02
	})
}

type mmas struct {
	epoch    epoch
	polished []int32 // The last iteration's best tour, if 3-opt has been over it.
}

// clone can share the tours, which are replaced and never changed.
func (m *mmas) clone() variant { return new(*m) }

func (*mmas) initialTrail(c *colony) float64 { return tauMax(c) }

// An epoch is the time since the trails were last reset.
type epoch struct {
	start, improvedAt int
	best              []int32
	length            float64
}

// tauMax is τmax = 1/(ρ·L*). Until there is a tour, Lnn stands for L*.
func tauMax(c *colony) float64 {
	if c.Best() == nil {
		return c.inverse(c.lnn) / c.values.Of(&evaporation)
	}
	return c.inverse(c.BestLength()) / c.values.Of(&evaporation)
}

// tauMin is τmin = τmax·(1 − r)/((n/2 − 1)·r) with r = 0.05^(1/n), at which a
// converged colony builds its best tour one time in twenty. With local search it is τmax/2n.
func tauMin(c *colony) float64 {
	n := float64(c.graph.N)
	if c.values.On(&localSearch) {
		return tauMax(c) / (2 * n)
	}
	r := repro.Pow(0.05, 1/n)
	return tauMax(c) * min((1-r)/(max(n-2, 1)/2*r), 1)
}

func (m *mmas) iterate(ctx context.Context, c *colony) (core.Report, error) {
	report, err := m.sendAnts(ctx, c)
	if err != nil {
		return report, err
	}
	m.update(c)
	report.Wiped = m.stagnant(c)
	if report.Wiped {
		c.Wipe()
	}
	return report, nil
}

// sendAnts makes "3opt" try every 3-opt move, but only where a tour differs from the last iteration's best.
func (m *mmas) sendAnts(ctx context.Context, c *colony) (core.Report, error) {
	p := c.chosenPolish()
	if c.values.Int(&localSearch) != searchThreeOpt {
		m.polished = nil
		return c.sendAnts(ctx, nil, p)
	}
	p.move = localsearch.FullThreeOpt
	p.optimum = m.polished
	report, err := c.sendAnts(ctx, nil, p)
	if c.values.Int(&improved) == improveAll {
		tour, _ := c.iterationBest()
		m.polished = slices.Clone(tour)
	}
	return report, err
}

// update is τ ← (1 − ρ)·τ + 1/L for the edges of one tour, kept between τmin and τmax.
func (m *mmas) update(c *colony) {
	tour, length := c.iterationBest()
	if m.epoch.best == nil || m.epoch.start != c.wipedAt || core.Shorter(length, m.epoch.length) {
		m.epoch = epoch{c.wipedAt, c.iteration, slices.Clone(tour), length}
	}
	tour, length = m.depositor(c)
	c.trails.reinforceWithin(1-c.values.Of(&evaporation), tour, c.inverse(length), tauMin(c), tauMax(c))
}

// depositor returns the tour to reinforce: mostly the iteration's best, and
// at times the best so far. That is every 25th iteration, or with local search
// ever more often. After a reset the best since then takes its place, until it too stalls.
func (m *mmas) depositor(c *colony) ([]int32, float64) {
	age := c.iteration - m.epoch.start + 1
	every := 25
	if c.values.On(&localSearch) {
		phase, _ := slices.BinarySearch([]int{25, 75, 125, 250}, age)
		every = []int{25, 5, 3, 2, 1}[phase]
	}
	switch {
	case age%every != 0:
		return c.iterationBest()
	case age > 250 && c.iteration-m.epoch.improvedAt > 50:
		return c.Best(), c.BestLength()
	}
	return m.epoch.best, m.epoch.length
}

// stagnant reports whether the search has stalled with hardly more than one tour's edges left to choose from.
func (m *mmas) stagnant(c *colony) bool {
	stalled := c.iteration - m.epoch.improvedAt - c.values.Int(&resetAfter)
	tourEdges := 1.0
	if c.graph.Symmetric {
		tourEdges = 2
	}
	return stalled >= 0 && stalled%25 == 0 && c.Branching() < 1.02*tourEdges
}
