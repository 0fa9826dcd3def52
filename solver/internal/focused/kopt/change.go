package kopt

import "slices"

// Change is a difference between two tours, which can be carried over to a third.
type Change []relink

// A relink gives one city other neighbours.
type relink struct {
	city     int32
	old, new [2]int32
}

func (r *Ring) sameLinks(a, b [2]int32) bool {
	return a == b || r.graph.Symmetric && a == [2]int32{b[1], b[0]}
}

// has reports whether some links include the edge to a city, which on an asymmetric graph must be on one side.
func (r *Ring) has(links [2]int32, side int, city int32) bool {
	return links[side] == city || r.graph.Symmetric && links[1-side] == city
}

// Change returns how the tour differs from the kept one, or nil if it does not.
func (r *Ring) Change() (change Change) {
	for _, city := range r.touched {
		if old, now := r.kept.Links(city), r.Links(city); !r.sameLinks(old, now) && change.find(r.slot, city) == nil {
			r.slot[city] = int32(len(change))
			change = append(change, relink{city, old, now})
		}
	}
	return change
}

// find returns a city's relink, or nil. Slot says where to look, and may be stale for other cities.
func (c Change) find(slot []int32, city int32) *relink {
	if i := int(slot[city]); i < len(c) && c[i].city == city {
		return &c[i]
	}
	return nil
}

// Apply makes a change if the tour has the edges that it starts from and stays one cycle, and reports whether it did.
func (r *Ring) Apply(change Change) bool {
	fits := r.trace(change) == 1
	if fits {
		r.commit(r.paths[0])
	}
	return fits
}

// trace returns how many cycles a change would leave, or 0 if the tour lacks an edge
// that it starts from. It lays them end to end in the first path, and lists them in r.cycles.
func (r *Ring) trace(change Change) int {
	r.cuts = r.cuts[:0]
	for i, c := range change {
		links := r.Links(c.city)
		if !r.sameLinks(links, c.old) {
			return 0
		}
		r.slot[c.city] = int32(i)
		if !r.has(c.new, 1, links[1]) {
			r.cuts = append(r.cuts, r.place[links[1]])
		}
	}
	slices.Sort(r.cuts)
	r.frame = frame{r.cuts[0], 1}
	r.traced = append(r.traced[:0], make([]bool, len(r.cuts))...)
	r.cuts = append(r.cuts, r.origin+r.graph.N)
	r.paths[0] = r.paths[0][:0]
	r.cycles = r.cycles[:0]
	for i, rank := 0, int32(0); i < len(r.traced); i++ {
		if !r.traced[i] {
			end := r.follow(change, i, rank)
			r.cycles = append(r.cycles, stretch{rank, end - 1})
			rank = end
		}
	}
	return len(r.cycles)
}

// follow goes along a change's new edges, from the piece after one cut to the
// next, until it is back. It adds the pieces to the first path, and returns the rank after them.
func (r *Ring) follow(change Change, i int, rank int32) int32 {
	for entry, from := r.cuts[i], int32(-1); !r.traced[i]; {
		p := piece{low: r.cuts[i] - r.origin, span: r.cuts[i+1] - r.cuts[i] - 1, step: 1, rank: rank}
		exit := p.low + p.span
		if entry != r.cuts[i] {
			p.step = -1
			exit = p.low
		}
		r.paths[0] = append(r.paths[0], p)
		r.traced[i] = true
		rank = rank + p.span + 1
		if p.span > 0 {
			from = r.cityAt(exit - p.step)
		}
		last := r.cityAt(exit)
		links := change[r.slot[last]].new
		next := links[1]
		if next == from && r.graph.Symmetric {
			next = links[0]
		}
		from = last
		entry = r.origin + wrap(r.place[next]-r.origin, r.graph.N)
		i, _ = slices.BinarySearch(r.cuts, entry+1)
		i--
	}
	return rank
}
