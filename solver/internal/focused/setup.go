package focused

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/focused/sparse"
)

// citiesAnIteration bounds an iteration of the ascent, each of whose rounds visits every city.
const citiesAnIteration = 20_000

// prepare does one of the iterations before the ants set out. The first builds a
// tour, unless one was offered, and the others find the edges worth trying.
func (c *colony) prepare(ctx context.Context) (report core.Report, err error) {
	var s *sparse.Graph
	if c.ascent == nil {
		if s, err = sparse.New(ctx, c.graph, c.Best(), repro.NewStream(c.seed)); err != nil {
			return report, err
		}
		c.ascent = s.Ascend()
		c.show(s.Original)
	} else {
		ascent, ranked, err := c.ascent.Climb(ctx, max(citiesAnIteration/c.graph.N, 1))
		if err != nil {
			return report, err
		}
		c.ascent = ascent
		s = ranked
		if s != nil && s.Patched != nil {
			c.show(s.Patched)
		}
	}
	report = c.Evaluate(c.latest, c.lengths)
	report.Phase = "set-up"
	if c.ascent == nil {
		c.settle(s)
	}
	return report, nil
}

// show makes a tour the only one of the iteration.
func (c *colony) show(tour []int32) {
	c.latest, c.lengths = [][]int32{tour}, []float64{c.graph.Length(tour)}
}

// settle makes the trails and the nests. All nests but the first begin as spent, so that each gets another tour.
func (c *colony) settle(s *sparse.Graph) {
	c.trails = newTrails(s, c.values.Of(&distanceWeight))
	c.elite = kopt.NewTour(s.N)
	c.elite.Follow(c.Best(), s.Number)
	c.nests = []nest{{source: c.elite.Clone()}}
	for len(c.nests) < teamCount && c.graph.N <= mostForOwnNests {
		c.nests = append(c.nests, nest{source: c.elite.Clone(), spent: true})
	}
	if c.inherited != nil {
		c.trails.restore(c.inherited)
	}
	// From now on the latest tours are overwritten.
	c.inherited = nil
	c.latest = [][]int32{slices.Clone(c.latest[0])}
}
