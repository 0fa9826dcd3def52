package colony

import (
	"context"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

// This file shares the ants among threads. The number of threads never changes a tour.

// A worker is the working memory of one thread.
type worker struct {
	scratch *trail.Scratch
	search  *localsearch.Search
}

// minMovesPerThread is the least work for which another thread saves time.
const minMovesPerThread = 4000

// workersFor returns a worker for each thread that should share so many moves. There is always one.
func (c *colony) workersFor(moves int) []worker {
	count := min(c.graph.Threads, 1+moves/minMovesPerThread)
	for len(c.workers) < count {
		c.workers = append(c.workers, worker{trail.NewScratch(c.graph.N), localsearch.New(c.graph)})
	}
	return c.workers[:count]
}

// buildIndependently builds the tours of ants that have no local update.
// They cannot affect each other, so they can move in any order and on any thread.
func (c *colony) buildIndependently(ctx context.Context, ants []trail.Ant) error {
	workers := c.workersFor(len(ants) * c.graph.N)
	rule := c.transitionRule()
	if rule.q0 > 0 {
		return c.buildInGroups(ctx, ants, min(len(workers), len(ants)), workers, noLocalUpdate)
	}
	c.trails.PrepareVisitAll()
	return parallel.For(len(workers), len(ants), func(w, k int) error {
		a := &ants[k]
		a.Scratch = workers[w].scratch
		c.trails.VisitAll(a, rule.nextMove)
		c.trails.ReturnToStart(a)
		return interrupt.Check(ctx)
	})
}

func noLocalUpdate(*colony, []trail.Ant) {}
