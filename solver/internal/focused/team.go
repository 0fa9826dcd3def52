package focused

import (
	"context"

	"github.com/antscope/antscope/internal/parallel"
	"github.com/antscope/antscope/internal/repro"
	"github.com/antscope/antscope/solver/internal/focused/atlas"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
)

// teamCount is how many teams share an iteration's ants. It is fixed, so that the threads do not decide the run.
const teamCount = 4

// A team is some ants that take turns on one copy of the source tour. Nothing in it outlasts an iteration.
type team struct {
	ant
	changes []kopt.Change // What its ants changed and kept, in order.
}

func newTeams(a *atlas.Atlas) []*team {
	teams := make([]*team, teamCount)
	for i := range teams {
		teams[i] = &team{ant: ant{ring: kopt.NewRing(a), visited: make([]bool, a.N)}}
	}
	return teams
}

// sendAnts sends out the teams, and then brings what they kept together in the source tour.
// Ants start evenly spaced along the first tour, so each team has a region of its own, and changes seldom clash.
func (c *colony) sendAnts(ctx context.Context) error {
	ants, n, shared := c.values.Int(&antCount), c.graph.N, c.rules()
	teams := c.teams[:min(teamCount, ants)]
	random := repro.NewStream(c.seed, c.iteration)
	shift := random.Below(n)
	c.resizeLatest(len(teams))
	err := parallel.For(c.graph.Threads, len(teams), func(_, i int) error {
		t := teams[i]
		t.rules, t.changes = shared, t.changes[:0]
		t.ring.Load(&c.source)
		for k := i * ants / len(teams); k < (i+1)*ants/len(teams); k++ {
			if err := ctx.Err(); err != nil {
				return err
			}
			t.random = repro.NewStream(c.seed, c.iteration, k)
			t.send(int32((int64(shift) + (int64(k)*int64(n)+int64(t.random.Below(n)))/int64(ants)) % int64(n)))
		}
		c.publish(i, &t.ring.Tour)
		return nil
	})
	if err == nil {
		c.merge(teams)
	}
	return err
}

// send lets one ant change the team's tour, repairs that by local search, and keeps the result or takes it back.
func (t *team) send(start int32) {
	longer := t.walk(start)
	if t.depth > 0 {
		longer = t.ring.Repair(longer, t.depth)
	}
	if t.accepts(longer) {
		if change := t.ring.Change(); change != nil {
			t.changes = append(t.changes, change)
			t.ring.Keep()
			return
		}
	}
	t.ring.Undo()
}

// merge repeats on the source tour each of the teams' changes that still fits.
func (c *colony) merge(teams []*team) {
	c.bench.Load(&teams[0].ring.Tour)
	for _, t := range teams[1:] {
		for _, change := range t.changes {
			c.bench.Apply(change)
		}
	}
	c.source.Set(&c.bench.Tour)
}
