// Package focused is an ant colony whose ants each change a small part of a good tour.
//
// ant.go has the rules that an ant follows, and trails.go the pheromone. team.go divides an
// iteration among threads, and source.go says when a source tour is restarted.
// The candidate lists are in package sparse, and the tour and its local search in package kopt.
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
// It departs from the paper in four ways. An ant changes the tour in place and undoes a bad change, so that
// it takes far less time than n. The local search is Lin and Kernighan's. The gains of all ants
// in an iteration are kept. And there are several sources, which are restarted when they stagnate,
// and are recombined with the best tour.
var Algorithm = core.Algorithm{
	Name:    "focused",
	Engine:  2,
	Title:   "Focused ACO",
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

	// The first iterations make these, so that there is a tour to show during the set-up.
	ascent    *sparse.Ascent  // Nil before and after them.
	inherited *core.Pheromone // What the trails will start from, if not τmax.
	trails    *trails
	teams     []*team
	sources   []source
	bestTour  kopt.Tour // The best tour so far, in the sparse graph's numbers.

	latest  [][]int32 // Each team's tour, in the graph's numbers.
	lengths []float64
	buffer  []int32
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
	report := c.evaluate(teams)
	c.updateTrails()
	return report, nil
}

func (c *colony) rules() rules {
	v := c.values
	if beta := v.Of(&distanceWeight); beta != c.trails.beta {
		c.trails.setBeta(beta)
	}
	effort := kopt.Effort{Opt: 3, Depth: v.Int(&searchDepth)}
	if c.graph.N > maxForOwnSources && c.graph.Symmetric {
		effort.Opt = 4
	}
	return rules{
		trails:   c.trails,
		alpha:    v.Of(&trailWeight),
		q0:       v.Of(&exploitation),
		newEdges: v.Int(&newEdges),
		effort:   effort,
		slack:    v.Of(&slack),
		meanEdge: c.BestLength() / float64(c.graph.N),
	}
}

// evaluate updates the best tour from the teams' offspring and tours, and reports on their tours.
func (c *colony) evaluate(teams []*team) core.Report {
	improved := false
	for _, t := range teams[:len(c.sources)] {
		if improved {
			t.offspring.Crossover(&c.bestTour)
		}
		improved = c.offerTourOf(t.offspring) || improved
	}
	report := c.Evaluate(c.latest, c.lengths)
	if report.Improved {
		shortest := slices.Index(c.lengths, slices.Min(c.lengths))
		c.bestTour.Set(&teams[shortest].editor.Tour)
	}
	ants := 0
	for _, t := range teams {
		ants += t.sent
	}
	report.Improved = report.Improved || improved
	report.Tours = max(ants, 1)
	return report
}

// offerTourOf makes an editor's tour the best so far, if it is shorter, and reports whether it is.
func (c *colony) offerTourOf(editor *kopt.Editor) bool {
	length := editor.Length()
	if !core.Shorter(length, c.BestLength()) {
		return false
	}
	c.buffer = c.inGraphNumbers(c.buffer, &editor.Tour)
	c.bestTour.Set(&editor.Tour)
	return c.BestSoFar.Offer(c.buffer, length)
}

// updateTrails is the MAX-MIN update: τ ← (1 − ρ)·τ + ρ·τmax·s, kept between
// τmin and τmax, where s is the share of the source tours that have the edge.
func (c *colony) updateTrails() {
	if c.values.On(&noPheromone) {
		return
	}
	rho := c.values.Of(&evaporation)
	c.trails.background = evaporated(c.trails.background, rho)
	parallel.Ranges(c.graph.Threads, c.graph.N, minRegion, func(first, end int) {
		cities := region{int32(first), int32(end)}
		c.trails.evaporate(cities, rho)
		for i := range c.sources {
			c.trails.deposit(cities, &c.sources[i].tour, rho*tauMax/float64(len(c.sources)))
		}
	})
}

// inGraphNumbers converts a tour from the sparse graph's numbers to the full graph's. It reuses some storage.
func (c *colony) inGraphNumbers(storage []int32, tour *kopt.Tour) []int32 {
	storage = slices.Grow(storage[:0], c.graph.N)[:c.graph.N]
	for i, city := range tour.Order {
		storage[i] = c.trails.sparse.Original[city]
	}
	return storage
}

// setLatest makes an editor's tour one of the latest.
func (c *colony) setLatest(i int, editor *kopt.Editor) {
	c.latest[i] = c.inGraphNumbers(c.latest[i], &editor.Tour)
	c.lengths[i] = editor.Length()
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
	clone.buffer = nil
	for _, tour := range c.latest {
		clone.latest = append(clone.latest, slices.Clone(tour))
	}
	if c.trails != nil {
		clone.trails = c.trails.clone()
		clone.teams = nil
		clone.sources = slices.Clone(c.sources)
		clone.bestTour = c.bestTour.Clone()
		for i := range c.sources {
			clone.sources[i].tour = c.sources[i].tour.Clone()
		}
	}
	return &clone
}
