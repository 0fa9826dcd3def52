package colony

import (
	"context"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

var (
	localSearch = core.Choice("local-search", "local search", "How tours are polished before they lay pheromone.", "none", "2opt", "3opt", "oropt")
	improved    = core.Choice("improve", "improve", "Which tours the local search is applied to.", "all", "iteration-best", "new-best")

	searchMoves = []localsearch.Move{nil, localsearch.TwoOpt, localsearch.ThreeOpt, localsearch.OrOpt}
)

const searchThreeOpt = 2

const (
	improveAll = iota
	improveIterationBest
)

// A polish is a way of improving tours.
type polish struct {
	move       localsearch.Move // Or nil, for none.
	neighbours int
	optimum    []int32 // If not nil, the search starts only where a tour differs from this one.
}

// chosenPolish returns the local search that the parameters ask for.
func (c *colony) chosenPolish() polish {
	return polish{move: searchMoves[c.values.Int(&localSearch)], neighbours: max(c.trails.k, 20)}
}

// searchLocally improves some of the ants' tours in place. An improved tour then
// stands as that ant's, so a new best tour is the one that is reinforced.
func (c *colony) searchLocally(ctx context.Context, p polish) error {
	if p.move == nil {
		return nil
	}
	if c.values.Int(&improved) == improveAll {
		desks := c.workers(4 * len(c.tours) * c.graph.N)
		return parallel.For(len(desks), len(c.tours), func(worker, k int) error {
			return c.improve(ctx, k, p, desks[worker])
		})
	}
	k := indexOfMin(c.lengths)
	if c.values.Int(&improved) == improveIterationBest || core.Shorter(c.lengths[k], c.BestLength()) {
		return c.improve(ctx, k, p, c.workers(0)[0])
	}
	return nil
}

// improve applies local search to the tour of ant k.
func (c *colony) improve(ctx context.Context, k int, p polish, d *desk) error {
	d.search.Neighbours = p.neighbours
	err := d.search.Mend(ctx, c.tours[k], p.optimum, p.move)
	c.lengths[k] = c.graph.Length(c.tours[k])
	return err
}
