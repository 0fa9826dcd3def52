// Package focused is an ant colony whose ants each change a small part of a good tour.
//
// ant.go has the rules that an ant follows, and trails.go the pheromone. team.go shares out an
// iteration, and nest.go says when a source tour is given up. The tricks are in the packages sparse and kopt.
package focused

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/focused/sparse"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// Algorithm follows Skinderowicz, "Improving Ant Colony Optimization efficiency for solving large TSP instances"
// (2022): an ant makes only a few new choices in a good source tour, and local search looks only there.
//
// It departs from the paper in four ways. An ant changes the tour in place and undoes a failure, so that
// it costs far less than n. The local search is Lin and Kernighan's. What many ants gain in one iteration
// is all kept. And there are several sources, which are rebuilt when they stall and are crossed with the best tour.
var Algorithm = core.Algorithm{
	Name: "focused", Engine: 2, Title: "Focused ACO",
	Summary: "ants rework a good tour in places; deep local search",
	Parameters: []core.Parameter{
		evaporation, trailWeight, distanceWeight, exploitation, antCount, newEdges, searchDepth, slack, noPheromone,
	},
	Pheromone: true,
	New: func(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
		return &colony{BestSoFar: core.NewBestSoFar(g), graph: g, values: values, seed: seed}, nil
	},
}

type colony struct {
	core.BestSoFar
	graph     *graph.Graph
	values    core.Values
	seed      uint64
	iteration int

	// The first iterations make these, since they can be cancelled and New cannot.
	ascent    *sparse.Ascent  // Nil before and after them.
	inherited *core.Pheromone // What the trails will start from, if not τmax.
	trails    *trails
	teams     []*team
	nests     []nest
	elite     kopt.Tour // The best tour so far, in the sparse graph's numbers.

	latest  [][]int32 // Each team's tour, in the graph's numbers.
	lengths []float64
	spare   []int32
}

// Step implements [core.Solver].
func (c *colony) Step(ctx context.Context) (core.Report, error) {
	if err := interrupt.Check(ctx); err != nil {
		return core.Report{}, err
	}
	c.iteration++
	if c.trails == nil {
		return c.prepare(ctx)
	}
	teams, err := c.sendTeams(ctx)
	if err != nil {
		return core.Report{}, err
	}
	report := c.judge(teams)
	c.updateTrails()
	return report, nil
}

func (c *colony) rules() rules {
	v := c.values
	if beta := v.Of(&distanceWeight); beta != c.trails.beta {
		c.trails.weigh(beta)
	}
	effort := kopt.Effort{Opt: 3, Depth: v.Int(&searchDepth)}
	if c.graph.N > mostForOwnNests && c.graph.Symmetric {
		effort.Opt = 4
	}
	return rules{
		trails: c.trails, alpha: v.Of(&trailWeight), q0: v.Of(&exploitation),
		newEdges: v.Int(&newEdges), effort: effort,
		slack: v.Of(&slack), meanEdge: c.BestLength() / float64(c.graph.N),
	}
}

// judge takes the best of what the teams have blended or built, and reports on their tours.
func (c *colony) judge(teams []*team) core.Report {
	improved := false
	ants := 0
	for _, t := range teams[:len(c.nests)] {
		if improved {
			t.blend.Crossover(&c.elite)
		}
		improved = c.promote(t.blend) || improved
	}
	report := c.Evaluate(c.latest, c.lengths)
	if report.Improved {
		c.elite.Set(&teams[slices.Index(c.lengths, slices.Min(c.lengths))].ring.Tour)
	}
	for _, t := range teams {
		ants += t.sent
	}
	report.Improved = report.Improved || improved
	report.Tours = max(ants, 1)
	return report
}

// promote makes a ring's tour the best so far, if it is shorter, and reports whether it is.
func (c *colony) promote(ring *kopt.Ring) bool {
	length := ring.Length()
	if !core.Shorter(length, c.BestLength()) {
		return false
	}
	c.spare = c.translate(c.spare, &ring.Tour)
	c.elite.Set(&ring.Tour)
	return c.BestSoFar.Offer(c.spare, length)
}

// updateTrails is the MAX-MIN update: τ ← (1 − ρ)·τ + ρ·τmax·s, kept between
// τmin and τmax, where s is the share of the source tours that have the edge.
func (c *colony) updateTrails() {
	if c.values.On(&noPheromone) {
		return
	}
	rho := c.values.Of(&evaporation)
	c.trails.background = evaporated(c.trails.background, rho)
	parallel.Ranges(c.graph.Threads, c.graph.N, leastRegion, func(first, end int) {
		cities := region{int32(first), int32(end)}
		c.trails.evaporate(cities, rho)
		for i := range c.nests {
			c.trails.deposit(cities, &c.nests[i].source, rho*tauMax/float64(len(c.nests)))
		}
	})
}

// translate writes a tour in the graph's numbers.
func (c *colony) translate(storage []int32, tour *kopt.Tour) []int32 {
	storage = slices.Grow(storage[:0], c.graph.N)[:c.graph.N]
	for i, city := range tour.Order {
		storage[i] = c.trails.sparse.Original[city]
	}
	return storage
}

// publish makes a ring's tour one of the latest.
func (c *colony) publish(i int, ring *kopt.Ring) {
	c.latest[i] = c.translate(c.latest[i], &ring.Tour)
	c.lengths[i] = ring.Length()
}

// Set implements [core.Solver].
func (c *colony) Set(name string, value float64) { c.values.Set(name, value) }

// Latest implements [core.Solver].
func (c *colony) Latest() [][]int32 { return c.latest }

// Clone implements [core.Solver].
func (c *colony) Clone() core.Solver {
	clone := *c
	clone.values = slices.Clone(c.values)
	clone.latest = nil
	clone.lengths = slices.Clone(c.lengths)
	clone.spare = nil
	for _, tour := range c.latest {
		clone.latest = append(clone.latest, slices.Clone(tour))
	}
	if c.trails != nil {
		clone.trails = c.trails.clone()
		clone.teams = nil
		clone.nests = slices.Clone(c.nests)
		clone.elite = c.elite.Clone()
		for i := range c.nests {
			clone.nests[i].source = c.nests[i].source.Clone()
		}
	}
	return &clone
}
