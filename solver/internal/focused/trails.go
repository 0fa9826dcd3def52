package focused

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
	"github.com/antscope/antscope/solver/internal/focused/sparse"
)

// Only the ratios of trails matter to an ant, so they are kept in units of τmax, where they start.
const (
	tauMax = 1.0
	tauMin = tauMax / 128
)

// extraSlots is how many edges outside its candidate list can hold pheromone at a city.
const extraSlots = 2

// A trail is an edge that leaves a city. On a symmetric graph the city at its other end may have a copy.
type trail struct {
	to      int32   // −1 for an extra slot that is not in use.
	etaBeta float32 // η^β.
	tau     float64
}

// trails holds the pheromone: a row for each city, of its candidates and then its extra slots.
type trails struct {
	sparse     *sparse.Graph
	start      []int32 // Where each row begins in all.
	all        []trail
	background float64 // The τ of an edge that has had no deposit.
	beta       float64
}

func newTrails(s *sparse.Graph, beta float64) *trails {
	t := &trails{sparse: s, start: make([]int32, s.N+1)}
	for city := range s.N {
		t.start[city+1] = t.start[city] + int32(len(s.Candidates(city))) + extraSlots
	}
	t.all = make([]trail, t.start[s.N])
	for city := range s.N {
		for i, e := range s.Candidates(city) {
			t.row(city)[i].to = e.To
		}
	}
	t.wipe()
	t.setBeta(beta)
	return t
}

func (t *trails) clone() *trails {
	clone := *t
	clone.all = slices.Clone(t.all)
	return &clone
}

func (t *trails) row(city int32) []trail { return t.all[t.start[city]:t.start[city+1]] }

func (t *trails) wipe() {
	t.background = tauMax
	for city := range t.sparse.N {
		row := t.row(city)
		for i := range row {
			row[i].tau = tauMax
			if i >= len(row)-extraSlots {
				row[i].to = -1
			}
		}
	}
}

// setBeta changes the distance weight β.
func (t *trails) setBeta(beta float64) {
	t.beta = beta
	for city := range t.sparse.N {
		row := t.row(city)
		for i := range row {
			if row[i].to >= 0 {
				row[i].etaBeta = t.etaBeta(city, row[i].to)
			}
		}
	}
}

// etaBeta returns η^β, where η = 1/d with d in units of the city's shortest positive candidate edge. All of
// an ant's options leave one city, so the unit changes no choice. A distance of 0 counts as half the unit.
func (t *trails) etaBeta(from, to int32) float32 {
	const least = 1e-30 // So every edge has some probability.
	eta := 2.0
	if d := t.sparse.Distance(from, to); d > 0 {
		unit := d
		for _, e := range t.sparse.Candidates(from) {
			if length := t.sparse.Distance(from, e.To); length > 0 {
				unit = min(unit, length)
			}
		}
		eta = unit / d
	}
	return float32(max(repro.Pow(eta, t.beta), least))
}

// A region is the cities from first up to end.
// Work on one touches only their rows, so each thread can take one.
type region struct{ first, end int32 }

// minRegion is the fewest cities that are worth a thread.
const minRegion = 500

// evaporated returns max((1 − ρ)·τ, τmin).
func evaporated(tau, rho float64) float64 { return max(float64((1-rho)*tau), tauMin) }

// evaporate applies [evaporated] to every edge that leaves some cities.
func (t *trails) evaporate(cities region, rho float64) {
	edges := t.all[t.start[cities.first]:t.start[cities.end]]
	for i := range edges {
		edges[i].tau = evaporated(edges[i].tau, rho)
	}
}

// deposit is τ ← min(τ + amount, τmax), for the edges of a tour that leave some cities.
func (t *trails) deposit(cities region, tour *kopt.Tour, amount float64) {
	for city := cities.first; city < cities.end; city++ {
		adjacent := tour.Adjacent(city)
		for side, to := range adjacent {
			isTourEdge := side == 1 || t.sparse.Symmetric && to != adjacent[1]
			if isTourEdge && to != city {
				edge := t.find(city, to, adjacent)
				edge.tau = min(edge.tau+amount, tauMax)
			}
		}
	}
}

// lengthFactor returns 1/τ^(α/4) for an edge.
func (t *trails) lengthFactor(from, to int32, alpha float64) float64 {
	tau := t.background
	for _, edge := range t.row(from) {
		if edge.to == to {
			tau = edge.tau
		}
	}
	return 1 / repro.Pow(math.Sqrt(math.Sqrt(tau)), alpha)
}

// find returns the trail of an edge.
// An edge that has none gets the extra slot with the least τ, unless that leads to a city in use.
func (t *trails) find(from, to int32, inUse [2]int32) *trail {
	row := t.row(from)
	for i := range row {
		if row[i].to == to {
			return &row[i]
		}
	}
	weakest := &row[len(row)-extraSlots]
	other := &row[len(row)-1]
	if slices.Contains(inUse[:], weakest.to) || other.tau < weakest.tau && !slices.Contains(inUse[:], other.to) {
		weakest = other
	}
	*weakest = trail{to, t.etaBeta(from, to), t.background}
	return weakest
}
