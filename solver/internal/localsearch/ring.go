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
	if i < 0 {
		return i + len(r.tour)
	}
	if i >= len(r.tour) {
		return i - len(r.tour)
	}
	return i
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
	i, j := int(r.place[first]), int(r.place[last])
	for range (r.steps(first, last, forward) + 1) / 2 {
		a, b := r.tour[i], r.tour[j]
		r.tour[i], r.tour[j] = b, a
		r.place[b], r.place[a] = int32(i), int32(j)
		i, j = r.wrap(i+1), r.wrap(j-1)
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
