package colony

import (
	"context"
	"math"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/explain"
)

// The families of edges in figures 4 and 5 of Dorigo and Gambardella (1997).
const (
	otherEdges = iota
	recentEdges
	bestEdges
)

// Profile implements [core.Profiled].
//
// The paper's "recent" edges were best in one of the last two iterations. The
// best tour seldom changes that often, so here they are those of the two best tours before it.
func (c *colony) Profile(ctx context.Context) (points []explain.ProfilePoint) {
	if c.Best() == nil || c.values.On(&sequential) {
		return nil
	}
	c.retune()
	t := c.trails
	t.tidy = math.MaxInt / 2 // The edges must keep their places.
	family := map[edgeID]int{}
	for i, tour := range [][]int32{c.earlier[1], c.earlier[0], c.Best()} {
		for m := range t.movesOf(tour) {
			if m.from != m.to {
				id := t.store(m)
				family[id] = max(i, recentEdges)
				family[t.edges[id].twin] = max(i, recentEdges)
			}
		}
	}
	// The stored attraction of an edge is in units of its own city; put all in one unit.
	var members [3][]edgeID
	unit := make([]float64, len(t.edges))
	for from := range int32(c.graph.N) {
		scale := repro.Pow(c.lnn/float64(c.graph.N)/t.unit[from], t.distanceWeight) / t.strength(c.tau0)
		for id := range t.edgesFrom(from) {
			if f := family[id]; f != otherEdges || int(id) < c.graph.N*t.k {
				members[f] = append(members[f], id)
				unit[id] = scale
			}
		}
	}
	mean := func(family int) (sum float64) {
		for _, id := range members[family] {
			sum += float64(t.pull[id] * unit[id])
		}
		return sum / float64(len(members[family]))
	}
	c.graph = c.graph.Serial()
	step := 0
	measure := func() {
		if step%(c.graph.N/100+1) == 0 {
			points = append(points, explain.ProfilePoint{Step: step, Best: mean(bestEdges), Recent: mean(recentEdges), Other: mean(otherEdges)})
		}
		step++
	}
	c.spy = func(local localRule) localRule {
		measure()
		return func(c *colony, ants []ant) {
			local(c, ants)
			measure()
		}
	}
	if _, err := c.Step(ctx); err != nil {
		return nil
	}
	return points
}
