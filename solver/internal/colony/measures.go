package colony

import "github.com/antscope/antscope/solver/internal/core"

// Pheromone implements [core.Colony].
func (c *colony) Pheromone() *core.Pheromone {
	t := c.trails
	p := &core.Pheromone{Background: t.background / c.tau0}
	for from := range int32(t.graph.N) {
		for id := range t.edgesFrom(from) {
			if tau, to := t.edges[id].tau, t.to[id]; tau != t.background && (from < to || !t.graph.Symmetric) {
				p.Trails = append(p.Trails, core.Trail{From: int(from), To: int(to), Level: tau / c.tau0})
			}
		}
	}
	for _, r := range t.raised {
		p.Raised = append(p.Raised, [2]int{int(r.from), int(r.to)})
	}
	return p
}

// Branching returns the mean number of edges at a city whose τ is at least
// τmin + λ(τmax − τmin), with λ = 0.05 and both limits taken over all edges that leave that city.
func (c *colony) Branching() float64 {
	const lambda = 0.05
	t, branches, scratch := c.trails, 0, c.workers(0)[0].weights
	for city := range int32(t.graph.N) {
		levels := scratch[:0]
		for id := range t.edgesFrom(city) {
			if tau := t.edges[id].tau; tau != t.background {
				levels = append(levels, tau)
			}
		}
		plain := t.graph.N - 1 - len(levels) // How many edges are at the background level.
		low, high := t.background, t.background
		for i, tau := range levels {
			if tau < low || i+plain == 0 {
				low = tau
			}
			if tau > high || i+plain == 0 {
				high = tau
			}
		}
		threshold := low + float64(lambda*(high-low))
		if t.background >= threshold {
			branches += plain
		}
		for _, tau := range levels {
			if tau >= threshold {
				branches++
			}
		}
	}
	return float64(branches) / float64(t.graph.N)
}
