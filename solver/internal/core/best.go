package core

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
)

// tolerance is the relative difference below which two lengths count as equal.
// One tour, summed from different cities, can differ by rounding error.
const tolerance = 1e-11

// Shorter reports whether length a is below b by more than rounding error.
func Shorter(a, b float64) bool { return a < b*(1-tolerance) }

// BestSoFar keeps the best tour so far, and compares the tours of each iteration with it.
// Its slices are replaced, never changed, so a copy of it is independent.
type BestSoFar struct {
	graph  *graph.Graph
	tour   []int32
	length float64

	// adjacent has each city's successor in the tour, and on a symmetric instance its predecessor. Otherwise that is −1.
	adjacent [][2]int32
	// besideDepot does the same for the depot of a fleet, which has an edge for each salesman. It is indexed by city.
	besideDepot []bool
}

// NewBestSoFar returns one that has no tour yet.
func NewBestSoFar(g *graph.Graph) BestSoFar { return BestSoFar{graph: g, length: math.Inf(1)} }

// Best returns the best tour so far, starting at city 0 or the depot, or nil.
func (b *BestSoFar) Best() []int32 { return b.tour }

// BestLength returns the length of that tour, or infinity.
func (b *BestSoFar) BestLength() float64 { return b.length }

// Offer keeps a copy of the tour if it is the best so far, and reports whether it is.
func (b *BestSoFar) Offer(tour []int32, length float64) bool {
	if !Shorter(length, b.length) {
		return false
	}
	first := int32(0)
	if b.graph.Fleet != nil {
		first = b.graph.Fleet.Depot
	}
	b.tour = graph.StartingAt(tour, first)
	b.length = b.graph.Length(b.tour)
	b.indexEdges(tour)
	if b.graph.Fleet != nil {
		b.indexDepotEdges()
	}
	return true
}

func (b *BestSoFar) indexEdges(tour []int32) {
	b.adjacent = make([][2]int32, len(tour))
	previous := tour[len(tour)-1]
	for _, city := range tour {
		b.adjacent[previous][0] = city
		b.adjacent[city][1] = -1
		if b.graph.Symmetric {
			b.adjacent[city][1] = previous
		}
		previous = city
	}
}

func (b *BestSoFar) indexDepotEdges() {
	b.adjacent[b.graph.Fleet.Depot] = [2]int32{-1, -1}
	b.besideDepot = make([]bool, b.graph.N)
	for _, route := range graph.Routes(b.tour) {
		b.besideDepot[route[len(route)-1]] = b.graph.Symmetric
		b.besideDepot[route[1]] = true
	}
}

// Evaluate offers the shortest of an iteration's tours, and reports on them all.
//
// nATS = (1/m)·Σ s(Tk, Tbest)/n, where s counts the edges that two tours share.
func (b *BestSoFar) Evaluate(tours [][]int32, lengths []float64) Report {
	report := Report{Tours: len(tours), IterationBest: slices.Min(lengths)}
	shortest := tours[slices.Index(lengths, report.IterationBest)]
	report.Improved = b.Offer(shortest, report.IterationBest)
	report.Best = b.length
	if !Shorter(b.length, report.IterationBest) {
		report.IterationBest = b.length // They differ by rounding error at most.
	}
	totalLength := 0.0
	shared := 0
	for k, tour := range tours {
		yield.Now()
		totalLength += lengths[k]
		shared += b.sharedEdges(tour)
	}
	report.Mean = max(totalLength/float64(len(tours)), report.IterationBest)
	report.NATS = float64(shared) / float64(len(tours)*len(b.tour))
	return report
}

// HasEdge reports whether the best tour has an edge. It is not for a fleet.
func (b *BestSoFar) HasEdge(from, to int32) bool {
	return b.adjacent[from][0] == to || b.adjacent[from][1] == to
}

// Similarity returns the share of the best tour's edges that a tour contains.
func (b *BestSoFar) Similarity(tour []int32) float64 {
	return float64(b.sharedEdges(tour)) / float64(len(tour))
}

func (b *BestSoFar) sharedEdges(tour []int32) (shared int) {
	adjacent := b.adjacent
	previous := tour[len(tour)-1]
	for _, city := range tour {
		pair := adjacent[previous]
		// The product is 0 if either of the pair is the city. One test is faster than two.
		if int64(pair[0]-city)*int64(pair[1]-city) == 0 {
			shared++
		}
		previous = city
	}
	if b.besideDepot == nil {
		return shared
	}
	depot := tour[0]
	for i := 1; i < len(tour); i++ {
		if tour[i-1] == depot && b.besideDepot[tour[i]] {
			shared++
		}
	}
	return shared
}
