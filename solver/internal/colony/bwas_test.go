package colony

import (
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/solver/internal/solvertest"
)

// edgesOf returns a matrix that has 1 for each edge of a tour.
func edgesOf(c *colony, tour []int32) [][]float64 {
	p := newPlain(c.graph, 0)
	p.deposit(tour, c.graph.Length(tour))
	return p.tau
}

func TestBWASFollowsItsFormulas(t *testing.T) {
	const rho = 0.2
	for _, g := range testGraphs(t) {
		c := colonyOf(t, BWAS, g, map[string]float64{"ants": 4, "evaporation": rho, "candidates": 3, "trail-mutation": 0})
		p := newPlain(g, 1/(float64(g.N)*nearestNeighbourLength(g)))
		resets := 0
		for i := range 120 {
			if i == 40 { // With so few candidates, no ant could follow the best tour all the way.
				c.Set("candidates", 0)
			}
			report := step(t, c)
			worst := c.tours[slices.Index(c.lengths, slices.Max(c.lengths))]
			best := edgesOf(c, c.Best())
			lacking := 0.0
			p.all(func(tau float64) float64 { return (1 - rho) * tau })
			p.deposit(c.Best(), 1)
			for i, city := range worst {
				if best[city][worst[(i+1)%g.N]] == 0 {
					lacking++
					p.update(worst, i, func(tau float64) float64 { return (1 - rho) * tau })
				}
			}
			if alike := lacking < 0.05*float64(g.N); alike != report.Wiped {
				t.Fatalf("the best tour lacks %v of the worst's edges, and reset is %v", lacking, report.Wiped)
			} else if alike {
				resets++
				p.all(func(float64) float64 { return p.tau0 })
			}
			p.compare(t, c)
		}
		if resets == 0 {
			t.Error("no reset")
		}
	}
}

func TestMutationsGrowAndGoBothWays(t *testing.T) {
	g := solvertest.Graph(t, "random:400")
	for _, age := range []int{5, 10, 500} {
		c := colonyOf(t, BWAS, g, map[string]float64{"mutation-ramp": 100})
		step(t, c)
		c.Wipe()
		c.iteration += age
		mutate(c)
		size := 4 * min(float64(age)/100, 1)
		up := 0
		down := 0
		for _, trail := range c.Pheromone().Trails {
			if solvertest.Close(trail.Level, 1+size) {
				up++
			} else if math.Abs(trail.Level-max(1-size, 0)) < 1e-9 {
				down++
			}
		}
		if up < 40 || up > 80 || down < 40 || down > 80 { // 0.3 of 400 cities, half each way.
			t.Errorf("after %d iterations, %d trails rose and %d fell by %v", age, up, down, size)
		}
	}
}
