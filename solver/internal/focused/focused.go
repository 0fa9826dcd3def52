// Package focused is an ant colony whose ants each change a small part of a good tour.
package focused

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/focused/atlas"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Algorithm follows Skinderowicz, "Improving Ant Colony Optimization efficiency for solving large TSP
// instances" (2022): an ant makes only a few new choices in a good tour, and local search looks only there.
//
// It departs from the paper in three ways. An ant changes the tour in place and undoes a failure, so that it
// costs far less than n. The local search is Lin and Kernighan's. And what many ants gain in one iteration is all kept.
var Algorithm = core.Algorithm{
	Name: "focused", Title: "Focused ACO",
	Summary: "ants rework a good tour in places; deep local search",
	Parameters: []core.Parameter{
		evaporation, trailWeight, distanceWeight, exploitation, antCount, newEdges, searchDepth, slack, noPheromone,
	},
	Pheromone: true,
	New: func(g *graph.Graph, values core.Values, seed uint64) core.Solver {
		return &colony{Record: core.NewRecord(g), graph: g, values: values, seed: seed}
	},
}

// descentBatch is how many cities one iteration of the opening local search starts from.
const descentBatch = 2000

type colony struct {
	core.Record
	graph     *graph.Graph
	values    core.Values
	seed      uint64
	iteration int

	// The first iteration makes these, since it can be cancelled and New cannot.
	atlas  *atlas.Atlas
	trails *trails
	teams  []*team
	bench  *kopt.Ring // For the work between the teams' turns.
	source kopt.Tour  // Where ants start from.
	elite  kopt.Tour  // The best tour so far, in the atlas's numbers.

	heritage *core.Pheromone // What the trails will start from, if not τmax.

	descended int32 // How many cities the opening local search has started from.
	latest    [][]int32
	lengths   []float64
	spare     []int32
}

func (c *colony) Step(ctx context.Context) (report core.Report, err error) {
	if err := ctx.Err(); err != nil {
		return report, err
	}
	c.iteration++
	switch {
	case c.atlas == nil:
		return c.begin(ctx)
	case c.descended < c.atlas.N:
		return c.descend(ctx)
	}
	if err := c.sendAnts(ctx); err != nil {
		return report, err
	}
	report = c.judge()
	report.Tours = c.values.Int(&antCount)
	c.updateTrails()
	return report, nil
}

// begin builds the first tour.
func (c *colony) begin(ctx context.Context) (core.Report, error) {
	a, err := atlas.New(ctx, c.graph, c.Best(), repro.NewStream(c.seed))
	if err != nil {
		return core.Report{}, err
	}
	c.atlas, c.trails, c.teams = a, newTrails(a, c.values.Of(&distanceWeight)), newTeams(a)
	c.bench, c.source, c.elite = kopt.NewRing(a), kopt.NewTour(a.N), kopt.NewTour(a.N)
	if c.heritage != nil {
		c.trails.restore(c.heritage)
		c.heritage = nil
	}
	return c.judgeSource("first tour"), nil
}

// descend improves the first tour by local search, from the next batch of cities.
func (c *colony) descend(ctx context.Context) (core.Report, error) {
	ring, depth := c.bench, c.values.Int(&searchDepth)
	ring.Load(&c.source)
	for end := min(c.descended+descentBatch, c.atlas.N); c.descended < end; c.descended++ {
		if err := ctx.Err(); err != nil {
			return core.Report{}, err
		}
		if depth > 0 {
			ring.Descend(c.descended, depth)
		}
	}
	c.source.Set(&ring.Tour)
	c.elite.Set(&ring.Tour)
	return c.judgeSource("local search"), nil
}

func (c *colony) judgeSource(phase string) core.Report {
	c.resizeLatest(1)
	c.publish(0, &c.source)
	report := c.Judge(c.latest, c.lengths)
	report.Phase = phase
	return report
}

func (c *colony) rules() rules {
	v := c.values
	if beta := v.Of(&distanceWeight); beta != c.trails.beta {
		c.trails.weigh(beta)
	}
	return rules{
		trails: c.trails, alpha: v.Of(&trailWeight), q0: v.Of(&exploitation),
		newEdges: v.Int(&newEdges), depth: v.Int(&searchDepth),
		slack: v.Of(&slack) * c.BestLength() / float64(c.graph.N),
	}
}

// judge gives the best tour whatever is better in the source tour, and reports on the teams' tours.
func (c *colony) judge() core.Report {
	ring := c.bench
	ring.Load(&c.elite)
	ring.Crossover(&c.source)
	improved := c.offer(&ring.Tour)
	improved = c.offer(&c.source) || improved
	report := c.Judge(c.latest, c.lengths)
	if report.Improved {
		c.elite.Set(&c.teams[slices.Index(c.lengths, slices.Min(c.lengths))].ring.Tour)
	}
	report.Improved = report.Improved || improved
	return report
}

func (c *colony) offer(tour *kopt.Tour) bool {
	c.spare = c.translate(c.spare, tour)
	improved := c.Record.Offer(c.spare, c.graph.Length(c.spare))
	if improved {
		c.elite.Set(tour)
	}
	return improved
}

// updateTrails is the MAX-MIN update: τ ← (1 − ρ)·τ, plus ρ·τmax on the source tour, kept between τmin and τmax.
func (c *colony) updateTrails() {
	if rho := c.values.Of(&evaporation); !c.values.On(&noPheromone) {
		c.trails.evaporate(rho)
		c.trails.deposit(&c.source, rho)
	}
}

// translate writes a tour in the graph's numbers.
func (c *colony) translate(storage []int32, tour *kopt.Tour) []int32 {
	storage = slices.Grow(storage[:0], c.graph.N)[:c.graph.N]
	for i, city := range tour.Order {
		storage[i] = c.atlas.Original[city]
	}
	return storage
}

func (c *colony) resizeLatest(tours int) {
	if len(c.latest) != tours {
		c.latest, c.lengths = make([][]int32, tours), make([]float64, tours)
	}
}

// publish makes a tour one of the latest.
func (c *colony) publish(i int, tour *kopt.Tour) {
	c.latest[i] = c.translate(c.latest[i], tour)
	c.lengths[i] = c.graph.Length(c.latest[i])
}

func (c *colony) Set(name string, value float64) { c.values.Set(name, value) }

func (c *colony) Latest() [][]int32 { return c.latest }

func (c *colony) Clone() core.Solver {
	clone := *c
	clone.values, clone.latest, clone.lengths, clone.spare = slices.Clone(c.values), nil, slices.Clone(c.lengths), nil
	for _, tour := range c.latest {
		clone.latest = append(clone.latest, slices.Clone(tour))
	}
	if c.atlas != nil {
		clone.trails, clone.teams = c.trails.clone(), newTeams(c.atlas)
		clone.bench, clone.source, clone.elite = kopt.NewRing(c.atlas), c.source.Clone(), c.elite.Clone()
	}
	return &clone
}
