// Package colony is the engine that every ant algorithm shares, and the algorithms themselves.
//
// To read it beside a paper, start at the algorithm's file, such as acs.go,
// which holds its update rules. choice.go has the rule by which an ant picks a
// city, and tours.go the loop that moves the ants. The other files are the data
// structures that make those fast. Of them, favourites.go and shortlist.go settle
// most moves without reading a candidate list, and always as choice.go would.
//
// Lengths enter the rules as multiples of Lnn, the length of a nearest-neighbour
// tour. That scales all pheromone by one constant, which changes no choice and
// keeps the numbers in range at any scale of coordinates.
package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

type colony struct {
	core.Record
	variant variant
	graph   *graph.Graph
	values  core.Values
	seed    uint64

	iteration int // How many are done.
	wipedAt   int // How many were done when the trails last had their starting level.
	lnn, tau0 float64
	trails    *trails

	ants    []ant
	tours   [][]int32 // The latest iteration's, which the ants own.
	lengths []float64
	spans   []span  // The working memory of Branching.
	desks   []*desk // One for each thread, made on first use.

	earlier [2][]int32 // The two best tours before the present one.

	spy func(localRule) localRule // If not nil, it wraps the local rule once the ants are placed, to watch them.
}

// A desk is the working memory of one thread.
type desk struct {
	weights []float64
	links   []link
	search  *localsearch.Search
}

// workers returns the desks of the threads that are worth starting for so many moves.
func (c *colony) workers(moves int) []*desk {
	count := min(c.graph.Threads, 1+moves/4000)
	for len(c.desks) < count {
		c.desks = append(c.desks, &desk{
			weights: make([]float64, c.graph.N),
			links:   make([]link, c.graph.N),
			search:  localsearch.New(c.graph),
		})
	}
	return c.desks[:count]
}

// found returns a colony that has done no iteration.
func found(v variant, g *graph.Graph, values core.Values, seed uint64) *colony {
	walk := graph.NewWalk(g.N)
	g.NearestNeighbourTour(&walk, 0)
	c := &colony{Record: core.NewRecord(g), variant: v, graph: g, values: values, seed: seed, lnn: g.Length(walk.Tour)}
	c.trails = newTrails(g, c.tuning(), 2*g.N)
	c.Wipe()
	return c
}

func (c *colony) tuning() tuning {
	k := c.values.Int(&candidates)
	if k == 0 || k >= c.graph.N {
		k = c.graph.N - 1
	}
	return tuning{k, c.values.Of(&trailWeight), c.values.Of(&distanceWeight)}
}

// retune brings the stored attractions up to date with the parameters.
func (c *colony) retune() {
	if tuning := c.tuning(); tuning != c.trails.tuning || c.trails.cluttered() {
		c.trails = c.trails.retuned(tuning)
	}
}

// Step implements [core.Solver].
func (c *colony) Step(ctx context.Context) (core.Report, error) {
	c.retune()
	c.trails.laid = c.trails.laid[:0]
	report, err := c.variant.iterate(ctx, c)
	c.iteration++
	return report, err
}

// judge ends the building of an iteration's tours: it updates the best tour so far and reports.
func (c *colony) judge() core.Report {
	before := c.Best()
	report := c.Judge(c.tours, c.lengths)
	if report.Improved {
		c.earlier = [2][]int32{before, c.earlier[0]}
	}
	return report
}

// iterationBest returns the shortest of the latest tours, and its length.
func (c *colony) iterationBest() ([]int32, float64) {
	k := indexOfMin(c.lengths)
	return c.tours[k], c.lengths[k]
}

func indexOfMin(lengths []float64) int { return slices.Index(lengths, slices.Min(lengths)) }

// inverse returns 1/L for a tour of length L, in units of 1/Lnn.
func (c *colony) inverse(length float64) float64 {
	if length == c.lnn {
		return 1 // Also when both are 0.
	}
	return min(max(c.lnn/length, 1e-9), 1e9)
}

// stream returns this iteration's random numbers for one ant, or for the whole colony.
func (c *colony) stream(ant int) repro.Stream { return repro.NewStream(c.seed, c.iteration, ant) }

// The streams that are no ant's.
const (
	wholeColony = -1
	mutations   = -2
)

// The least pheromone that an edge keeps, however long it evaporates, and the most that mutations can pile on it.
const (
	leastTau = 1e-30
	mostTau  = 1e20
)

// Set implements [core.Solver].
func (c *colony) Set(name string, value float64) { c.values.Set(name, value) }

// Latest implements [core.Solver].
func (c *colony) Latest() [][]int32 { return c.tours }

// Clone implements [core.Solver].
func (c *colony) Clone() core.Solver {
	clone := *c
	clone.variant = c.variant.clone()
	clone.spans = nil
	clone.values, clone.trails, clone.desks = slices.Clone(c.values), c.trails.clone(), nil
	clone.ants = nil
	clone.tours = nil
	clone.lengths = slices.Clone(c.lengths)
	for k := range c.tours {
		clone.ants = append(clone.ants, ant{Walk: c.ants[k].Clone(), arrivals: make([]edgeID, c.graph.N)})
		clone.tours = append(clone.tours, clone.ants[k].Tour)
	}
	return &clone
}

// Wipe implements [core.Colony].
func (c *colony) Wipe() {
	c.tau0 = c.variant.initialTrail(c)
	c.trails.fill(c.tau0)
	c.wipedAt = c.iteration
}
