package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// This file has the methods by which a run controls a colony.

// Step implements [core.Solver].
func (c *colony) Step(ctx context.Context) (core.Report, error) {
	if err := c.prepareTrails(ctx); err != nil {
		return core.Report{}, err
	}
	report, err := c.variant.iterate(ctx, c)
	c.iteration++
	return report, err
}

// prepareTrails applies any change of the parameters to the stored attractions.
func (c *colony) prepareTrails(ctx context.Context) error {
	trails, err := c.trails.BeginIteration(ctx, c.trailSettings())
	if err != nil {
		return err
	}
	c.trails = trails
	return nil
}

func (c *colony) trailSettings() trail.Settings {
	k := c.values.Int(&candidates)
	if k == 0 || k >= c.graph.N {
		k = c.graph.N - 1
	}
	return trail.Settings{K: k, Alpha: c.values.Of(&trailWeight), Beta: c.values.Of(&distanceWeight)}
}

// Set implements [core.Solver].
func (c *colony) Set(name string, value float64) { c.values.Set(name, value) }

// Latest implements [core.Solver].
func (c *colony) Latest() [][]int32 { return c.tours }

// Clone implements [core.Solver].
func (c *colony) Clone() core.Solver {
	clone := *c
	clone.variant = c.variant.clone()
	clone.values = slices.Clone(c.values)
	clone.trails = c.trails.Clone()
	clone.lengths = slices.Clone(c.lengths)
	clone.ants = nil
	clone.tours = nil
	for k := range c.tours {
		clone.ants = append(clone.ants, c.ants[k].CloneTour())
		clone.tours = append(clone.tours, clone.ants[k].Tour)
	}
	clone.workers = nil
	clone.startCities = graph.Walk{}
	return &clone
}

// Wipe implements [core.Colony].
func (c *colony) Wipe() { c.resetPheromone() }

// Pheromone implements [core.Colony].
func (c *colony) Pheromone() *core.Pheromone { return c.trails.Pheromone(c.tau0) }

// Branching implements [core.Colony].
func (c *colony) Branching() float64 { return c.trails.Branching() }

// Inherit implements [core.Inheritor].
func (c *colony) Inherit(from core.Solver, renumbered []int) {
	old, ok := from.(*colony)
	if !ok {
		return
	}
	c.iteration = old.iteration
	c.resetAt = old.resetAt
	c.trails.Inherit(old.trails, old.tau0, c.tau0, renumbered)
}
