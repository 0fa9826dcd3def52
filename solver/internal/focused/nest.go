package focused

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// mostForOwnNests is the most cities at which each team has a source tour of its own.
// Beyond that there is so much to gain in one tour that all work on the same.
// That is never rebuilt, so its ants change more, keep worse tours and search harder.
const mostForOwnNests = 5000

// A source is spent when patience·n ants in a row have shortened it by less than a share of notable.
const (
	patience = 0.2
	notable  = 1e-4
)

// A nest holds a source tour, from which ants set out.
type nest struct {
	source    kopt.Tour
	descended int32   // How many cities the opening local search has started from.
	least     float64 // The source's length when it last gained notably, or 0.
	stalled   int     // How many ants have set out since then.
	spent     bool
}

func (n *nest) descending() bool { return int(n.descended) < len(n.source.Order) }

// note counts some ants against a nest, unless they have brought its source to a notably shorter length.
func (n *nest) note(ants int, length float64) {
	n.stalled += ants
	if n.least == 0 || length < n.least*(1-notable) {
		n.least = length
		n.stalled = 0
	}
	n.spent = float64(n.stalled) > patience*float64(len(n.source.Order))
}

// descend improves a new source by local search, from the next batch of cities.
func (t *team) descend(ctx context.Context, n *nest) error {
	cities := t.trails.sparse.N
	for looks := min(max(int(cities)/6, 64), 1500); looks > 0 && n.descending() && interrupt.Check(ctx) == nil; n.descended++ {
		looks -= t.ring.Descend(n.descended, t.effort)
	}
	return interrupt.Check(ctx)
}

// tend does an iteration for the ith team, which has a nest to itself.
func (c *colony) tend(ctx context.Context, i int) (err error) {
	t := c.teams[i]
	n := &c.nests[i]
	t.blend.Load(&c.elite)
	t.blend.Crossover(&n.source)
	if n.spent {
		t.random = repro.NewStream(c.seed, c.iteration, -1-i)
		t.blend.Graft(ctx, &n.source, t.effort, &t.random)
		err = t.rebuild(ctx, n)
	} else {
		err = c.work(ctx, i)
	}
	c.publish(i, t.ring)
	n.source.Set(&t.ring.Tour)
	n.note(t.sent, c.lengths[i])
	return err
}

// rebuild starts a nest afresh from a greedy tour, in which an edge counts as d/τ^(α/4).
// So it leans towards what the other sources have, but does not copy them.
func (t *team) rebuild(ctx context.Context, n *nest) error {
	s := t.trails.sparse
	tour, err := s.GreedyTour(ctx, func(from, to int32) float64 { return t.trails.stretch(from, to, t.alpha) }, &t.random)
	if err == nil {
		t.ring.Follow(tour, s.Number)
		*n = nest{source: n.source}
	}
	return err
}
