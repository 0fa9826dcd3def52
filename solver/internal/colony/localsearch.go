package colony

import (
	"context"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

var (
	localSearch = core.Choice("local-search", "local search", "How tours are polished before they lay pheromone.",
		"none", "2opt", "3opt", "oropt")
	improved = core.Choice("improve", "improve", "Which tours the local search is applied to.",
		"all", "iteration-best", "new-best")

	// searchMoves has the move for each choice of localSearch.
	searchMoves = []localsearch.Move{nil, localsearch.TwoOpt, localsearch.ThreeOpt, localsearch.OrOpt}
)

// The indexes of some of those choices.
const (
	searchThreeOpt       = 2
	improveAll           = 0
	improveIterationBest = 1
)

// searchSettings describe a local search.
type searchSettings struct {
	move         localsearch.Move // Nil for no search.
	neighbours   int
	localOptimum []int32 // If not nil, the search starts only where a tour differs from this one.
}

// chosenSearch returns the local search that the parameters ask for.
func (c *colony) chosenSearch() searchSettings {
	return searchSettings{move: searchMoves[c.values.Int(&localSearch)], neighbours: max(c.trails.K, 20)}
}

// improveTours applies local search to the ants' tours, or only to the shortest.
// An improved tour replaces the ant's own, so it is the improved tour that deposits pheromone.
func (c *colony) improveTours(ctx context.Context, search searchSettings) error {
	if search.move == nil {
		return nil
	}
	which := c.values.Int(&improved)
	if which == improveAll {
		workers := c.workersFor(4 * len(c.tours) * c.graph.N)
		return parallel.For(len(workers), len(c.tours), func(w, k int) error {
			return c.improveTour(ctx, k, search, workers[w])
		})
	}
	k := c.bestAnt()
	isNewBest := core.Shorter(c.lengths[k], c.BestLength())
	if which == improveIterationBest || isNewBest {
		return c.improveTour(ctx, k, search, c.workersFor(0)[0])
	}
	return nil
}

// improveTour applies local search to the tour of ant k.
func (c *colony) improveTour(ctx context.Context, k int, search searchSettings, w worker) error {
	w.search.Neighbours = search.neighbours
	err := w.search.ImproveDifferences(ctx, c.tours[k], search.localOptimum, search.move)
	c.lengths[k] = c.graph.Length(c.tours[k])
	return err
}
