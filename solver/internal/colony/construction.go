package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// A localUpdate changes the pheromone on the edges that some ants have just crossed.
type localUpdate func(c *colony, ants []trail.Ant)

// buildTours has each of the m ants build a tour, into c.tours and c.lengths.
// The update is nil if the ants do not change the pheromone as they move.
func (c *colony) buildTours(ctx context.Context, update localUpdate) (err error) {
	ants := c.placeAnts(c.values.Int(&antCount))
	isSequential := update != nil && c.values.On(&sequential)
	if c.observeMoves != nil {
		update = c.observe(update)
	}
	switch {
	case update == nil:
		err = c.buildIndependently(ctx, ants)
	case isSequential: // Each ant is a group of its own.
		err = c.buildInGroups(ctx, ants, len(ants), c.workersFor(0), update)
	default: // All ants move in lock-step.
		err = c.buildInGroups(ctx, ants, 1, c.workersFor(0), update)
	}
	for k := range ants {
		c.lengths[k] = ants[k].Length
	}
	return err
}

// buildInGroups splits the ants into equal groups, each of which moves in lock-step.
// With one worker, each group finishes before the next starts.
func (c *colony) buildInGroups(
	ctx context.Context, ants []trail.Ant, groups int, workers []worker, update localUpdate,
) error {
	c.trails.PrepareMoveEach(c.iteration)
	return parallel.For(len(workers), groups, func(w, g int) error {
		group := ants[g*len(ants)/groups : (g+1)*len(ants)/groups]
		for k := range group {
			group[k].Scratch = workers[w].scratch
		}
		return c.buildInLockStep(ctx, group, update)
	})
}

// buildInLockStep moves some ants together. In each step every ant moves to its next city,
// and then the local update is applied to the edges that they have crossed.
func (c *colony) buildInLockStep(ctx context.Context, ants []trail.Ant, update localUpdate) error {
	rule := c.transitionRule()
	nextMove := rule.nextMove
	for step := 1; step < c.graph.N; step++ {
		if step%32 == 1 {
			if err := interrupt.Check(ctx); err != nil {
				return err
			}
		}
		c.trails.MoveEach(ants, rule.q0, nextMove)
		update(c, ants)
	}
	for k := range ants {
		c.trails.ReturnToStart(&ants[k])
	}
	update(c, ants)
	return nil
}

// placeAnts puts m ants on random cities. No city gets a second ant until all have one.
func (c *colony) placeAnts(m int) []trail.Ant {
	n := c.graph.N
	c.allocateAnts(m)
	random := c.randomStream(startCityStream)
	used := &c.startCities
	for k := range m {
		if k%n == 0 {
			used.Start(int32(random.Below(n)))
		} else {
			free := used.Unvisited()
			used.Visit(free[random.Below(len(free))])
		}
		c.ants[k].Place(used.At(), c.randomStream(k))
	}
	return c.ants[:m]
}

// allocateAnts makes sure that there is memory for m ants and their tours.
func (c *colony) allocateAnts(m int) {
	if c.startCities.Tour == nil {
		c.startCities = graph.NewWalk(c.graph.N)
	}
	for len(c.ants) < m {
		yield.Now()
		c.ants = append(c.ants, trail.NewAnt(c.graph.N))
	}
	c.lengths = slices.Grow(c.lengths[:0], m)[:m]
	c.tours = c.tours[:0]
	for k := range m {
		c.tours = append(c.tours, c.ants[k].Tour)
	}
}
