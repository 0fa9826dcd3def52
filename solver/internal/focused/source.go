package focused

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// maxForOwnSources is the most cities for which each team has a source of its own.
//
// On a larger instance one tour has so much to gain that all teams share one source. That is never restarted.
// To make up for it, its ants change more edges, accept worse tours, and use a stronger local search.
const maxForOwnSources = 5000

// A source is stagnant when patience·n ants in a row have shortened it by a share of less than minGain.
const (
	patience = 0.2
	minGain  = 1e-4
)

// A source is a tour that ants start from and change: the paper's source solution.
type source struct {
	tour     kopt.Tour
	searched int32   // How many cities its first local search has started from.
	least    float64 // Its length when it last gained minGain, or 0.
	stalled  int     // How many ants have started from it since then.
	stagnant bool
}

// isNew reports whether the source's first local search is unfinished. Until then it gets no ants.
func (s *source) isNew() bool { return int(s.searched) < len(s.tour.Order) }

// countAnts notes that some more ants have brought the source to a length, and decides whether it is stagnant.
func (s *source) countAnts(ants int, length float64) {
	s.stalled += ants
	if s.least == 0 || length < s.least*(1-minGain) {
		s.least = length
		s.stalled = 0
	}
	s.stagnant = float64(s.stalled) > patience*float64(len(s.tour.Order))
}

// improveNewSource does one iteration's share of a source's first local search.
func (t *team) improveNewSource(ctx context.Context, s *source) error {
	budget := min(max(int(t.trails.sparse.N)/6, 64), 1500) // How many cities it may try.
	for budget > 0 && s.isNew() {
		if err := interrupt.Check(ctx); err != nil {
			return err
		}
		budget -= t.editor.ImproveFrom(s.searched, t.effort)
		s.searched++
	}
	return nil
}

// iterateOwnSource does an iteration for team i, which has a source of its own.
func (c *colony) iterateOwnSource(ctx context.Context, i int) (err error) {
	t := c.teams[i]
	s := &c.sources[i]
	t.offspring.Load(&c.bestTour)
	t.offspring.Crossover(&s.tour)
	if s.stagnant {
		t.random = repro.NewStream(c.seed, c.iteration, -1-i)
		t.offspring.TryABCycles(ctx, &s.tour, t.effort, &t.random)
		err = t.restart(ctx, s)
	} else {
		err = c.sendAnts(ctx, i)
	}
	c.setLatest(i, t.editor)
	s.tour.Set(&t.editor.Tour)
	s.countAnts(t.sent, c.lengths[i])
	return err
}

// restart replaces a source with a greedy tour, in which the length of an edge counts as d/τ^(α/4).
// So the tour prefers the edges of the other sources, but is not a copy of them.
func (t *team) restart(ctx context.Context, s *source) error {
	g := t.trails.sparse
	lengthFactor := func(from, to int32) float64 { return t.trails.lengthFactor(from, to, t.alpha) }
	tour, err := g.GreedyTour(ctx, lengthFactor, &t.random)
	if err != nil {
		return err
	}
	t.editor.SetRenumbered(tour, g.Number)
	*s = source{tour: s.tour} // The caller copies the new tour into it.
	return nil
}
