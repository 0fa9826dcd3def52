// Package fleet is an ant colony for several salesmen and clusters.
//
// The colony keeps one solution: each salesman's clusters in order, and a path through each cluster.
// For each ant, it does the following:
//
//  1. The ant changes a few edges between clusters, chosen by pheromone and distance (ant.go, trails.go).
//  2. Local search moves clusters within and between routes (search.go, exchange.go). It also improves
//     the paths through the clusters that have new neighbours (package clusterpath).
//  3. The colony accepts the result if it is not much worse (annealing.go).
package fleet

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// Colony is the algorithm.
var Colony = core.Algorithm{
	Name:       "fleet",
	Title:      "Fleet colony",
	Summary:    "salesmen: ants over clusters, with local search",
	Parameters: []core.Parameter{exploitation, evaporation, trailWeight, distanceWeight, antCount},
	Pheromone:  true,
	Scope:      core.Fleets,
	New: func(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
		cg := newClusterGraph(g)
		c := &colony{BestSoFar: core.NewBestSoFar(g), clusterGraph: cg, values: values, seed: seed}
		c.trails = newTrails(cg)
		return c, nil
	},
}

var (
	exploitation   = core.WithDefault(core.Exploitation, 0.5)
	evaporation    = core.Evaporation
	trailWeight    = core.TrailWeight
	distanceWeight = core.DistanceWeight
	antCount       = core.Ants
)

type colony struct {
	core.BestSoFar
	*clusterGraph
	values core.Values
	seed   uint64

	iteration int
	trails    trails
	annealing annealing
	solution  *solution // Nil before the first iteration.
	search    *search   // Its solution equals the colony's between ants. It is made on first use.
	tours     [][]int32
}

func (c *colony) Step(ctx context.Context) (core.Report, error) {
	c.trails.setWeights(c.values.Of(&trailWeight), c.values.Of(&distanceWeight))
	if err := c.prepare(ctx); err != nil {
		return core.Report{}, err
	}
	m := c.values.Int(&antCount)
	tours := slices.Grow(c.tours[:0], m)[:m]
	lengths := make([]float64, m)
	for k := range m {
		random := repro.NewStream(c.seed, c.iteration, k)
		c.search.norm = c.annealing.norm()
		c.sendAnt(&random)
		if err := c.search.improve(ctx); err != nil {
			return core.Report{}, err
		}
		tours[k] = c.search.appendTour(tours[k][:0])
		lengths[k] = c.search.longest()
		if c.annealing.accepts(c.search.solution, c.solution, &random) {
			c.solution.copyRoutes(c.search.solution, c.search.changed)
		} else {
			c.search.copyRoutes(c.solution, c.search.changed)
		}
		clear(c.search.changed)
	}
	c.tours = tours
	c.iteration++
	c.trails.update(c.solution, c.values.Of(&evaporation))
	return c.Evaluate(tours, lengths), nil
}

// prepare makes sure that there is a solution to work on. Each round of annealing starts from the best so far.
func (c *colony) prepare(ctx context.Context) error {
	if c.solution != nil && !c.annealing.over() {
		if c.search == nil {
			c.search = newSearch(c.solution.clone())
		}
		return interrupt.Check(ctx)
	}
	c.annealing.restart(c.graph)
	tour := c.Best()
	if tour == nil {
		random := repro.NewStream(c.seed)
		tour = c.firstTour(ctx, &random)
		if tour == nil {
			return interrupt.Check(ctx)
		}
	}
	c.search = newSearch(newSolution(c.clusterGraph, tour))
	c.search.norm = c.annealing.norm()
	c.search.enqueueAll()
	if err := c.search.improve(ctx); err != nil {
		return err
	}
	c.solution = c.search.clone()
	clear(c.search.changed)
	return nil
}

func (c *colony) Set(name string, value float64) { c.values.Set(name, value) }

func (c *colony) Latest() [][]int32 { return c.tours }

func (c *colony) Clone() core.Solver {
	clone := *c
	clone.values = slices.Clone(c.values)
	clone.trails = c.trails.clone()
	clone.search = nil
	clone.tours = nil
	if c.solution != nil {
		clone.solution = c.solution.clone()
	}
	for _, tour := range c.tours {
		clone.tours = append(clone.tours, slices.Clone(tour))
	}
	return &clone
}
