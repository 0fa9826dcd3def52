package colony

import (
	"context"

	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/solver/internal/colony/trail"
)

// Profile implements [core.Profiler], after figures 4 and 5 of Dorigo and Gambardella (1997).
//
// The paper's "recent" edges were in the best tour in one of the last two iterations.
// The best tour seldom changes so often, so here they are the edges of the two best tours before the present one.
func (c *colony) Profile(ctx context.Context) (points []explain.ProfilePoint) {
	if c.Best() == nil || c.values.On(&sequential) {
		return nil
	}
	if err := c.prepareTrails(ctx); err != nil {
		return nil
	}
	families := c.trails.Families(c.Best(), c.previousBest[:], c.lnn/float64(c.graph.N), c.tau0)
	interval := c.graph.N/100 + 1
	step := 0
	measure := func() {
		if step%interval == 0 {
			points = append(points, explain.ProfilePoint{
				Step:   step,
				Best:   families.MeanAttraction(trail.InBestTour),
				Recent: families.MeanAttraction(trail.InRecentTour),
				Other:  families.MeanAttraction(trail.OtherCandidates),
			})
		}
		step++
	}
	c.observeMoves = func(update localUpdate) localUpdate {
		measure()
		return func(c *colony, ants []trail.Ant) {
			update(c, ants)
			measure()
		}
	}
	if _, err := c.Step(ctx); err != nil {
		return nil
	}
	return points
}
