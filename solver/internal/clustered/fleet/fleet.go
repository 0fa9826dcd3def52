// Package fleet is an ant colony for several salesmen and clusters.
//
// The colony keeps one plan: each salesman's clusters in order, and a path through each cluster. An ant
// changes a few of its links, chosen by pheromone and distance (ant.go, trails.go). Local search then moves
// clusters within and between routes (search.go, exchange.go) and refits the paths that have new neighbours
// (package stretch). The colony takes the result if it is not much worse (annealing.go).
package fleet

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Colony is the algorithm.
var Colony = core.Algorithm{
	Name: "fleet", Title: "Fleet colony",
	Summary:    "salesmen: ants over clusters, with local search",
	Parameters: []core.Parameter{exploitation, evaporation, trailWeight, distanceWeight, antCount},
	Pheromone:  true, Scope: core.Fleets,
	New: func(g *graph.Graph, values core.Values, seed uint64) core.Solver {
		a := newAtlas(g)
		return &colony{Record: core.NewRecord(g), atlas: a, values: values, seed: seed, trails: newTrails(a)}
	},
}

var (
	exploitation = core.Parameter{
		Name: "q0", Label: "exploitation", Symbol: "q0", Textbook: "q0", Default: 0.5, Max: 1, Step: 0.05,
		Meaning: "How often an ant takes the best edge, not a draw.",
	}
	evaporation = core.Parameter{
		Name: "evaporation", Label: "evaporation", Symbol: "ρ", Textbook: "ρ", Default: 0.1, Max: 1, Step: 0.05,
		Meaning: "How fast old pheromone gives way to new.",
	}
	trailWeight = core.Parameter{
		Name: "trail-weight", Label: "trail weight", Symbol: "α", Textbook: "α", Default: 1, Max: 10, Usual: 5, Step: 0.25,
		Meaning: "How strongly ants prefer edges rich in pheromone.",
	}
	distanceWeight = core.Parameter{
		Name: "distance-weight", Label: "distance weight", Symbol: "β", Textbook: "β", Default: 1, Max: 50, Usual: 10, Step: 0.5,
		Meaning: "How strongly ants prefer short edges.",
	}
	antCount = core.Limited(core.Parameter{
		Name: "ants", Label: "ants", Symbol: "m", Textbook: "m", Default: 10, Min: 1, Max: 10_000, Usual: 100, Step: 1, Whole: true,
		Meaning: "How many tours each iteration builds.",
	}, core.RoomForAnts)
)

type colony struct {
	core.Record
	*atlas
	values core.Values
	seed   uint64

	iteration int
	trails    trails
	annealing annealing
	plan      *plan   // Nil before the first iteration.
	search    *search // Its plan equals the colony's between ants. It is made on first use.
	tours     [][]int32
}

func (c *colony) Step(ctx context.Context) (core.Report, error) {
	c.trails.tune(c.values.Of(&trailWeight), c.values.Of(&distanceWeight))
	if err := c.prepare(ctx); err != nil {
		return core.Report{}, err
	}
	m := c.values.Int(&antCount)
	tours, lengths := slices.Grow(c.tours[:0], m)[:m], make([]float64, m)
	for k := range m {
		random := repro.NewStream(c.seed, c.iteration, k)
		c.search.norm = c.annealing.norm()
		c.sendAnt(&random)
		if err := c.search.improve(ctx); err != nil {
			return core.Report{}, err
		}
		tours[k], lengths[k] = c.search.appendTour(tours[k][:0]), c.search.longest()
		if c.annealing.accepts(c.search.plan, c.plan, &random) {
			c.plan.catchUp(c.search.plan, c.search.changed)
		} else {
			c.search.catchUp(c.plan, c.search.changed)
		}
		clear(c.search.changed)
	}
	c.tours, c.iteration = tours, c.iteration+1
	c.trails.update(c.plan, c.values.Of(&evaporation))
	return c.Judge(tours, lengths), nil
}

// prepare makes sure that there is a plan to work on. Each round of annealing starts from the best so far.
func (c *colony) prepare(ctx context.Context) error {
	if c.plan != nil && !c.annealing.over() {
		if c.search == nil {
			c.search = newSearch(c.plan.clone())
		}
		return ctx.Err()
	}
	c.annealing.restart(c.graph)
	tour := c.Best()
	if tour == nil {
		random := repro.NewStream(c.seed)
		if tour = c.firstTour(ctx, &random); tour == nil {
			return ctx.Err()
		}
	}
	c.search = newSearch(newPlan(c.atlas, tour))
	c.search.norm = c.annealing.norm()
	c.search.suspectAll()
	if err := c.search.improve(ctx); err != nil {
		return err
	}
	c.plan = c.search.clone()
	clear(c.search.changed)
	return nil
}

func (c *colony) Set(name string, value float64) { c.values.Set(name, value) }

func (c *colony) Latest() [][]int32 { return c.tours }

func (c *colony) Clone() core.Solver {
	clone := *c
	clone.values, clone.trails, clone.search, clone.tours = slices.Clone(c.values), c.trails.clone(), nil, nil
	if c.plan != nil {
		clone.plan = c.plan.clone()
	}
	for _, tour := range c.tours {
		clone.tours = append(clone.tours, slices.Clone(tour))
	}
	return &clone
}
