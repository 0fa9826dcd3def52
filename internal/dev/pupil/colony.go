package main

import (
	"math"
	"math/rand/v2"
	"slices"
)

type colony struct {
	distances, pheromone [][]float64
	random               *rand.Rand
}

func newColony(distances [][]float64, seed uint64) *colony {
	c := &colony{distances: distances, random: rand.New(rand.NewPCG(seed, 0))}
	for range distances {
		c.pheromone = append(c.pheromone, slices.Repeat([]float64{1}, len(distances)))
	}
	return c
}

// buildTour chooses each city in proportion to τ·η^β, by reservoir sampling over the unvisited cities.
func (c *colony) buildTour(beta float64) []int {
	tour := c.random.Perm(len(c.distances))
	for i := 1; i < len(tour); i++ {
		from := tour[i-1]
		total := 0.0
		chosen := i
		for k := i; k < len(tour); k++ {
			weight := c.pheromone[from][tour[k]] * math.Pow(c.distances[from][tour[k]]+1e-9, -beta)
			total += weight
			if c.random.Float64()*total < weight {
				chosen = k
			}
		}
		tour[i], tour[chosen] = tour[chosen], tour[i]
	}
	return tour
}

// update evaporates all pheromone, and deposits a fixed amount on the edges of some tours.
func (c *colony) update(tours [][]int, rho float64) {
	for _, row := range c.pheromone {
		for to := range row {
			row[to] *= 1 - rho
		}
	}
	for _, tour := range tours {
		for i, from := range tour {
			to := tour[(i+1)%len(tour)]
			c.pheromone[from][to] += 0.1
			if !has(oneWay) {
				c.pheromone[to][from] += 0.1
			}
		}
	}
}

func (c *colony) answer(r request) string {
	p := r.Step.Parameters
	if has(reseed) {
		c = newColony(c.distances, 1)
	}
	tours := make([][]int, p.Ants)
	for k := range tours {
		tours[k] = c.buildTour(p.Beta)
		if has(sameTours) {
			tours[k] = tours[0]
		}
	}
	if has(noEvaporation) {
		p.Forget = 0
	}
	if has(noDeposit) {
		c.update(nil, p.Forget)
	} else if !has(noUpdate) {
		c.update(tours, p.Forget)
	}
	if has(repeatCity) && r.Step.Iteration == faultyIteration {
		tours[1][slices.Index(tours[1], 5)] = 7
	}
	if has(oneTour) {
		tours = tours[:1]
	}
	if has(noPheromone) || !r.Step.WantPheromone {
		return `{"tours": ` + toJSON(tours) + "}"
	}
	return `{"tours": ` + toJSON(tours) + `, "pheromone": ` + toJSON(c.pheromone) + "}"
}
