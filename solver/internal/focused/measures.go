package focused

import (
	"slices"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver/internal/core"
)

// Pheromone implements [core.Colony].
func (c *colony) Pheromone() *core.Pheromone {
	t := c.trails
	if c.inherited != nil {
		return &core.Pheromone{Background: c.inherited.Background, Trails: slices.Clone(c.inherited.Trails)}
	}
	if t == nil {
		return &core.Pheromone{Background: tauMax}
	}
	p := &core.Pheromone{Background: t.background}
	if t.background < tauMax {
		p.Trails = make([]core.Trail, 0, c.graph.N+c.graph.N/4)
	}
	for from := range c.trails.sparse.N {
		for _, edge := range t.row(from) {
			if t.isAboveBackground(edge) && !t.listedAtOtherEnd(from, edge.to) {
				p.Trails = append(p.Trails, core.Trail{
					From:  int(t.sparse.Original[from]),
					To:    int(t.sparse.Original[edge.to]),
					Level: edge.tau,
				})
			}
		}
	}
	return p
}

// isAboveBackground reports whether an edge has more than the background τ.
func (t *trails) isAboveBackground(edge trail) bool { return edge.tau != t.background && edge.to >= 0 }

// listedAtOtherEnd reports whether a symmetric edge is also in the row of its other city, which has the lower number.
func (t *trails) listedAtOtherEnd(from, to int32) bool {
	return t.sparse.Symmetric && to < from &&
		slices.ContainsFunc(t.row(to), func(back trail) bool { return back.to == from && t.isAboveBackground(back) })
}

// Branching returns the mean number of edges at a city whose τ is at least
// τmin + λ(τmax − τmin), with λ = 0.05 and both limits taken over all edges that leave that city.
func (c *colony) Branching() float64 {
	if c.trails == nil {
		return float64(c.graph.N - 1)
	}
	branches := parallel.Sum(c.graph.Threads, c.graph.N, minRegion, func(start, end int) (sum int) {
		for city := start; city < end; city++ {
			sum += c.trails.branches(int32(city))
		}
		return sum
	})
	return float64(branches) / float64(c.graph.N)
}

func (t *trails) branches(city int32) (count int) {
	low := tauMax
	high := t.background
	atBackground := int(t.sparse.N) - 1
	for _, edge := range t.row(city) {
		if t.isAboveBackground(edge) {
			low = min(low, edge.tau)
			high = max(high, edge.tau)
			atBackground--
		}
	}
	if atBackground > 0 {
		low = t.background
	}
	threshold := core.BranchingThreshold(low, high)
	if t.background >= threshold {
		count = atBackground
	}
	for _, edge := range t.row(city) {
		if t.isAboveBackground(edge) && edge.tau >= threshold {
			count++
		}
	}
	return count
}

// Wipe implements [core.Colony].
func (c *colony) Wipe() {
	c.inherited = nil
	if c.trails != nil {
		c.trails.wipe()
	}
}
