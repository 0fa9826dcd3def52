package localsearch

// A direction is an order in which to read the tour.
type direction int

const (
	forward  direction = 1
	backward direction = -1
)

var bothDirections = [2]direction{forward, backward}

// An indexedTour is the array representation of a tour: the cities in order, and the position of each.
type indexedTour struct {
	tour     []int32
	position []int32
	edits    int
	buffer   []int32
}

func newIndexedTour(n int) indexedTour { return indexedTour{position: make([]int32, n)} }

func (t *indexedTour) load(tour []int32) {
	t.tour = tour
	t.edits++
	for i, city := range tour {
		t.position[city] = int32(i)
	}
}

// wrap returns i modulo n, for −n ≤ i < 2n.
func (t *indexedTour) wrap(i int) int {
	n := len(t.tour)
	if i >= n {
		return i - n
	}
	return i + n&(i>>63) // Adds n if i is negative, without a branch.
}

// next returns the city after a city.
func (t *indexedTour) next(city int32, dir direction) int32 {
	return t.tour[t.wrap(int(t.position[city])+int(dir))]
}

// steps returns how many edges lie between two cities.
func (t *indexedTour) steps(from, to int32, dir direction) int {
	return t.wrap(int(t.position[to]-t.position[from]) * int(dir))
}

// reverse inverts the order of the segment that runs forward from first to last.
func (t *indexedTour) reverse(first, last int32) {
	t.edits++
	i := int(t.position[first])
	j := int(t.position[last])
	tour := t.tour
	position := t.position
	left := (t.steps(first, last, forward) + 1) / 2
	for left > 0 {
		count := min(left, len(tour)-i, j+1) // So many swaps need no wrap.
		for end := i + count; i < end; i++ {
			a := tour[i]
			b := tour[j]
			tour[i] = b
			tour[j] = a
			position[b] = int32(i)
			position[a] = int32(j)
			j--
		}
		left -= count
		i = t.wrap(i)
		j = t.wrap(j)
	}
}

// twoOptMove replaces the edges a–b and c–d, which have the same direction, with a–c
// and b–d. It reverses the shorter side, so it suits only symmetric instances.
func (t *indexedTour) twoOptMove(a, b, c, d int32) {
	if t.next(a, forward) != b {
		a, b = b, a
		c, d = d, c
	}
	if 2*t.steps(b, c, forward) < len(t.tour) {
		t.reverse(b, c)
	} else {
		t.reverse(d, a)
	}
}

// swapSegments divides the tour into three segments, which begin at a, b and c in that order, and swaps the first two.
// Swapping any two of the three gives the same round trip, so the longest stays where it is.
func (t *indexedTour) swapSegments(a, b, c int32, dir direction) {
	starts := [3]int32{a, b, c}
	if dir == backward {
		starts = [3]int32{t.next(c, forward), t.next(b, forward), t.next(a, forward)}
	}
	first := t.steps(starts[0], starts[1], forward)
	second := t.steps(starts[1], starts[2], forward)
	third := t.steps(starts[2], starts[0], forward)
	switch max(first, second, third) {
	case first:
		t.swapAdjacent(starts[1], second, third)
	case second:
		t.swapAdjacent(starts[2], third, first)
	default:
		t.swapAdjacent(starts[0], first, second)
	}
}

// swapAdjacent swaps the segment that begins at a city with the one after it, given the size of each.
func (t *indexedTour) swapAdjacent(city int32, firstSize, secondSize int) {
	start := int(t.position[city])
	size := firstSize + secondSize
	beforeEnd := min(size, len(t.tour)-start) // How many cities come before the array ends.
	t.buffer = append(t.buffer[:0], t.tour[start:start+beforeEnd]...)
	t.buffer = append(t.buffer, t.tour[:size-beforeEnd]...)
	t.write(start, t.buffer[firstSize:])
	t.write(t.wrap(start+secondSize), t.buffer[:firstSize])
	t.edits++
}

// write puts cities into the tour from an index on, continuing at 0 after the end.
func (t *indexedTour) write(start int, cities []int32) {
	position := t.position
	for len(cities) > 0 {
		count := copy(t.tour[start:], cities)
		for i, city := range cities[:count] {
			position[city] = int32(start + i)
		}
		cities = cities[count:]
		start = 0
	}
}
