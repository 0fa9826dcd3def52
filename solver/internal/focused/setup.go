package focused

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/focused/sparse"
)

// ascentWork/n is how many iterations of the ascent one iteration of the colony does.
const ascentWork = 20_000

// prepare does one of the iterations before the ants start. The first builds a
// tour, unless one was offered, and the others find the candidate lists.
func (c *colony) prepare(ctx context.Context) (report core.Report, err error) {
	var s *sparse.Graph
	if c.ascent == nil {
		s, err = sparse.New(ctx, c.graph, c.Best(), repro.NewStream(c.seed))
		if err != nil {
			return report, err
		}
		c.ascent = s.NewAscent()
		c.setOnlyTour(s.Original)
	} else {
		ascent, ranked, err := c.ascent.Continue(ctx, max(ascentWork/c.graph.N, 1))
		if err != nil {
			return report, err
		}
		c.ascent = ascent
		s = ranked
		if s != nil && s.Patched != nil {
			c.setOnlyTour(s.Patched)
		}
	}
	report = c.Evaluate(c.latest, c.lengths)
	report.Phase = "set-up"
	if c.ascent == nil {
		c.finishSetUp(s)
	}
	return report, nil
}

// setOnlyTour makes a tour the only one of the iteration.
func (c *colony) setOnlyTour(tour []int32) {
	c.latest = [][]int32{tour}
	c.lengths = []float64{c.graph.Length(tour)}
}

// finishSetUp makes the trails and the sources.
// All sources but the first begin as stagnant, so that each gets another tour.
func (c *colony) finishSetUp(s *sparse.Graph) {
	c.trails = newTrails(s, c.values.Of(&distanceWeight))
	c.bestTour = kopt.NewTour(s.N)
	c.bestTour.SetRenumbered(c.Best(), s.Number)
	c.sources = []source{{tour: c.bestTour.Clone()}}
	for len(c.sources) < teamCount && c.graph.N <= maxForOwnSources {
		c.sources = append(c.sources, source{tour: c.bestTour.Clone(), stagnant: true})
	}
	if c.inherited != nil {
		c.trails.restore(c.inherited)
	}
	c.inherited = nil
	// From now on the latest tours are overwritten, so this one must be a copy.
	c.latest = [][]int32{slices.Clone(c.latest[0])}
}
