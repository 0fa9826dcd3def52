package colony

import (
	"math"
	"math/bits"

	"github.com/antscope/antscope/internal/base/parallel"
)

// A shortlist spares an exploring ant the wheel of its whole candidate list, while the trails stand still.
// It is four of a city's candidates, with their attraction in whole units. The unit is so large that
// the outsiders, which are all the other candidates and the fractions that were cut off, weigh little.
// Any four will do for a right draw; the strongest four make it quick.
type shortlist struct {
	cities  [4]int32 // In the order of the list, which is that of the wheel.
	weights [4]uint32
	edges   [4]edgeID
	lengths [4]float64
}

// Bounds, in those units.
const (
	otherCandidates = 256
	outsiders       = otherCandidates + 4
	roundingError   = 2 // That of this wheel and of the whole one together.
)

// followShortlists moves an ant with q0 = 0 on as choose would, for as long as shortlists settle its draws.
//
// Let P be the weight of the open members, and R the most that the outsiders weigh. The whole wheel stops
// no later than draw·(P + R), and anything from none to all of R may come before that. So among the members
// it stops within R below that point, and it is enough that one of them spans this whole stretch.
func (t *trails) followShortlists(a *ant) {
	at := a.to
	length := a.length
	open := a.Open
	shortlists := t.shortlists
	for {
		s := &shortlists[at]
		random := a.random
		random.Chance(0)
		first := uint64(s.weights[0] & uint32(open[s.cities[0]]))
		second := first + uint64(s.weights[1]&uint32(open[s.cities[1]]))
		third := second + uint64(s.weights[2]&uint32(open[s.cities[2]]))
		total := third + uint64(s.weights[3]&uint32(open[s.cities[3]]))
		latest, _ := bits.Mul64(random.Bits(), total+outsiders)
		which, depth := locate(latest+roundingError, first, second, third, total)
		if depth < outsiders+2*roundingError {
			break
		}
		at = s.cities[which]
		length = length + s.lengths[which]
		a.random = random
		a.arrivals[a.Steps] = s.edges[which]
		a.Visit(at)
	}
	a.to = at
	a.length = length
}

// locate returns in which of four stretches a point lies, given where each ends, and how far into it. Past them all it is 0 deep.
func locate(point, first, second, third, fourth uint64) (which int, depth uint64) {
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

// drawUpShortlists makes every city's shortlist from the trails as they stand.
func (t *trails) drawUpShortlists() {
	if t.shortlists == nil {
		t.shortlists = make([]shortlist, t.graph.N)
	}
	if t.k < 4 {
		return // Weights of 0 settle nothing.
	}
	parallel.Ranges(t.graph.Threads, t.graph.N, 500, func(start, end int) {
		for city := start; city < end; city++ {
			t.drawUpShortlist(city)
		}
	})
}

// drawUpShortlist keeps a city's members while they have nearly all the attraction, and weighs them anew.
func (t *trails) drawUpShortlist(city int) {
	s := &t.shortlists[city]
	pulls := t.pull[city*t.k:][:t.k]
	total := sum(pulls)
	isNew := s.edges[0] == s.edges[1]
	if isNew || total-s.pull(t.pull) > total/2000 {
		for i, slot := range strongestFour(pulls) {
			id := edgeID(city*t.k) + edgeID(slot)
			s.lengths[i] = t.edges[id].length
			s.cities[i] = t.to[id]
			s.edges[i] = id
		}
	}
	// The share of the total keeps the weights within 32 bits, and dwarfs the error of the subtraction.
	rest := total - s.pull(t.pull) + float64(total*0x1p-23) + faintPull
	perUnit := otherCandidates / rest
	for i, id := range s.edges {
		s.weights[i] = uint32(t.pull[id] * perUnit)
	}
}

// pull returns the attraction of all the members.
func (s *shortlist) pull(pulls []float64) float64 {
	return pulls[s.edges[0]] + pulls[s.edges[1]] + pulls[s.edges[2]] + pulls[s.edges[3]]
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

// strongestFour returns the slots of the four greatest pulls, or of ones within a hair of them, in rising order.
// It sorts by min and max, which need no branch.
//
//go:noinline
func strongestFour(pulls []float64) [4]uint64 {
	const slotBits = math.MaxUint16 // No list is longer.
	var a, b, c, d uint64           // The bits of a pull, with its slot in place of the last ones.
	for slot, pull := range pulls {
		key := math.Float64bits(pull)&^slotBits | uint64(slot)
		a, key = max(a, key), min(a, key)
		b, key = max(b, key), min(b, key)
		c, key = max(c, key), min(c, key)
		d = max(d, key)
	}
	a = a & slotBits
	b = b & slotBits
	c = c & slotBits
	d = d & slotBits
	a, b = min(a, b), max(a, b)
	c, d = min(c, d), max(c, d)
	a, c = min(a, c), max(a, c)
	b, d = min(b, d), max(b, d)
	return [4]uint64{a, min(b, c), max(b, c), d}
}
