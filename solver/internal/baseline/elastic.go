package baseline

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/core"
)

// Elastic is the elastic net of Durbin and Willshaw (1987). Its reach K falls from 0.2 to 0.005 of the map's size.
var Elastic = core.Algorithm{
	Name: "elastic", Engine: 2, Title: "Elastic net",
	Summary:    "a rubber band that the cities pull outwards",
	Parameters: []core.Parameter{cityPull, tension, shrink},
	Gauge:      &core.Gauge{Name: "Reach", Meaning: "K, as a share of the map"}, MaxCities: 1000,
	New: ringRules{2.5, stretch}.new,
}

var (
	cityPull = core.Parameter{
		Name: "pull", Label: "pull", Default: 0.2, Max: 1, Step: 0.05,
		Meaning: "How far a city draws the ring's nodes towards it.",
	}
	tension = core.Parameter{
		Name: "tension", Label: "tension", Default: 2, Max: 10, Step: 0.5,
		Meaning: "How strongly the ring resists being stretched.",
	}
)

// stretch applies Δyj = pull·Σi wij·(xi − yj) + tension·K·(yj+1 − 2·yj + yj−1) a few times,
// where wij is exp(−|xi − yj|²/2K²), scaled so that each city's weights add up to 1.
// Both terms are capped where they would overshoot.
func stretch(r *ring) (reach float64, last bool) {
	k := float64(0.2 * r.reach)
	pull := r.values.Of(&cityPull)
	spring := min(r.values.Of(&tension)*k, 0.4)
	weights := make([]float64, len(r.nodes))
	for range 5 {
		forces := make([]vector, len(r.nodes))
		loads := make([]float64, len(r.nodes))
		for _, city := range r.cities {
			yield.Now()
			nearest := city.apartSquared(r.nodes[r.nearestNode(city)])
			total := 0.0
			for j, node := range r.nodes {
				weights[j] = 0
				if exponent := (nearest - city.apartSquared(node)) / (2 * k * k); exponent > -15 {
					weights[j] = repro.Exp(exponent)
				}
				total += weights[j]
			}
			for j, w := range weights {
				if w > 0 {
					forces[j] = forces[j].plus(w/total, city.minus(r.nodes[j]))
					loads[j] = loads[j] + w/total
				}
			}
		}
		for j, node := range r.nodes {
			bend := r.node(j+1).minus(node).plus(1, r.node(j-1).minus(node))
			forces[j] = node.plus(min(pull, 0.4/max(loads[j], 0.4)), forces[j]).plus(spring, bend)
		}
		r.nodes = forces
	}
	return k, k < 0.005
}
