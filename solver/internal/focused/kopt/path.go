package kopt

// A frame opens the ring into a line. A city's offset is how far along that line it is.
type frame struct {
	origin int32 // The place of the city at offset 0.
	way    int32 // 1 if offsets grow with places, else −1.
}

// A piece is a run of cities that a move leaves together.
type piece struct {
	low, span int32 // It covers the offsets from low to low+span.
	step      int32 // 1 if the path runs through it from low upwards, else −1.
	rank      int32 // How far along the path its first city is.
}

// A path visits every city, by pieces of the opened ring. The edges between pieces are those that a move adds.
type path []piece

// A stretch is the part of a path from one rank to another, backwards if the second is lower.
type stretch struct{ from, to int32 }

// open cuts the edge between two neighbours, and returns the path from head round to tail.
func (r *Ring) open(head, tail int32) path {
	r.frame = frame{r.place[head], 1}
	if r.Links(head)[0] != tail {
		r.way = -1
	}
	r.paths[0] = append(r.paths[0][:0], piece{span: r.graph.N - 1, step: 1})
	return r.paths[0]
}

func (r *Ring) cityAt(offset int32) int32 { return r.Order[wrap(r.origin+r.way*offset, r.graph.N)] }

// A spot is where a city is on a path.
type spot struct {
	rank        int32
	place, step int32 // Its place in the array, and what to add for the next city of the path.
}

// locate finds a city on a path.
func (r *Ring) locate(p path, city int32) spot {
	place := r.place[city]
	offset := (place - r.origin) * r.way
	offset += r.graph.N & (offset >> 31)
	i := 0
	for uint32(offset-p[i].low) > uint32(p[i].span) {
		i++
	}
	in := &p[i]
	along := offset - in.low
	if in.step < 0 {
		along = in.span - along
	}
	return spot{in.rank + along, place, in.step * r.way}
}

// splice returns the path made of some stretches of p, in the storage of another.
func (p path) splice(storage path, stretches ...stretch) path {
	result := storage[:0]
	rank := int32(0)
	for _, s := range stretches {
		low := s.from
		high := s.to
		i := 0
		way := 1
		if low > high {
			low, high, i, way = high, low, len(p)-1, -1
		}
		for ; i >= 0 && i < len(p); i += way {
			in := p[i]
			from := max(low-in.rank, 0)
			to := min(high-in.rank, in.span)
			if from > to {
				continue
			}
			if in.step < 0 {
				from, to = in.span-to, in.span-from
			}
			result = append(result, piece{in.low + from, to - from, in.step * int32(way), rank})
			rank += to - from + 1
		}
	}
	return result
}

// Insert moves the cities from first to last between two neighbours, so that the tour runs
// after, first, …, last, before. They must not include after. It returns how much longer the tour gets.
// On an asymmetric graph before must follow after, and last must not come before first.
func (r *Ring) Insert(after, before, first, last int32) float64 {
	p := r.open(before, after)
	from := r.locate(p, first).rank
	to := r.locate(p, last).rank
	low := min(from, to)
	high := max(from, to)
	d := r.graph.Distance
	left := r.cityAt(low - 1)
	right := r.cityAt(high + 1)
	if low == 0 { // The cities are there already, at most the wrong way round.
		if from == 0 {
			return 0
		}
		r.paths[1] = p.splice(r.paths[1], stretch{from, to}, stretch{high + 1, r.graph.N - 1})
		r.commit(r.paths[1])
		return d(after, first) + d(last, right) - d(after, last) - d(first, right)
	}
	longer := d(after, first) + d(last, before) + d(left, right) -
		d(after, before) - d(left, r.cityAt(low)) - d(r.cityAt(high), right)
	r.paths[1] = p.splice(r.paths[1], stretch{from, to}, stretch{0, low - 1}, stretch{high + 1, r.graph.N - 1})
	r.commit(r.paths[1])
	return longer
}
