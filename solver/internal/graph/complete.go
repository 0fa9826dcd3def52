package graph

import (
	"math"
	"slices"
)

// Complete adds each city that a tour lacks by cheapest insertion. The tour of a fleet may lack one city at most.
func (g *Graph) Complete(tour []int32) []int32 {
	present := make([]bool, g.N)
	for _, city := range tour {
		present[city] = true
	}
	for city := range int32(g.N) {
		if present[city] {
			continue
		}
		position := 0
		least := math.Inf(1)
		for i, from := range tour {
			to := tour[(i+1)%len(tour)]
			added := g.Distance(from, city) + g.Distance(city, to) - g.Distance(from, to)
			if added < least && (g.Fleet == nil || g.Fleet.keepsClustersWhole(from, city, to)) {
				position = i + 1
				least = added
			}
		}
		tour = slices.Insert(tour, position, city)
	}
	if g.Fleet != nil {
		return g.Fleet.fillEmptyRoutes(tour)
	}
	return tour
}
