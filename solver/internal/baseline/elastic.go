package baseline

import (
	"context"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// Elastic is the elastic net of Durbin and Willshaw (1987).
// Its radius K falls from 0.2 to 0.005 of the map's size.
var Elastic = core.Algorithm{
	Name:       "elastic",
	Engine:     2,
	Title:      "Elastic net",
	Summary:    "a rubber band that the cities pull outwards",
	Parameters: []core.Parameter{attraction, tension, shrink},
	Gauge:      &core.Gauge{Name: "Reach", Meaning: "K, as a share of the map"},
	MaxCities:  1000,
	New:        ringRules{nodesPerCity: 2.5, deform: elasticUpdate}.new,
}

var (
	attraction = core.Parameter{
		Name: "pull", Label: "pull", Default: 0.2, Max: 1, Step: 0.05,
		Meaning: "How far a city draws the ring's nodes towards it.",
	}
	tension = core.Parameter{
		Name: "tension", Label: "tension", Default: 2, Max: 10, Step: 0.5,
		Meaning: "How strongly the ring resists being stretched.",
	}
)

// elasticUpdate applies elasticStep five times with one K.
func elasticUpdate(ctx context.Context, r *ring) (radius float64, last bool, err error) {
	k := float64(0.2 * r.radius)
	for range 5 {
		if err := elasticStep(ctx, r, k); err != nil {
			return 0, false, err
		}
	}
	return k, k < 0.005, nil
}

// elasticStep moves each node yj by Δyj = pull·Σi wij·(xi − yj) + tension·K·(yj+1 − 2·yj + yj−1).
// The xi are the cities. Each of the two coefficients is limited, so that no node moves past its goal.
func elasticStep(ctx context.Context, r *ring, k float64) error {
	const maxCoefficient = 0.4
	forces := make([]vector, len(r.nodes))      // Σi wij·(xi − yj).
	weightSums := make([]float64, len(r.nodes)) // Σi wij.
	weights := make([]float64, len(r.nodes))
	for _, city := range r.cities {
		if err := interrupt.Check(ctx); err != nil {
			return err
		}
		total := elasticWeights(r, weights, city, k)
		for j, w := range weights {
			if w > 0 {
				forces[j] = forces[j].plus(w/total, city.minus(r.nodes[j]))
				weightSums[j] += w / total
			}
		}
	}
	maxPull := r.values.Of(&attraction)
	spring := min(r.values.Of(&tension)*k, maxCoefficient)
	moved := make([]vector, len(r.nodes))
	for j, node := range r.nodes {
		pull := min(maxPull, maxCoefficient/max(weightSums[j], maxCoefficient))
		curvature := r.node(j+1).minus(node).plus(1, r.node(j-1).minus(node))
		moved[j] = node.plus(pull, forces[j]).plus(spring, curvature)
	}
	r.nodes = moved
	return nil
}

// elasticWeights fills weights in proportion to exp(−|xi − yj|²/2K²), for one city xi. It returns their total.
// Then wij is weights[j]/total.
func elasticWeights(r *ring, weights []float64, city vector, k float64) (total float64) {
	nearest := city.squaredDistance(r.nodes[r.nearestNode(city)]) // Subtracting it prevents underflow.
	for j, node := range r.nodes {
		weights[j] = 0
		if exponent := (nearest - city.squaredDistance(node)) / (2 * k * k); exponent > -15 {
			weights[j] = repro.Exp(exponent)
		}
		total += weights[j]
	}
	return total
}
