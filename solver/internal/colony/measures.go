package colony

import (
	"math"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver/internal/core"
)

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
	branches := parallel.Sum(c.graph.Threads, c.graph.N, 500, func(start, end int) (sum int) {
		for city := start; city < end; city++ {
			sum += c.trails.branches(int32(city))
		}
		return sum
	})
	return float64(branches) / float64(c.graph.N)
}

// branches compares levels by their bits, which sort as positive floats do and need no branch.
func (t *trails) branches(city int32) (count int) {
	low, high := uint64(math.MaxUint64), uint64(0)
	plain := t.graph.N - 1 // How many edges are not stored.
	for id := range t.edgesFrom(city) {
		tau := math.Float64bits(t.edges[id].tau)
		low, high, plain = min(low, tau), max(high, tau), plain-1
	}
	background := math.Float64bits(t.background)
	if plain > 0 {
		low, high = min(low, background), max(high, background)
	}
	least, most := math.Float64frombits(low), math.Float64frombits(high)
	threshold := math.Float64bits(core.BranchingThreshold(least, most))
	if background >= threshold {
		count = plain
	}
	for id := range t.edgesFrom(city) {
		count += int((threshold - 1 - math.Float64bits(t.edges[id].tau)) >> 63)
	}
	return count
}
