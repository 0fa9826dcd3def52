package colony

import (
	"github.com/antscope/antscope/internal/repro"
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
func (t *trails) visibility(from int32, length float64) float64 {
	return min(max(t.unit[from]/length, leastPull), 10)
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
func (t *trails) closeness(from, to int32, length float64) float64 {
	if t.distanceWeight == 0 {
		// Lists are sorted by distance, so taking the first of equals would let distance
		// guide ants that should be blind to it. Break their ties arbitrarily instead.
		random := repro.NewStream(0, int(from), int(to))
		return 1 + float64(1e-12*random.Float())
	}
	return repro.Pow(t.visibility(from, length), t.distanceWeight)
}

// closenessRow returns the closeness of every city to one, and remembers it. It is only for small instances.
func (t *trails) closenessRow(from int32) []float64 {
	if t.rows == nil {
		t.rows = make([][]float64, t.graph.N)
	}
	if t.rows[from] == nil {
		row := make([]float64, t.graph.N)
		for to := range int32(len(row)) {
			row[to] = t.closeness(from, to, t.graph.Distance(from, to))
		}
		t.rows[from] = row
	}
	return t.rows[from]
}

// logAttraction returns the logarithm of τ^(trail weight) · η^(distance weight).
func (t *trails) logAttraction(m move) float64 {
	return float64(t.trailWeight*repro.Log(t.level(m))) +
		float64(t.distanceWeight*repro.Log(t.visibility(m.from, t.length(m))))
}
