package graph

import (
	"math"
	"slices"
)

// Complete puts each city that a tour lacks where it adds least. The tour of a fleet may lack one city at most.
func (g *Graph) Complete(tour []int32) []int32 {
	present := make([]bool, g.N)
	for _, city := range tour {
		present[city] = true
	}
	for city := range int32(g.N) {
		if present[city] {
			continue
		}
		place := 0
		least := math.Inf(1)
		for i, from := range tour {
			to := tour[(i+1)%len(tour)]
			added := g.Distance(from, city) + g.Distance(city, to) - g.Distance(from, to)
			if added < least && (g.Fleet == nil || g.Fleet.admits(from, city, to)) {
				place = i + 1
				least = added
			}
		}
		tour = slices.Insert(tour, place, city)
	}
	if g.Fleet != nil {
		return g.Fleet.employAll(tour)
	}
	return tour
}
