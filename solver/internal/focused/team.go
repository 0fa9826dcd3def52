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

// abCycleInterval is how many iterations pass before the best tour again tries the edges of a shared source.
const abCycleInterval = 4

// A team is some ants that change one copy of a source tour, one after another.
// It keeps no state between iterations.
type team struct {
	ant
	sent      int           // How many ants have started.
	changes   []kopt.Change // What they changed and kept, in order.
	offspring *kopt.Editor  // The crossover of its source with the best tour. One team of each source has it.
}

// sendTeams does the work of an iteration, and returns the teams that took part.
func (c *colony) sendTeams(ctx context.Context) ([]*team, error) {
	c.allocateTeams()
	teams := c.teams
	rules := c.rules()
	shared := len(c.sources) == 1
	if shared && c.sources[0].isNew() {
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
		t.editor.Load(&c.sources[i%len(c.sources)].tour)
		if !shared {
			return c.iterateOwnSource(ctx, i)
		}
		defer c.setLatest(i, t.editor)
		return c.sendAnts(ctx, i)
	})
	if err == nil && shared {
		c.merge(ctx, teams)
		err = interrupt.Check(ctx)
	}
	return teams, err
}

// allocateTeams makes the teams on first use, so that a clone which is only stored takes less memory.
func (c *colony) allocateTeams() {
	s := c.trails.sparse
	for len(c.teams) < teamCount {
		t := &team{ant: ant{editor: kopt.NewEditor(s), visited: make([]bool, s.N)}}
		if len(c.teams) < len(c.sources) {
			t.offspring = kopt.NewEditor(s)
		}
		c.teams = append(c.teams, t)
	}
}

// slowestFirst puts the teams that only send ants last, so that the threads finish at about the same time.
func (c *colony) slowestFirst(teams int) (order []int) {
	for i := range teams {
		if s := &c.sources[i%len(c.sources)]; s.stagnant || s.isNew() {
			order = slices.Insert(order, 0, i)
		} else {
			order = append(order, i)
		}
	}
	return order
}

// sendAnts sends team i's share of the ants. The ants of one source start at even distances along the first tour.
// So teams that share a source have a region each, and their changes seldom conflict.
func (c *colony) sendAnts(ctx context.Context, i int) error {
	t := c.teams[i]
	s := &c.sources[i%len(c.sources)]
	if s.isNew() {
		return t.improveNewSource(ctx, s)
	}
	ants := c.values.Int(&antCount)
	cities := int64(c.graph.N)
	random := repro.NewStream(c.seed, c.iteration)
	shift := int64(random.Below(c.graph.N))
	for k := i * ants / teamCount; k < (i+1)*ants/teamCount; k++ {
		if err := interrupt.Check(ctx); err != nil {
			return err
		}
		t.random = repro.NewStream(c.seed, c.iteration, k)
		along := (int64(k)*cities + int64(t.random.Below(c.graph.N))) / int64(ants)
		t.sendAnt(int32((shift + along*int64(len(c.sources))) % cities))
	}
	return nil
}

// sendAnt lets one ant change the team's tour, repairs that by local search, and keeps the result or undoes it.
func (t *team) sendAnt(start int32) {
	t.sent++
	longer := t.walk(start)
	longer = t.editor.Repair(longer, t.effort)
	if t.accepts(longer, start) {
		if change := t.editor.Change(); change != nil {
			t.changes = append(t.changes, change)
			t.editor.Keep()
			return
		}
	}
	t.editor.Undo()
}

// merge applies to the shared source each of the teams' changes that still fits.
// Then it recombines the source with the best tour.
func (c *colony) merge(ctx context.Context, teams []*team) {
	editor := teams[0].offspring
	tour := &c.sources[0].tour
	editor.Load(&teams[0].editor.Tour)
	for _, t := range teams[1:] {
		for _, change := range t.changes {
			editor.Apply(change)
		}
	}
	tour.Set(&editor.Tour)
	editor.Crossover(&c.bestTour)
	if c.iteration%abCycleInterval != 0 || c.sources[0].isNew() {
		return
	}
	if editor.Length() > c.BestLength() {
		editor.Load(&c.bestTour)
		editor.Crossover(tour)
	}
	random := repro.NewStream(c.seed, c.iteration, -1)
	editor.TryABCycles(ctx, tour, teams[0].effort, &random)
}
