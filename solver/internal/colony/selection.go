package colony

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
)

// This file finds the most attractive candidate, or draws one, quickly. The tests
// hold each function to the plain formula in choice.go.

// Attraction is stored no lower than leastPull, so that 0 can mean "visited".
// Where all of an ant's options are below faintPull, they are weighed afresh.
const (
	leastPull = 1e-300
	faintPull = 1e-200
)

// margin is a share that is far above the rounding error of any sum of attractions.
const margin = 1e-9

// below returns 1 if a < b, and otherwise 0, for the bits of two floats that are not negative.
// Such floats sort as their bits do, and a branch on them would often be mispredicted.
func below(a, b uint64) uint64 { return (a - b) >> 63 }

// bestCandidate returns the move to the most attractive unvisited candidate, if there is one.
func (t *trails) bestCandidate(a *ant) (move, bool) {
	from := a.to
	first := int(from) * t.k
	cities := t.to[first : first+t.k]
	slot, pull := strongest(cities, t.pull[first:first+t.k], a.Open)
	if pull < faintPull {
		if pull == 0 {
			return move{}, false
		}
		slot = indexOfMax(t.weighAfresh(a, cities))
	}
	return move{from, cities[slot], edgeID(first + slot)}, true
}

// strongest returns the first open city with the greatest pull. Positive floats
// sort as their bits do, so the loop can mask and compare integers and needs no
// branch. The compiler keeps it so only while the function is not inlined.
//
//go:noinline
func strongest(cities []int32, pulls []float64, open []int8) (slot int, pull float64) {
	var most uint64
	pulls = pulls[:len(cities)]
	for i, city := range cities {
		if bits := math.Float64bits(pulls[i]) & uint64(open[city]); bits > most {
			most = bits
			slot = i
		}
	}
	return slot, math.Float64frombits(most)
}

// drawCandidate returns the move to an unvisited candidate, if there is one, for a uniform draw in [0, 1).
func (t *trails) drawCandidate(a *ant, draw float64) (move, bool) {
	from := a.to
	first := int(from) * t.k
	cities := t.to[first : first+t.k]
	sums := a.weights[:len(cities)]
	total := runningSums(sums, cities, t.pull[first:], a.Open)
	if total < faintPull {
		if total == 0 {
			return move{}, false
		}
		accumulate(t.weighAfresh(a, cities))
	}
	slot := spin(sums, draw)
	return move{from, cities[slot], edgeID(first + slot)}, true
}

// runningSums fills sums with those of the pulls of the open cities, and returns the total.
//
//go:noinline
func runningSums(sums []float64, cities []int32, pulls []float64, open []int8) (total float64) {
	pulls = pulls[:len(cities)]
	sums = sums[:len(cities)]
	for i, city := range cities {
		total += math.Float64frombits(math.Float64bits(pulls[i]) & uint64(open[city]))
		sums[i] = total
	}
	return total
}

// weighAfresh puts the attraction of each city, relative to the greatest, at the
// start of a.weights. It works in logarithms, so that no exponent can underflow.
func (t *trails) weighAfresh(a *ant, cities []int32) []float64 {
	weights := a.weights[:len(cities)]
	for i, city := range cities {
		weights[i] = math.Inf(-1)
		if a.Open[city] != 0 {
			weights[i] = t.logAttraction(t.moveBetween(a.to, city))
		}
	}
	most := slices.Max(weights)
	for i, w := range weights {
		weights[i] = repro.Exp(w - most)
	}
	return weights
}

func indexOfMax(weights []float64) int { return slices.Index(weights, slices.Max(weights)) }

// accumulate turns weights into running sums, and returns the total.
func accumulate(weights []float64) (total float64) {
	for i, w := range weights {
		total += w
		weights[i] = total
	}
	return total
}

// spin is the roulette wheel: it returns the first slot whose running sum passes the draw's share of the total.
func spin(sums []float64, draw float64) (slot int) {
	target := draw * sums[len(sums)-1]
	for sums[slot] <= target {
		slot++
	}
	return slot
}
