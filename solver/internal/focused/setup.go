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
func (c *colony) prepare(ctx context.Context) (core.Report, error) {
	if c.ascent == nil {
		s, err := sparse.New(ctx, c.graph, c.Best(), repro.NewStream(c.seed))
		if err != nil {
			return core.Report{}, err
		}
		c.ascent, c.latest, c.lengths = s.Ascend(), [][]int32{s.Original}, []float64{c.graph.Length(s.Original)}
	} else {
		ascent, s, err := c.ascent.Climb(ctx, max(citiesAnIteration/c.graph.N, 1))
		if err != nil {
			return core.Report{}, err
		}
		if c.ascent = ascent; s != nil {
			if s.Patched != nil {
				c.Record.Offer(s.Patched, c.graph.Length(s.Patched))
			}
			c.settle(s)
		}
	}
	report := c.Judge(c.latest, c.lengths)
	report.Phase = "set-up"
	return report, nil
}

// settle makes the trails and the nests. All nests but the first begin as spent, so that each gets another tour.
func (c *colony) settle(s *sparse.Graph) {
	c.trails, c.elite = newTrails(s, c.values.Of(&distanceWeight)), kopt.NewTour(s.N)
	c.elite.Follow(c.Best(), s.Number)
	c.nests = []nest{{source: c.elite.Clone()}}
	for len(c.nests) < teamCount && c.graph.N <= mostForOwnNests {
		c.nests = append(c.nests, nest{source: c.elite.Clone(), spent: true})
	}
	if c.inherited != nil {
		c.trails.restore(c.inherited)
	}
	c.inherited, c.latest = nil, [][]int32{slices.Clone(s.Original)} // From now on the latest tours are overwritten.
}
