package trail

import (
	"math"
	"math/bits"

	"github.com/antscope/antscope/internal/base/parallel"
)

// A topFour is a cache of a city's four most attractive candidates, for ants that always explore.
// It is valid only while the pheromone does not change.
//
// The four attractions are stored as whole numbers, their weights. The unit is chosen so that
// all other candidates together weigh at most otherCandidatesWeight.
// Any four candidates give the right draw; the most attractive four decide the most moves.
type topFour struct {
	cities  [4]int32 // In the order of the candidate list, which is that of the roulette wheel.
	weights [4]uint32
	edges   [4]edgeID
	lengths [4]float64
}

// Upper bounds, in the unit of the weights.
const (
	otherCandidatesWeight = 256
	uncountedWeight       = otherCandidatesWeight + 4 // Includes the fractions that the four weights have lost.
	roundingError         = 2                         // Of this roulette wheel and of the full one together.
)

// exploreTopFour moves an ant with q0 = 0 for as long as the top four decide its draws.
//
// Let P be the weight of the unvisited cities among the four, and R the bound on the uncounted weight.
// The full roulette wheel stops at draw·(P + R) or before, and between 0 and R of the uncounted weight comes
// before that point. So on a wheel of the four alone, it stops at most R before draw·(P + R).
// If one city's interval covers all that range, the full wheel chooses that city.
func (s *Store) exploreTopFour(a *Ant) {
	city := a.To
	length := a.Length
	mask := a.Mask
	cache := s.topFour
	for {
		top := &cache[city]
		random := a.Random // A copy, as the rule must draw the same numbers if the ant is not moved here.
		random.Chance(0)   // The rule draws q even if q0 is 0.
		first := uint64(top.weights[0] & uint32(mask[top.cities[0]]))
		second := first + uint64(top.weights[1]&uint32(mask[top.cities[1]]))
		third := second + uint64(top.weights[2]&uint32(mask[top.cities[2]]))
		total := third + uint64(top.weights[3]&uint32(mask[top.cities[3]]))
		point, _ := bits.Mul64(random.Bits(), total+uncountedWeight)
		which, offset := findInterval(point+roundingError, first, second, third, total)
		if offset < uncountedWeight+2*roundingError {
			break
		}
		city = top.cities[which]
		length += top.lengths[which]
		a.Random = random
		a.tourEdges[a.Steps] = top.edges[which]
		a.Visit(city)
	}
	a.To = city
	a.Length = length
}

// findInterval takes the ends of four adjacent intervals that begin at 0. It returns the interval that has a point,
// and the point's offset from the start of that interval. For a point after them all, the offset is 0.
func findInterval(point, first, second, third, fourth uint64) (which int, offset uint64) {
	switch {
	case point < first:
		return 0, point
	case point < second:
		return 1, point - first
	case point < third:
		return 2, point - second
	case point < fourth:
		return 3, point - third
	}
	return 0, 0
}

// PrepareVisitAll refreshes the top four of every city.
func (s *Store) PrepareVisitAll() {
	if s.topFour == nil {
		s.topFour = make([]topFour, s.graph.N)
	}
	if s.K < 4 {
		return // Weights of 0 decide no move.
	}
	parallel.Ranges(s.graph.Threads, s.graph.N, 500, func(start, end int) {
		for city := start; city < end; city++ {
			s.refreshTopFour(city)
		}
	})
}

// refreshTopFour computes a city's weights again. It keeps the same four while they have nearly all the attraction.
func (s *Store) refreshTopFour(city int) {
	top := &s.topFour[city]
	attractions := s.attraction[city*s.K:][:s.K]
	total := sum(attractions)
	isEmpty := top.edges[0] == top.edges[1]
	if isEmpty || total-top.attraction(s.attraction) > total/2000 {
		for i, slot := range argMaxFour(attractions) {
			id := edgeID(city*s.K) + edgeID(slot)
			top.lengths[i] = s.edges[id].length
			top.cities[i] = s.to[id]
			top.edges[i] = id
		}
	}
	// Adding 2⁻²³ of the total keeps the weights within 32 bits, and covers the rounding error of the subtraction.
	others := total - top.attraction(s.attraction) + float64(total*0x1p-23) + minAccurate
	scale := otherCandidatesWeight / others
	for i, id := range top.edges {
		top.weights[i] = uint32(s.attraction[id] * scale)
	}
}

// attraction returns the sum over the four.
func (t *topFour) attraction(all []float64) float64 {
	return all[t.edges[0]] + all[t.edges[1]] + all[t.edges[2]] + all[t.edges[3]]
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

// argMaxFour returns the slots of the four greatest attractions, in rising order. It ignores their last 16 bits.
// It sorts by min and max, which need no branch.
//
//go:noinline
func argMaxFour(attractions []float64) [4]uint64 {
	const slotBits = math.MaxUint16 // No list is longer.
	var a, b, c, d uint64           // The four greatest keys so far.
	for slot, attraction := range attractions {
		key := math.Float64bits(attraction)&^slotBits | uint64(slot)
		key, a = ordered(key, a)
		key, b = ordered(key, b)
		key, c = ordered(key, c)
		d = max(d, key)
	}
	// A sorting network orders the four slots.
	a, b = ordered(a&slotBits, b&slotBits)
	c, d = ordered(c&slotBits, d&slotBits)
	a, c = ordered(a, c)
	b, d = ordered(b, d)
	b, c = ordered(b, c)
	return [4]uint64{a, b, c, d}
}

func ordered(a, b uint64) (low, high uint64) { return min(a, b), max(a, b) }
