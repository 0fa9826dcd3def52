package assignment

import (
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// bruteForce returns the least cost of giving the remaining cities successors that are not taken.
func bruteForce(g *graph.Graph, taken []int32) float64 {
	city := int32(len(taken))
	least := math.Inf(1)
	if int(city) == g.N {
		return 0
	}
	for next := range int32(g.N) {
		if next != city && !slices.Contains(taken, next) {
			least = min(least, g.Distance(city, next)+bruteForce(g, append(taken, next)))
		}
	}
	return least
}

func TestTheAssignmentIsCheapestAndItsPricesProveIt(t *testing.T) {
	for _, n := range []int{2, 3, 4, 5, 6, 7, 8, 60} {
		for _, limit := range []int{2, 5, 1000} {
			g := solvertest.Graph(t, solvertest.Asymmetric(t, n, limit))
			s, err := Solve(t.Context(), g)
			if err != nil {
				t.Fatal(err)
			}
			solvertest.Length(t, g.Instance, s.Next) // Each city is a successor once.
			solvertest.Length(t, g.Instance, s.Tour(g))
			cost := 0.0
			for from := range int32(n) {
				cost += g.Distance(from, s.Next[from])
				for to := range int32(n) {
					above := g.Distance(from, to) - s.Leave[from] - s.Enter[to]
					if to != from && above < 0 || to == s.Next[from] && (above != 0 || to == from) {
						t.Fatalf("%d cities: the edge %d→%d is %v above its prices in %v", n, from, to, above, s.Next)
					}
				}
			}
			if n <= 8 && cost != bruteForce(g, nil) {
				t.Errorf("%d cities: %v, want %v", n, cost, bruteForce(g, nil))
			}
		}
	}
}
