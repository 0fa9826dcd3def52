package colony

import (
	"context"
	"slices"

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

// searchLocally improves some of the ants' tours in place. An improved tour then
// stands as that ant's, so a new best tour is the one that is reinforced.
func (c *colony) searchLocally(ctx context.Context) error {
	move, neighbours := searchMoves[c.values.Int(&localSearch)], max(c.trails.k, 20)
	full := c.rules.fullThreeOpt && c.values.Int(&localSearch) == searchThreeOpt
	if full {
		move = localsearch.FullThreeOpt
	} else {
		c.polished = nil
	}
	if move == nil {
		return nil
	}
	if c.values.Int(&improved) == improveAll {
		desks := c.workers(4 * len(c.tours) * c.graph.N)
		err := parallel.For(len(desks), len(c.tours), func(worker, k int) error {
			return c.improve(ctx, k, move, desks[worker], neighbours)
		})
		if full {
			c.polished = slices.Clone(c.tours[indexOfMin(c.lengths)])
		}
		return err
	}
	k := indexOfMin(c.lengths)
	if c.values.Int(&improved) == improveIterationBest || core.Shorter(c.lengths[k], c.BestLength()) {
		return c.improve(ctx, k, move, c.workers(0)[0], neighbours)
	}
	return nil
}

// improve applies local search to the tour of ant k.
func (c *colony) improve(ctx context.Context, k int, move localsearch.Move, d *desk, neighbours int) error {
	d.search.Neighbours = neighbours
	err := d.search.Mend(ctx, c.tours[k], c.polished, move)
	c.lengths[k] = c.graph.Length(c.tours[k])
	return err
}
