package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

type ant struct {
	graph.Walk
	move   // The latest. It ends where the ant stands.
	random repro.Stream
	length float64
	*desk
	_ [64]byte // Keeps ants on different threads out of each other's cache lines.
}

// A move is an ant's step from one city to the next.
type move struct {
	from, to int32
	edge     edgeID // Or none, if the trails do not store that edge.
}

// A localRule changes the pheromone on the edges that some ants have just crossed.
type localRule func(c *colony, ants []ant)

// sendAnts has every ant build a tour, applies any local search, and judges the tours.
// A local rule of nil means that the ants leave the trails alone.
func (c *colony) sendAnts(ctx context.Context, local localRule, p polish) (core.Report, error) {
	ants := c.placeAnts(c.values.Int(&antCount))
	groups, desks := 1, c.workers(0)
	switch {
	case local == nil: // The ants cannot affect each other, so they can be shared among threads.
		desks, local = c.workers(len(ants)*c.graph.N), func(*colony, []ant) {}
		groups = min(len(desks), len(ants))
	case c.values.On(&sequential):
		groups = len(ants)
	}
	if c.spy != nil {
		local = c.spy(local)
	}
	err := parallel.For(len(desks), groups, func(worker, group int) error {
		return c.march(ctx, ants[group*len(ants)/groups:(group+1)*len(ants)/groups], local, desks[worker])
	})
	for k := range ants {
		c.lengths[k] = ants[k].length
	}
	if err == nil {
		err = c.searchLocally(ctx, p)
	}
	if err != nil {
		return core.Report{}, err
	}
	return c.judge(), nil
}

// march sends some ants round in lock-step: in each step they all choose, they
// all move, and the local rule is applied.
func (c *colony) march(ctx context.Context, ants []ant, local localRule, d *desk) error {
	for k := range ants {
		ants[k].desk = d
	}
	h, t := c.habit(), c.trails
	for step := 1; step < c.graph.N; step++ {
		if step%32 == 1 && ctx.Err() != nil {
			return ctx.Err()
		}
		for k := range ants {
			a := &ants[k]
			a.move = t.choose(a, h)
			a.Visit(a.to)
			a.length += t.length(a.move)
		}
		local(c, ants)
	}
	for k := range ants {
		a := &ants[k]
		a.move = t.moveBetween(a.to, a.Tour[0])
		a.length += t.length(a.move)
	}
	local(c, ants)
	return nil
}

// placeAnts puts m ants on random cities, all different while there are enough.
func (c *colony) placeAnts(m int) []ant {
	for len(c.ants) < m {
		c.ants = append(c.ants, ant{Walk: graph.NewWalk(c.graph.N)})
	}
	c.tours, c.lengths = c.tours[:0], slices.Grow(c.lengths[:0], m)[:m]
	random := c.stream(wholeColony)
	dealer := &c.ants[m-1].Walk // The last ant's walk deals out the cities, until it is placed itself.
	for k := range m {
		if k%c.graph.N == 0 {
			dealer.Start(int32(random.Below(c.graph.N)))
		} else {
			dealer.Visit(dealer.Unvisited()[random.Below(len(dealer.Unvisited()))])
		}
		a := &c.ants[k]
		a.Start(dealer.At())
		a.to, a.random, a.length = a.At(), c.stream(k), 0
		c.tours = append(c.tours, a.Tour)
	}
	return c.ants[:m]
}
