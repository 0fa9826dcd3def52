// Package colony is the engine that every ant algorithm shares, and the algorithms themselves.
//
// To read it beside a paper, start at the algorithm's file, such as acs.go,
// which holds its update rules. choice.go has the rule by which an ant picks a
// city, and tours.go the loop that moves the ants. The other files are the data
// structures that make those fast.
//
// Lengths enter the rules as multiples of Lnn, the length of a nearest-neighbour
// tour. That scales all pheromone by one constant, which changes no choice and
// keeps the numbers in range at any scale of coordinates.
package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

// rules are what sets one ant algorithm apart. They hold no state: that is all in the colony.
type rules struct {
	// initialTrail returns τ0, the pheromone that every edge starts with.
	initialTrail func(c *colony) float64
	// iterate does one iteration.
	iterate func(ctx context.Context, c *colony) (core.Report, error)
}

type colony struct {
	core.Record
	rules  rules
	graph  *graph.Graph
	values core.Values
	seed   uint64

	iteration int // How many are done.
	stalled   int // Iterations since the best tour improved, or since a rule reset the count.
	lnn, tau0 float64
	trails    *trails

	ants    []ant
	tours   [][]int32 // The latest iteration's, which the ants own.
	lengths []float64
	search  *localsearch.Search // Made on first use.
}

// new returns a colony that follows the rules.
func (r rules) new(g *graph.Graph, values core.Values, seed uint64) core.Solver {
	walk := graph.NewWalk(g.N)
	g.NearestNeighbourTour(&walk, 0)
	c := &colony{Record: core.NewRecord(g), rules: r, graph: g, values: values, seed: seed, lnn: g.Length(walk.Tour)}
	c.trails = newTrails(g, c.tuning())
	c.Wipe()
	return c
}

func (c *colony) tuning() tuning {
	k := c.values.Int(&candidates)
	if k == 0 || k >= c.graph.N {
		k = c.graph.N - 1
	}
	return tuning{k: k, trailWeight: c.values.Of(&trailWeight), distanceWeight: c.values.Of(&distanceWeight)}
}

// Step implements [core.Solver].
func (c *colony) Step(ctx context.Context) (core.Report, error) {
	if tuning := c.tuning(); tuning != c.trails.tuning {
		c.trails = c.trails.retuned(tuning)
	}
	report, err := c.rules.iterate(ctx, c)
	c.iteration++
	return report, err
}

// judge ends the building of an iteration's tours: it updates the best tour so far and reports.
func (c *colony) judge() core.Report {
	report := c.Judge(c.tours, c.lengths)
	c.stalled++
	if report.Improved {
		c.stalled = 0
	}
	return report
}

// inverse returns 1/L for a tour of length L, in units of 1/Lnn.
func (c *colony) inverse(length float64) float64 {
	if length == c.lnn {
		return 1 // Also when both are 0.
	}
	return min(max(c.lnn/length, 1e-9), 1e9)
}

// stream returns this iteration's random numbers for one ant, or for the whole colony.
func (c *colony) stream(ant int) repro.Stream { return repro.NewStream(c.seed, c.iteration, ant) }

const wholeColony = -1

// improve applies local search to the tour of ant k.
func (c *colony) improve(ctx context.Context, k int, move localsearch.Move) error {
	if c.search == nil {
		c.search = localsearch.New(c.graph)
	}
	err := c.search.Improve(ctx, c.tours[k], move)
	c.lengths[k] = c.graph.Length(c.tours[k])
	return err
}

// Set implements [core.Solver].
func (c *colony) Set(name string, value float64) { c.values.Set(name, value) }

// Latest implements [core.Solver].
func (c *colony) Latest() [][]int32 { return c.tours }

// Clone implements [core.Solver].
func (c *colony) Clone() core.Solver {
	clone := *c
	clone.values, clone.trails, clone.search = slices.Clone(c.values), c.trails.clone(), nil
	clone.ants, clone.tours, clone.lengths = nil, nil, slices.Clone(c.lengths)
	for k := range c.tours {
		clone.ants = append(clone.ants, ant{Walk: c.ants[k].Clone()})
		clone.tours = append(clone.tours, clone.ants[k].Tour)
	}
	return &clone
}

// Wipe implements [core.Colony].
func (c *colony) Wipe() {
	c.tau0 = c.rules.initialTrail(c)
	c.trails.fill(c.tau0)
}
