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

// Shorter reports whether length a is really below b, and not just by rounding error.
func Shorter(a, b float64) bool { return a < b*(1-tolerance) }

// Record keeps the best tour so far and measures each iteration against it.
// Its slices are replaced, never changed, so a copy of a Record is independent.
type Record struct {
	graph  *graph.Graph
	tour   []int32
	length float64
	links  [][2]int32 // For each city, the two that count as following it in the tour.
	firsts []bool     // For a fleet, the cities that count as following the depot, which has no links.
}

// NewRecord returns a record without a tour.
func NewRecord(g *graph.Graph) Record { return Record{graph: g, length: math.Inf(1)} }

// Best returns the best tour so far, starting at city 0 or the depot, or nil.
func (r *Record) Best() []int32 { return r.tour }

// BestLength returns the length of that tour, or infinity.
func (r *Record) BestLength() float64 { return r.length }

// Offer keeps a copy of the tour if it is the best so far, and reports whether it is.
func (r *Record) Offer(tour []int32, length float64) bool {
	if !Shorter(length, r.length) {
		return false
	}
	first := int32(0)
	if r.graph.Fleet != nil {
		first = r.graph.Fleet.Depot
	}
	r.tour = graph.StartingAt(tour, first)
	r.length = r.graph.Length(r.tour)
	r.links = make([][2]int32, len(tour))
	previous := tour[len(tour)-1]
	for _, city := range tour {
		r.links[previous][0] = city
		r.links[city][1] = -1
		if r.graph.Symmetric {
			r.links[city][1] = previous
		}
		previous = city
	}
	if r.graph.Fleet != nil {
		r.linkDepot()
	}
	return true
}

func (r *Record) linkDepot() {
	r.links[r.graph.Fleet.Depot] = [2]int32{-1, -1}
	r.firsts = make([]bool, r.graph.N)
	for _, route := range graph.Routes(r.tour) {
		r.firsts[route[len(route)-1]] = r.graph.Symmetric
		r.firsts[route[1]] = true
	}
}

// Judge offers the shortest of an iteration's tours, and reports on them all.
//
// nATS = (1/m)·Σ s(Tk, Tbest)/n, where s counts the edges that two tours share.
func (r *Record) Judge(tours [][]int32, lengths []float64) Report {
	report := Report{Tours: len(tours), IterationBest: slices.Min(lengths)}
	report.Improved = r.Offer(tours[slices.Index(lengths, report.IterationBest)], report.IterationBest)
	report.Best = r.length
	if !Shorter(r.length, report.IterationBest) {
		report.IterationBest = r.length
	}
	shared := 0
	for k, tour := range tours {
		yield.Now()
		report.Mean += lengths[k]
		shared += r.sharedEdges(tour)
	}
	report.Mean = max(report.Mean/float64(len(tours)), report.IterationBest)
	report.NATS = float64(shared) / float64(len(tours)*len(r.tour))
	return report
}

// Has reports whether the best tour has an edge. It is not for a fleet.
func (r *Record) Has(from, to int32) bool { return r.links[from][0] == to || r.links[from][1] == to }

// Similarity returns the share of the best tour's edges that a tour contains.
func (r *Record) Similarity(tour []int32) float64 {
	return float64(r.sharedEdges(tour)) / float64(len(tour))
}

func (r *Record) sharedEdges(tour []int32) (shared int) {
	links := r.links
	previous := tour[len(tour)-1]
	for _, city := range tour {
		link := links[previous]
		if int64(link[0]-city)*int64(link[1]-city) == 0 { // Either link, without a branch to mispredict.
			shared++
		}
		previous = city
	}
	for i := 1; r.firsts != nil && i < len(tour); i++ {
		if tour[i-1] == tour[0] && r.firsts[tour[i]] {
			shared++
		}
	}
	return shared
}
