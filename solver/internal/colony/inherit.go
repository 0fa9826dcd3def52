package colony

import "github.com/antscope/antscope/solver/internal/core"

// Inherit implements [core.Heir]. Every edge between cities that remain keeps its
// pheromone, as a multiple of τ0, and the edges of a new city start at the background level.
func (c *colony) Inherit(from core.Solver, renumbered []int) {
	old, ok := from.(*colony)
	if !ok {
		return
	}
	c.iteration = old.iteration
	c.wipedAt = old.wipedAt
	c.trails.fill(old.trails.background / old.tau0 * c.tau0)
	carry := func(from, to int, change func(move)) {
		if a, b := renumbered[from], renumbered[to]; a >= 0 && b >= 0 {
			change(c.trails.moveBetween(int32(a), int32(b)))
		}
	}
	for _, trail := range old.Pheromone().Trails {
		carry(trail.From, trail.To, func(m move) { c.trails.set(m, trail.Level*c.tau0) })
	}
	for _, r := range old.trails.raised {
		carry(int(r.from), int(r.to), func(m move) { c.trails.raise(m, old.trails.boost(r.from, r.to)) })
	}
}
