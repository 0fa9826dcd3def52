package trail

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
)

// This file chooses among the unvisited cities of an ant's candidate list.
//
// Its loops work on the bits of floats. Floats that are not negative sort as their bits do, and a bitwise "and"
// with a city's mask turns the attraction of a visited city into 0. So the loops have no branch to mispredict.

// BestCandidate returns the move to the most attractive unvisited candidate. It reports false if there is none.
func (s *Store) BestCandidate(a *Ant) (Move, bool) {
	first := int(a.To) * s.K
	cities := s.to[first : first+s.K]
	slot, attraction := argMaxUnvisited(cities, s.attraction[first:first+s.K], a.Mask)
	if attraction < minAccurate {
		if attraction == 0 {
			return Move{}, false
		}
		slot = argMax(s.relativeAttractions(a, cities))
	}
	return Move{a.To, cities[slot], edgeID(first + slot)}, true
}

// DrawCandidate returns the move to an unvisited candidate, with a probability in proportion to its attraction.
// The draw is a uniform random number in [0, 1). It reports false if there is no such candidate.
func (s *Store) DrawCandidate(a *Ant, draw float64) (Move, bool) {
	if m, certain := s.drawFromTopTwo(a, draw); certain {
		return m, true
	}
	return s.drawFromList(a, draw)
}

func (s *Store) drawFromList(a *Ant, draw float64) (Move, bool) {
	first := int(a.To) * s.K
	cities := s.to[first : first+s.K]
	sums := a.weights[:len(cities)]
	total := cumulateUnvisited(sums, cities, s.attraction[first:], a.Mask)
	if total < minAccurate {
		if total == 0 {
			return Move{}, false
		}
		cumulate(s.relativeAttractions(a, cities)) // This overwrites the sums.
	}
	slot := rouletteWheel(sums, draw)
	return Move{a.To, cities[slot], edgeID(first + slot)}, true
}

// argMaxUnvisited returns the slot of the first unvisited city with the greatest attraction, and that attraction.
// If the function is inlined, the compiler puts a branch in its loop.
//
//go:noinline
func argMaxUnvisited(cities []int32, attractions []float64, mask []int8) (slot int, attraction float64) {
	var greatest uint64
	attractions = attractions[:len(cities)]
	for i, city := range cities {
		bits := math.Float64bits(attractions[i]) & uint64(mask[city])
		if bits > greatest {
			greatest = bits
			slot = i
		}
	}
	return slot, math.Float64frombits(greatest)
}

// cumulateUnvisited fills sums with the cumulative attraction of the unvisited cities, and returns the total.
//
//go:noinline
func cumulateUnvisited(sums []float64, cities []int32, attractions []float64, mask []int8) (total float64) {
	attractions = attractions[:len(cities)]
	sums = sums[:len(cities)]
	for i, city := range cities {
		total += math.Float64frombits(math.Float64bits(attractions[i]) & uint64(mask[city]))
		sums[i] = total
	}
	return total
}

// relativeAttractions returns the attraction of each city divided by the greatest, or 0 for a visited city.
// It works in logarithms, so no exponent can make it underflow. The result is at the start of a.weights.
func (s *Store) relativeAttractions(a *Ant, cities []int32) []float64 {
	weights := a.weights[:len(cities)]
	for i, city := range cities {
		weights[i] = math.Inf(-1)
		if a.IsUnvisited(city) {
			weights[i] = s.logAttraction(s.MoveBetween(a.To, city))
		}
	}
	greatest := slices.Max(weights)
	for i, w := range weights {
		weights[i] = repro.Exp(w - greatest)
	}
	return weights
}

func argMax(weights []float64) int { return slices.Index(weights, slices.Max(weights)) }

// cumulate turns weights into cumulative sums, and returns the total.
func cumulate(weights []float64) (total float64) {
	for i, w := range weights {
		total += w
		weights[i] = total
	}
	return total
}

// rouletteWheel returns the first slot whose cumulative sum is above draw·total.
func rouletteWheel(sums []float64, draw float64) (slot int) {
	target := draw * sums[len(sums)-1]
	for sums[slot] <= target {
		slot++
	}
	return slot
}

// lessBit returns 1 if a < b, and otherwise 0, for the bits of two floats that are not negative.
func lessBit(a, b uint64) uint64 { return (a - b) >> 63 }
