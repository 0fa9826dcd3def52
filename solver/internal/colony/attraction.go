package colony

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
)

// strength returns τ^(trail weight). Only a trail weight other than 1 costs any arithmetic.
func (t *trails) strength(tau float64) float64 {
	if t.trailWeight == 1 {
		return tau
	}
	return repro.Pow(tau, t.trailWeight)
}

// visibility returns η = 1/d, with d in units of the city's shortest positive
// distance. All of an ant's options leave one city, so the unit changes no
// choice, and no power of η overflows. A distance of 0 counts as a tenth of the unit.
func (t *trails) visibility(from int32, length, boost float64) float64 {
	return min(max(t.unit[from]/length+float64(t.unit[from]*boost), leastPull), 10)
}

// boost returns how much the η of an edge has been raised.
func (t *trails) boost(from, to int32) float64 { return t.boosts[[2]int32{from, to}] }

// A raisedEdge is one whose η has been increased.
type raisedEdge struct{ from, to int32 }

// raise adds to the η of an edge, unless that has been done before.
func (t *trails) raise(m move, boost float64) {
	if _, done := t.boosts[[2]int32{m.from, m.to}]; done || m.from == m.to {
		return
	}
	if t.boosts == nil {
		t.boosts = map[[2]int32]float64{}
	}
	t.raised = append(t.raised, raisedEdge{m.from, m.to})
	t.boosts[[2]int32{m.from, m.to}] = boost
	if t.graph.Symmetric {
		t.boosts[[2]int32{m.to, m.from}] = boost
	}
	t.refresh(m.from, m.to)
}

// refresh stores an edge, and works out its attraction anew.
func (t *trails) refresh(from, to int32) {
	id := t.store(t.moveBetween(from, to))
	for _, id := range []edgeID{id, t.edges[id].twin} {
		e := &t.edges[id]
		to := t.to[id]
		e.closeness = t.closeness(e.from, to, t.visibility(e.from, e.length, t.boost(e.from, to)))
		t.write(id, e.tau, t.strength(e.tau))
		t.challenge(id)
	}
}

func shortestPositive(g *graph.Graph, city int32) float64 {
	_, distances := g.Near(city, g.N)
	for _, d := range distances {
		if d > 0 {
			return d
		}
	}
	shortest := 0.0 // All its listed neighbours are at the same place.
	for other := range int32(min(g.N, graph.Small)) {
		if d := g.Distance(city, other); d > 0 && (shortest == 0 || d < shortest) {
			shortest = d
		}
	}
	if shortest == 0 {
		return 1
	}
	return shortest
}

// closeness returns η^(distance weight).
func (t *trails) closeness(from, to int32, eta float64) float64 {
	if t.distanceWeight == 0 {
		// Lists are sorted by distance, so taking the first of equals would let distance
		// guide ants that should be blind to it. Break their ties arbitrarily instead.
		random := repro.NewStream(0, int(from), int(to))
		return 1 + float64(1e-12*random.Float())
	}
	return repro.Pow(eta, t.distanceWeight)
}

// plainCloseness returns the closeness of an edge that is not stored.
func (t *trails) plainCloseness(from, to int32) float64 {
	return t.closeness(from, to, t.visibility(from, t.graph.Distance(from, to), 0))
}

// closenessRow returns the closeness of every city to one, and remembers it for all
// threads and clones. It is only for small instances, and for edges that are not stored.
func (t *trails) closenessRow(from int32) []float64 {
	if row := t.rows[from].Load(); row != nil {
		return *row
	}
	row := make([]float64, t.graph.N)
	yield.Now()
	for to := range int32(len(row)) {
		row[to] = t.plainCloseness(from, to)
	}
	t.rows[from].Store(&row)
	return row
}

// logAttraction returns the logarithm of τ^(trail weight) · η^(distance weight).
func (t *trails) logAttraction(m move) float64 {
	return float64(t.trailWeight*repro.Log(t.level(m))) +
		float64(t.distanceWeight*repro.Log(t.visibility(m.from, t.length(m), t.boost(m.from, m.to))))
}
