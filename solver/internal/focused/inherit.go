package focused

import "github.com/antscope/antscope/solver/internal/core"

// Offer implements [core.Solver]. If the tour is taken, the ants continue from it.
func (c *colony) Offer(tour []int32, length float64) bool {
	taken := c.BestSoFar.Offer(tour, length)
	if taken && c.trails != nil {
		c.bestTour.SetRenumbered(tour, c.trails.sparse.Number)
		c.sources[0].tour.Set(&c.bestTour)
	}
	return taken
}

// Inherit implements [core.Inheritor]. Every edge between cities that remain keeps its
// pheromone, and the edges of a new city start at the background τ.
func (c *colony) Inherit(from core.Solver, renumbered []int) {
	old, ok := from.(*colony)
	if !ok {
		return
	}
	p := old.Pheromone()
	c.iteration = old.iteration
	c.inherited = &core.Pheromone{Background: p.Background}
	for _, trail := range p.Trails {
		trail.From = renumbered[trail.From]
		trail.To = renumbered[trail.To]
		if trail.From >= 0 && trail.To >= 0 {
			c.inherited.Trails = append(c.inherited.Trails, trail)
		}
	}
}

// restore sets all the pheromone.
func (t *trails) restore(p *core.Pheromone) {
	t.background = p.Background
	for i := range t.all {
		t.all[i].tau = p.Background
	}
	for _, trail := range p.Trails {
		from := t.sparse.Number[trail.From]
		to := t.sparse.Number[trail.To]
		t.find(from, to, [2]int32{to, to}).tau = trail.Level
		if t.sparse.Symmetric {
			t.find(to, from, [2]int32{from, from}).tau = trail.Level
		}
	}
}
