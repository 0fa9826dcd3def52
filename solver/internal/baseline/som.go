package baseline

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// SOM is Kohonen's self-organising map on a ring.
// Its radius σ falls from a tenth of the ring to less than one node.
var SOM = core.Algorithm{
	Name:       "som",
	Engine:     2,
	Title:      "Self-organising map",
	Summary:    "each city tugs the nearest stretch of a ring",
	Parameters: []core.Parameter{core.WithDefault(attraction, 0.5), shrink},
	Gauge:      &core.Gauge{Name: "Reach", Meaning: "nodes that a city tugs"},
	MaxCities:  maxCities,
	New:        ringRules{nodesPerCity: 4, deform: somUpdate}.new,
}

// somUpdate presents each city x once, in a random order. The nearest node is the winner.
// A node y that is s positions from the winner moves by Δy = pull·exp(−s²/2σ²)·(x − y).
func somUpdate(ctx context.Context, r *ring) (radius float64, last bool, err error) {
	count := len(r.nodes)
	sigma := float64(r.radius * max(float64(count)/10, 2))
	rates := make([]float64, min(int(3*sigma)+1, (count+1)/2))
	for s := range rates {
		rates[s] = r.values.Of(&attraction) * repro.Exp(-float64(s*s)/(2*sigma*sigma))
	}
	for _, i := range r.random.Permutation(len(r.cities)) {
		if err := interrupt.Check(ctx); err != nil {
			return 0, false, err
		}
		winner := r.nearestNode(r.cities[i])
		for s := 1 - len(rates); s < len(rates); s++ {
			node := &r.nodes[(winner+s+count)%count]
			*node = node.plus(rates[max(s, -s)], r.cities[i].minus(*node))
		}
	}
	return sigma, sigma < 0.3, nil
}
