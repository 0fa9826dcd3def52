package focused

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// teamCount is how many teams share an iteration's ants. It is fixed, so that the threads do not decide the run.
const teamCount = 4

// graftInterval is how many iterations pass before the elite tour again tries the edges of a shared source.
const graftInterval = 4

// A team is some ants that take turns on one copy of a source tour. Nothing in it outlasts an iteration.
type team struct {
	ant
	sent    int           // How many ants have set out.
	changes []kopt.Change // What they changed and kept, in order.
	blend   *kopt.Ring    // The best of its nest's source and the elite tour. One team of each nest has it.
}

// sendTeams does the work of an iteration, and returns the teams that took part.
func (c *colony) sendTeams(ctx context.Context) ([]*team, error) {
	for s := c.trails.sparse; len(c.teams) < teamCount; { // A clone that is only kept never needs them.
		t := &team{ant: ant{ring: kopt.NewRing(s), visited: make([]bool, s.N)}}
		if len(c.teams) < len(c.nests) {
			t.blend = kopt.NewRing(s)
		}
		c.teams = append(c.teams, t)
	}
	teams := c.teams
	rules := c.rules()
	shared := len(c.nests) == 1
	if shared && c.nests[0].descending() {
		teams = teams[:1]
	}
	if len(c.latest) != len(teams) {
		c.latest = make([][]int32, len(teams))
		c.lengths = make([]float64, len(teams))
	}
	order := c.slowestFirst(len(teams))
	err := parallel.For(c.graph.Threads, len(teams), func(_, turn int) error {
		i := order[turn]
		t := teams[i]
		t.rules = rules
		t.sent = 0
		t.changes = t.changes[:0]
		t.ring.Load(&c.nests[i%len(c.nests)].source)
		if !shared {
			return c.tend(ctx, i)
		}
		defer c.publish(i, t.ring)
		return c.work(ctx, i)
	})
	if err == nil && shared {
		c.merge(ctx, teams)
		err = interrupt.Check(ctx)
	}
	return teams, err
}

// slowestFirst puts the teams that only send ants last, so that the threads finish at about the same time.
func (c *colony) slowestFirst(teams int) (order []int) {
	for i := range teams {
		if n := &c.nests[i%len(c.nests)]; n.spent || n.descending() {
			order = slices.Insert(order, 0, i)
		} else {
			order = append(order, i)
		}
	}
	return order
}

// work sends out the ith team's share of the ants. Those of a nest start evenly spaced along
// the first tour, so teams that share one have a region each, and their changes seldom clash.
func (c *colony) work(ctx context.Context, i int) error {
	t := c.teams[i]
	n := &c.nests[i%len(c.nests)]
	if n.descending() {
		return t.descend(ctx, n)
	}
	ants := c.values.Int(&antCount)
	cities := int64(c.graph.N)
	random := repro.NewStream(c.seed, c.iteration)
	shift := int64(random.Below(c.graph.N))
	for k := i * ants / teamCount; k < (i+1)*ants/teamCount && interrupt.Check(ctx) == nil; k++ {
		t.random = repro.NewStream(c.seed, c.iteration, k)
		along := (int64(k)*cities + int64(t.random.Below(c.graph.N))) / int64(ants)
		t.send(int32((shift + along*int64(len(c.nests))) % cities))
	}
	return interrupt.Check(ctx)
}

// send lets one ant change the team's tour, repairs that by local search, and keeps the result or takes it back.
func (t *team) send(start int32) {
	t.sent++
	if t.accepts(t.ring.Repair(t.walk(start), t.effort), start) {
		if change := t.ring.Change(); change != nil {
			t.changes = append(t.changes, change)
			t.ring.Keep()
			return
		}
	}
	t.ring.Undo()
}

// merge repeats on the one source tour each of the teams' changes that still fits, and blends that with the elite tour.
func (c *colony) merge(ctx context.Context, teams []*team) {
	ring := teams[0].blend
	source := &c.nests[0].source
	ring.Load(&teams[0].ring.Tour)
	for _, t := range teams[1:] {
		for _, change := range t.changes {
			ring.Apply(change)
		}
	}
	source.Set(&ring.Tour)
	ring.Crossover(&c.elite)
	if c.iteration%graftInterval != 0 || c.nests[0].descending() {
		return
	}
	if ring.Length() > c.BestLength() {
		ring.Load(&c.elite)
		ring.Crossover(source)
	}
	random := repro.NewStream(c.seed, c.iteration, -1)
	ring.Graft(ctx, source, teams[0].effort, &random)
}
