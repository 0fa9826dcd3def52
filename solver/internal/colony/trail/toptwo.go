package trail

import (
	"math"

	"github.com/antscope/antscope/internal/base/repro"
)

// A topTwo is a cache of a city's two most attractive candidates, with upper bounds for all its other candidates.
// The two are mostly the city's neighbours in the best tour. Where the bounds prove that an ant
// would choose one of the two, the rest of the list is not read.
//
// It stays correct while the pheromone changes: any two candidates give the right choice if the bounds hold.
type topTwo struct {
	cities   [2]int32
	edges    [2]edgeID // In the order of the candidate list, which decides the roulette wheel and ties.
	lengths  [2]float64
	maxOther uint64  // A bound on the attraction of each other candidate, as the bits of a float.
	sumOther float64 // A bound on the sum of their attractions.
}

// emptyTopTwo returns a cache that decides no move, because an ant has always visited the city where it is.
func emptyTopTwo(city int32) topTwo {
	return topTwo{cities: [2]int32{city, city}, sumOther: minAccurate}
}

// attractionBits returns the attractions of the two as the bits of floats, with 0 for a visited city.
func (t *topTwo) attractionBits(attractions []float64, mask []int8) (first, second uint64) {
	first = math.Float64bits(attractions[t.edges[0]]) & uint64(mask[t.cities[0]])
	second = math.Float64bits(attractions[t.edges[1]]) & uint64(mask[t.cities[1]])
	return first, second
}

// exploitTopTwo moves one ant after another, and returns how many it has moved.
// It stops at the first ant that explores, or whose best candidate may be outside the top two.
func (s *Store) exploitTopTwo(ants []Ant, q0 repro.Odds) int {
	for k := range ants {
		a := &ants[k]
		random := a.Random // A copy, as the rule must draw the same number if the ant is not moved here.
		if !random.Chance(q0) {
			return k // It explores.
		}
		top := &s.topTwo[a.To]
		first, second := top.attractionBits(s.attraction, a.Mask)
		if max(first, second) <= top.maxOther {
			return k
		}
		which := lessBit(first, second)
		to := top.cities[which]
		a.Random = random
		a.From = a.To
		a.To = to
		a.edge = top.edges[which]
		a.Length += top.lengths[which]
		a.Visit(to)
	}
	return len(ants)
}

// drawFromTopTwo returns the move that drawFromList would give, if that is certain to be one of the top two.
// See exploreTopFour for the proof.
func (s *Store) drawFromTopTwo(a *Ant, draw float64) (m Move, certain bool) {
	if s.topTwoStale {
		return Move{}, false
	}
	top := &s.topTwo[a.To]
	first, second := top.attractionBits(s.attraction, a.Mask)
	total := math.Float64frombits(first) + math.Float64frombits(second)
	uncertainty := top.sumOther + float64(total*roundingMargin)
	point := float64(draw * (total + uncertainty))
	which := lessBit(math.Float64bits(point), first) ^ 1
	offset := point - math.Float64frombits(first*which) // From the start of that city's interval.
	return Move{a.To, top.cities[which], top.edges[which]}, point < total && offset >= uncertainty
}

// refreshInterval is how many iterations pass before a city's top two are chosen again.
const refreshInterval = 32

// PrepareMoveEach refreshes the top two of some cities, or of all if they are stale.
func (s *Store) PrepareMoveEach(iteration int) {
	first := iteration % refreshInterval
	stride := refreshInterval
	if s.topTwoStale {
		first = 0
		stride = 1
		s.topTwoStale = false
	}
	if s.K < 2 {
		return
	}
	for city := first; city < len(s.topTwo); city += stride {
		s.topTwo[city] = s.findTopTwo(city)
	}
}

func (s *Store) findTopTwo(city int) topTwo {
	var best, secondBest edgeID
	var greatest [3]float64 // The three greatest attractions, in falling order.
	total := 0.0
	for id := edgeID(city * s.K); id < edgeID((city+1)*s.K); id++ {
		attraction := s.attraction[id]
		total += attraction
		switch {
		case attraction > greatest[0]:
			secondBest = best
			best = id
			greatest = [3]float64{attraction, greatest[0], greatest[1]}
		case attraction > greatest[1]:
			secondBest = id
			greatest[2] = greatest[1]
			greatest[1] = attraction
		case attraction > greatest[2]:
			greatest[2] = attraction
		}
	}
	first := min(best, secondBest)
	second := max(best, secondBest)
	return topTwo{
		cities:   [2]int32{s.to[first], s.to[second]},
		edges:    [2]edgeID{first, second},
		lengths:  [2]float64{s.edges[first].length, s.edges[second].length},
		maxOther: math.Float64bits(max(greatest[2], minAccurate)),
		sumOther: total - greatest[0] - greatest[1] + float64(total*roundingMargin) + minAccurate,
	}
}

// raiseBounds keeps a city's bounds true after the attraction of one of its edges has changed.
func (s *Store) raiseBounds(id edgeID) {
	top := &s.topTwo[s.edges[id].from]
	if id != top.edges[0] && id != top.edges[1] && s.isCandidate(id) {
		top.maxOther = max(top.maxOther, math.Float64bits(s.attraction[id]))
		top.sumOther += s.attraction[id]
	}
}
