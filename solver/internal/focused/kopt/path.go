package kopt

// An orientation reads the tour as a line, from one city and in one direction.
// A city's offset is its index on that line.
type orientation struct {
	origin    int32 // The position of the city at offset 0.
	direction int32 // 1 if offsets grow with positions, else −1.
}

// A segment is a sequence of cities that a move keeps together.
type segment struct {
	low, span int32 // It covers the offsets from low to low+span.
	step      int32 // 1 if the path runs through it from low upwards, else −1.
	rank      int32 // The rank of its first city. A city's rank is its index on the path.
}

// A path visits every city, by segments of that line. The edges between segments are those that a move adds.
type path []segment

// A rankRange is the part of a path from one rank to another, backwards if the second is lower.
type rankRange struct{ from, to int32 }

// open cuts the edge between two neighbours, and returns the path from head to tail.
func (ed *Editor) open(head, tail int32) path {
	ed.orientation = orientation{ed.position[head], 1}
	if ed.Adjacent(head)[0] != tail {
		ed.direction = -1
	}
	ed.paths[0] = append(ed.paths[0][:0], segment{span: ed.graph.N - 1, step: 1})
	return ed.paths[0]
}

func (ed *Editor) cityAt(offset int32) int32 {
	return ed.Order[wrap(ed.origin+ed.direction*offset, ed.graph.N)]
}

// A location is where a city is on a path.
type location struct {
	rank           int32
	position, step int32 // Its position in the array, and what to add for the next city of the path.
}

// locate finds a city on a path.
func (ed *Editor) locate(p path, city int32) location {
	position := ed.position[city]
	offset := (position - ed.origin) * ed.direction
	offset += ed.graph.N & (offset >> 31) // Adds n if the offset is negative.
	i := 0
	for uint32(offset-p[i].low) > uint32(p[i].span) { // As an unsigned number, a negative difference is large too.
		i++
	}
	in := &p[i]
	along := offset - in.low
	if in.step < 0 {
		along = in.span - along
	}
	return location{in.rank + along, position, in.step * ed.direction}
}

// splice returns the path made of some ranges of p, in the memory of another path.
func (p path) splice(storage path, ranges ...rankRange) path {
	result := storage[:0]
	rank := int32(0)
	for _, s := range ranges {
		low := s.from
		high := s.to
		i := 0
		direction := 1
		if low > high {
			low, high = high, low
			i = len(p) - 1
			direction = -1
		}
		for ; i >= 0 && i < len(p); i += direction {
			in := p[i]
			from := max(low-in.rank, 0)
			to := min(high-in.rank, in.span)
			if from > to {
				continue
			}
			if in.step < 0 {
				from, to = to, from
				from = in.span - from
				to = in.span - to
			}
			result = append(result, segment{in.low + from, to - from, in.step * int32(direction), rank})
			rank += to - from + 1
		}
	}
	return result
}

// Insert moves the cities from first to last between two neighbours, so that the tour runs
// after, first, …, last, before. They must not include after. It returns how much longer the tour gets.
// On an asymmetric graph before must follow after, and last must not come before first.
func (ed *Editor) Insert(after, before, first, last int32) float64 {
	p := ed.open(before, after)
	from := ed.locate(p, first).rank
	to := ed.locate(p, last).rank
	low := min(from, to)
	high := max(from, to)
	d := ed.graph.Distance
	left := ed.cityAt(low - 1)
	right := ed.cityAt(high + 1)
	if low == 0 { // The cities are there already, but perhaps reversed.
		if from == 0 {
			return 0
		}
		ed.paths[1] = p.splice(ed.paths[1], rankRange{from, to}, rankRange{high + 1, ed.graph.N - 1})
		ed.commit(ed.paths[1])
		return d(after, first) + d(last, right) - d(after, last) - d(first, right)
	}
	longer := d(after, first) + d(last, before) + d(left, right) -
		d(after, before) - d(left, ed.cityAt(low)) - d(ed.cityAt(high), right)
	ed.paths[1] = p.splice(ed.paths[1], rankRange{from, to}, rankRange{0, low - 1}, rankRange{high + 1, ed.graph.N - 1})
	ed.commit(ed.paths[1])
	return longer
}
