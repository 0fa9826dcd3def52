package localsearch

// A direction is a way of reading the tour.
type direction int

const (
	forward  direction = 1
	backward direction = -1
)

var bothWays = [2]direction{forward, backward}

// A ring is a tour that knows where each city stands in it.
type ring struct {
	tour  []int32
	place []int32
	edits int
	spare []int32
}

func newRing(n int) ring { return ring{place: make([]int32, n)} }

func (r *ring) load(tour []int32) {
	r.tour = tour
	r.edits++
	for i, city := range tour {
		r.place[city] = int32(i)
	}
}

// wrap brings an index that is less than one lap out back into the tour.
func (r *ring) wrap(i int) int {
	n := len(r.tour)
	if i >= n {
		return i - n
	}
	return i + n&(i>>63)
}

// next returns the city after a city.
func (r *ring) next(city int32, way direction) int32 {
	return r.tour[r.wrap(int(r.place[city])+int(way))]
}

// steps returns how many edges lie between two cities.
func (r *ring) steps(from, to int32, way direction) int {
	return r.wrap(int(r.place[to]-r.place[from]) * int(way))
}

// reverse turns round the stretch that runs forward from first to last.
func (r *ring) reverse(first, last int32) {
	r.edits++
	i := int(r.place[first])
	j := int(r.place[last])
	tour := r.tour
	place := r.place
	for left := (r.steps(first, last, forward) + 1) / 2; left > 0; i, j = r.wrap(i), r.wrap(j) {
		run := min(left, len(tour)-i, j+1) // As far as neither end passes an end of the array.
		for end := i + run; i < end; i, j = i+1, j-1 {
			a := tour[i]
			b := tour[j]
			tour[i] = b
			tour[j] = a
			place[b] = int32(i)
			place[a] = int32(j)
		}
		left -= run
	}
}

// exchange replaces the edges a–b and c–d, which point the same way, with a–c
// and b–d. It reverses the shorter side, so it suits only symmetric instances.
func (r *ring) exchange(a, b, c, d int32) {
	if r.next(a, forward) != b {
		a, b, c, d = b, a, d, c
	}
	if 2*r.steps(b, c, forward) < len(r.tour) {
		r.reverse(b, c)
	} else {
		r.reverse(d, a)
	}
}

// swapStretches takes the tour as three stretches, which start at three cities
// in this order, and puts the second before the first. Swapping any two of the
// three gives the same round trip, so it leaves the longest where it is.
func (r *ring) swapStretches(a, b, c int32, way direction) {
	if way == backward {
		a, b, c = r.next(c, forward), r.next(b, forward), r.next(a, forward)
	}
	first := r.steps(a, b, forward)
	second := r.steps(b, c, forward)
	third := r.steps(c, a, forward)
	switch max(first, second, third) {
	case first:
		a = b
		first = second
		second = third
	case second:
		second = first
		first = third
		a = c
	}
	start := int(r.place[a])
	before := min(first+second, len(r.tour)-start) // How many come before the array ends.
	r.spare = append(append(r.spare[:0], r.tour[start:start+before]...), r.tour[:first+second-before]...)
	r.write(start, r.spare[first:])
	r.write(r.wrap(start+second), r.spare[:first])
	r.edits++
}

// write puts cities into the tour from an index on, and round the end if need be.
func (r *ring) write(start int, cities []int32) {
	for place := r.place; len(cities) > 0; start = 0 {
		count := copy(r.tour[start:], cities)
		for i, city := range cities[:count] {
			place[city] = int32(start + i)
		}
		cities = cities[count:]
	}
}
