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
	return a == b || r.atlas.Symmetric && a == [2]int32{b[1], b[0]}
}

// Change returns how the tour differs from the kept one, or nil if it does not.
func (r *Ring) Change() (change Change) {
	slices.Sort(r.touched)
	r.touched = slices.Compact(r.touched)
	for _, city := range r.touched {
		if old, now := r.kept.Links(city), r.Links(city); !r.sameLinks(old, now) {
			change = append(change, relink{city, old, now})
		}
	}
	return change
}

// Apply makes a change if the tour has the edges that it starts from and stays one cycle, and reports whether it did.
func (r *Ring) Apply(change Change) bool {
	fits := r.fits(change)
	if fits {
		r.commit(r.paths[0])
	}
	return fits
}

// fits reports whether a change can be made. If so, the first path is the tour that it gives.
func (r *Ring) fits(change Change) bool {
	r.cuts = r.cuts[:0]
	for i, c := range change {
		links := r.Links(c.city)
		if !r.sameLinks(links, c.old) {
			return false
		}
		r.slot[c.city] = int32(i)
		if next := links[1]; next != c.new[1] && (next != c.new[0] || !r.atlas.Symmetric) {
			r.cuts = append(r.cuts, r.place[next])
		}
	}
	slices.Sort(r.cuts)
	r.frame = frame{r.cuts[0], 1}
	r.cuts = append(r.cuts, r.origin+r.atlas.N)
	r.paths[0] = r.follow(change)
	return len(r.paths[0]) == len(r.cuts)-1
}

// follow goes along a change's new edges, from one piece between cuts to the next, until it is back at the first.
func (r *Ring) follow(change Change) path {
	pieces := r.paths[0][:0]
	for i, entry, from := 0, r.origin, int32(-1); i > 0 || len(pieces) == 0; {
		p := piece{low: r.cuts[i] - r.origin, span: r.cuts[i+1] - r.cuts[i] - 1, step: 1}
		exit := p.low + p.span
		if entry != r.cuts[i] {
			p.step, exit = -1, p.low
		}
		pieces = append(pieces, p)
		if p.span > 0 {
			from = r.cityAt(exit - p.step)
		}
		last := r.cityAt(exit)
		links := change[r.slot[last]].new
		next := links[1]
		if next == from && r.atlas.Symmetric {
			next = links[0]
		}
		from, entry = last, r.origin+wrap(r.place[next]-r.origin, r.atlas.N)
		i, _ = slices.BinarySearch(r.cuts, entry+1)
		i--
	}
	return pieces
}
