package colony

import (
	"github.com/antscope/antscope/solver/internal/core"
)

// Pheromone implements [core.Colony].
func (c *colony) Pheromone() *core.Pheromone {
	t := c.trails
	p := &core.Pheromone{Background: t.background / c.tau0, Laid: t.laidTours()}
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
