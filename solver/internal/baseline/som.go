package baseline

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/core"
)

// SOM is Kohonen's self-organising map on a ring. Its reach σ falls from a tenth of the ring to less than one node.
var SOM = core.Algorithm{
	Name: "som", Engine: 2, Title: "Self-organising map",
	Summary:    "each city tugs the nearest stretch of a ring",
	Parameters: []core.Parameter{core.WithDefault(cityPull, 0.5), shrink},
	Gauge:      &core.Gauge{Name: "Reach", Meaning: "nodes that a city tugs"}, MaxCities: maxCities,
	New: ringRules{4, organise}.new,
}

// organise shows the ring each city once, in a random order. The nearest node, and
// each node s places from it, moves pull·exp(−s²/2σ²) of the way to the city.
func organise(r *ring) (reach float64, last bool) {
	count := len(r.nodes)
	sigma := float64(r.reach * max(float64(count)/10, 2))
	shares := make([]float64, min(int(3*sigma)+1, (count+1)/2))
	for s := range shares {
		shares[s] = r.values.Of(&cityPull) * repro.Exp(-float64(s*s)/(2*sigma*sigma))
	}
	for _, i := range r.random.Permutation(len(r.cities)) {
		yield.Now()
		winner := r.nearestNode(r.cities[i])
		for s := 1 - len(shares); s < len(shares); s++ {
			node := &r.nodes[(winner+s+count)%count]
			*node = node.plus(shares[max(s, -s)], r.cities[i].minus(*node))
		}
	}
	return sigma, sigma < 0.3
}
