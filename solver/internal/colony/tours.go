package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

type ant struct {
	graph.Walk
	move     // The latest. It ends where the ant stands.
	random   repro.Stream
	length   float64
	arrivals []edgeID // The edge by which it reached each city of its tour.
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
	var err error
	if local == nil && c.spy == nil && c.habit().q0 == 0 {
		err = c.roam(ctx, ants)
	} else {
		err = c.march(ctx, ants, local)
	}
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

// march sends the ants round in lock-step, or one after another if they are sequential.
func (c *colony) march(ctx context.Context, ants []ant, local localRule) error {
	groups := 1
	desks := c.workers(0)
	switch {
	case local == nil: // The ants cannot affect each other, so they can be shared among threads.
		desks = c.workers(len(ants) * c.graph.N)
		local = func(*colony, []ant) {}
		groups = min(len(desks), len(ants))
	case c.values.On(&sequential):
		groups = len(ants)
	}
	if c.spy != nil {
		local = c.spy(local)
	}
	c.trails.elect(c.iteration)
	return parallel.For(len(desks), groups, func(worker, group int) error {
		return c.lockStep(ctx, ants[group*len(ants)/groups:(group+1)*len(ants)/groups], local, desks[worker])
	})
}

// lockStep sends some ants round together: in each step they all move, and then the local rule is applied.
func (c *colony) lockStep(ctx context.Context, ants []ant, local localRule, d *desk) error {
	h := c.habit()
	t := c.trails
	for k := range ants {
		ants[k].desk = d
	}
	for step := 1; step < c.graph.N; step++ {
		if step%32 == 1 && interrupt.Check(ctx) != nil {
			return ctx.Err()
		}
		for k := t.followFavourites(ants, h.q0); k < len(ants); k += t.followFavourites(ants[k:], h.q0) {
			t.take(&ants[k], t.choose(&ants[k], h))
			k++
		}
		local(c, ants)
	}
	for k := range ants {
		t.goHome(&ants[k])
	}
	local(c, ants)
	return nil
}

// roam is a quicker march for ants that always explore and leave the trails alone. Each goes round by itself.
func (c *colony) roam(ctx context.Context, ants []ant) error {
	h := c.habit()
	t := c.trails
	desks := c.workers(len(ants) * c.graph.N)
	t.drawUpShortlists()
	return parallel.For(len(desks), len(ants), func(worker, k int) error {
		a := &ants[k]
		a.desk = desks[worker]
		for t.followShortlists(a); a.Steps < c.graph.N; t.followShortlists(a) {
			t.take(a, t.choose(a, h))
		}
		t.goHome(a)
		return interrupt.Check(ctx)
	})
}

// take has an ant make a move.
func (t *trails) take(a *ant, m move) {
	a.move = m
	a.arrivals[a.Steps] = m.edge
	a.length += t.length(m)
	a.Visit(m.to)
}

// goHome has an ant close its tour.
func (t *trails) goHome(a *ant) {
	m := t.moveBetween(a.to, a.Tour[0])
	a.move = m
	a.arrivals[0] = m.edge
	a.length += t.length(m)
}

// placeAnts puts m ants on random cities, all different while there are enough.
func (c *colony) placeAnts(m int) []ant {
	for len(c.ants) < m {
		c.ants = append(c.ants, ant{Walk: graph.NewWalk(c.graph.N), arrivals: make([]edgeID, c.graph.N)})
	}
	c.tours = c.tours[:0]
	c.lengths = slices.Grow(c.lengths[:0], m)[:m]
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
		a.to = a.At()
		a.random = c.stream(k)
		a.length = 0
		c.tours = append(c.tours, a.Tour)
	}
	return c.ants[:m]
}
