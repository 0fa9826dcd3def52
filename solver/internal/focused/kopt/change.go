package kopt

import "slices"

// Change is a difference between two tours, which can also be applied to a third.
type Change []reconnection

// A reconnection gives one city other neighbours.
type reconnection struct {
	city     int32
	old, new [2]int32 // The cities before and after it.
}

func (ed *Editor) sameAdjacent(a, b [2]int32) bool {
	return a == b || ed.graph.Symmetric && a == [2]int32{b[1], b[0]}
}

// has reports whether a city is one of two adjacent cities. On an asymmetric graph it must be on the given side.
func (ed *Editor) has(adjacent [2]int32, side int, city int32) bool {
	return adjacent[side] == city || ed.graph.Symmetric && adjacent[1-side] == city
}

// Change returns how the tour differs from the kept one, or nil if it does not.
func (ed *Editor) Change() (change Change) {
	for _, city := range ed.touched {
		old := ed.kept.Adjacent(city)
		now := ed.Adjacent(city)
		if !ed.sameAdjacent(old, now) && change.find(ed.slot, city) == nil {
			ed.slot[city] = int32(len(change))
			change = append(change, reconnection{city, old, now})
		}
	}
	return change
}

// find returns a city's reconnection, or nil.
// For a city that has one, slot has its index. For other cities, slot may hold any old value.
func (c Change) find(slot []int32, city int32) *reconnection {
	if i := int(slot[city]); i < len(c) && c[i].city == city {
		return &c[i]
	}
	return nil
}

// Apply makes a change if the tour has the edges that it starts from and stays one cycle, and reports whether it did.
func (ed *Editor) Apply(change Change) bool {
	fits := ed.trace(change) == 1
	if fits {
		ed.commit(ed.paths[0])
	}
	return fits
}

// trace returns how many cycles a change would leave, or 0 if the tour lacks an edge
// that it starts from. It puts them one after another in the first path, and lists them in ed.cycles.
func (ed *Editor) trace(change Change) int {
	ed.cuts = ed.cuts[:0]
	for i, c := range change {
		adjacent := ed.Adjacent(c.city)
		if !ed.sameAdjacent(adjacent, c.old) {
			return 0
		}
		ed.slot[c.city] = int32(i)
		if !ed.has(c.new, 1, adjacent[1]) {
			ed.cuts = append(ed.cuts, ed.position[adjacent[1]])
		}
	}
	slices.Sort(ed.cuts)
	ed.orientation = orientation{ed.cuts[0], 1}
	ed.traced = append(ed.traced[:0], make([]bool, len(ed.cuts))...)
	ed.cuts = append(ed.cuts, ed.origin+ed.graph.N)
	ed.paths[0] = ed.paths[0][:0]
	ed.cycles = ed.cycles[:0]
	rank := int32(0)
	for i := range ed.traced {
		if !ed.traced[i] {
			end := ed.follow(change, i, rank)
			ed.cycles = append(ed.cycles, rankRange{rank, end - 1})
			rank = end
		}
	}
	return len(ed.cycles)
}

// follow goes along a change's new edges, from the segment after one cut to the
// next, until it is back. It adds the segments to the first path, and returns the rank after them.
func (ed *Editor) follow(change Change, i int, rank int32) int32 {
	entry := ed.cuts[i]
	from := int32(-1)
	for !ed.traced[i] {
		p := segment{low: ed.cuts[i] - ed.origin, span: ed.cuts[i+1] - ed.cuts[i] - 1, step: 1, rank: rank}
		exit := p.low + p.span
		if entry != ed.cuts[i] {
			p.step = -1
			exit = p.low
		}
		ed.paths[0] = append(ed.paths[0], p)
		ed.traced[i] = true
		rank += p.span + 1
		if p.span > 0 {
			from = ed.cityAt(exit - p.step)
		}
		last := ed.cityAt(exit)
		adjacent := change[ed.slot[last]].new
		next := adjacent[1]
		if next == from && ed.graph.Symmetric {
			next = adjacent[0]
		}
		from = last
		entry = ed.origin + wrap(ed.position[next]-ed.origin, ed.graph.N)
		i, _ = slices.BinarySearch(ed.cuts, entry+1)
		i--
	}
	return rank
}
