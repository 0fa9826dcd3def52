package fleet

import "slices"

// A segment is the visits of a route from first up to, but not including, end. It may be empty.
type segment struct {
	route, first, end int
	reversed          bool // Whether it is to be inserted in reverse.
}

// An exchange swaps two segments. It includes these moves:
//
//   - relocation (Or-opt), if one segment is empty;
//   - swapping the ends of two routes (2-opt*), if both segments reach the depot;
//   - reversal (2-opt), if both segments are the same.
type exchange struct{ a, b segment }

// allows reports whether an exchange leaves a valid solution.
func (sol *solution) allows(x exchange) bool {
	a := x.a
	b := x.b
	switch {
	case min(a.first, b.first) < 1 || a.end >= len(sol.routes[a.route]) || b.end >= len(sol.routes[b.route]):
		return false
	case (a.reversed || b.reversed) && !sol.graph.Symmetric:
		return false
	case a.route == b.route:
		return a.end < b.first || b.end < a.first || a == b && a.first < a.end
	}
	moved := (a.end - a.first) - (b.end - b.first)
	return len(sol.routes[a.route])-moved > 2 && len(sol.routes[b.route])+moved > 2
}

// lengthChange returns how much longer a route gets if one of its segments is replaced by another.
func (sol *solution) lengthChange(out, in segment) float64 {
	before := &sol.routes[out.route][out.first-1]
	after := &sol.routes[out.route][out.end]
	removed := after.arrive - before.leave
	if in.first == in.end {
		return sol.graph.Distance(before.exit, after.entry) - removed
	}
	first := &sol.routes[in.route][in.first]
	last := &sol.routes[in.route][in.end-1]
	entry := first.entry
	exit := last.exit
	if in.reversed {
		entry, exit = exit, entry
	}
	added := sol.graph.Distance(before.exit, entry) + (last.leave - first.arrive) + sol.graph.Distance(exit, after.entry)
	return added - removed
}

// apply makes an exchange, and enqueues the clusters whose edges it changes.
func (s *search) apply(x exchange) {
	a := x.a
	b := x.b
	if a.route == b.route && a.first > b.first {
		a, b = b, a
	}
	s.enqueueEnds(a)
	s.enqueueEnds(b)
	s.moving[0] = s.copyVisits(s.moving[0], a)
	s.moving[1] = s.copyVisits(s.moving[1], b)
	s.routes[b.route] = slices.Replace(s.routes[b.route], b.first, b.end, s.moving[0]...)
	if a != b {
		s.routes[a.route] = slices.Replace(s.routes[a.route], a.first, a.end, s.moving[1]...)
	}
	s.updateSums(a.route, a.first)
	if a.route != b.route {
		s.updateSums(b.route, b.first)
	}
	s.changed[a.route] = true
	s.changed[b.route] = true
}

// copyVisits fills a buffer with a segment's visits, as they are to be inserted.
func (sol *solution) copyVisits(visits []visit, g segment) []visit {
	visits = append(visits[:0], sol.routes[g.route][g.first:g.end]...)
	if g.reversed {
		slices.Reverse(visits)
		for i := range visits {
			v := &visits[i]
			v.entry, v.exit = v.exit, v.entry
			v.from = unmeasured
		}
	}
	return visits
}

// A direction is forward or backward along a route.
type direction int

const (
	forward  direction = 1
	backward direction = -1
)

// segmentFrom returns count visits from a position on, in one direction.
func segmentFrom(from position, along direction, count int, reversed bool) segment {
	if along == forward {
		return segment{from.route, from.index, from.index + count, reversed}
	}
	return segment{from.route, from.index + 1 - count, from.index + 1, reversed}
}

// visitsToDepot returns how many visits there are from a position to the depot, in one direction.
func (sol *solution) visitsToDepot(from position, along direction) int {
	if along == forward {
		return len(sol.routes[from.route]) - 1 - from.index
	}
	return from.index
}

// exchangesFor appends the valid exchanges that put the visit at mover next to the one at anchor, in direction to.
// The visits that follow the mover in direction along may move with it.
func (sol *solution) exchangesFor(
	found []exchange, anchor position, to direction, mover position, along direction,
) []exchange {
	next := position{anchor.route, anchor.index + int(to)}
	reversed := along != to
	add := func(x exchange) {
		if sol.allows(x) {
			found = append(found, x)
		}
	}
	for _, sizes := range [...][2]int{{1, 0}, {2, 0}, {3, 0}, {1, 1}, {2, 1}, {1, 2}, {2, 2}} {
		add(exchange{segmentFrom(mover, along, sizes[0], reversed), segmentFrom(next, to, sizes[1], reversed)})
	}
	if mover.route != anchor.route {
		moverEnd := segmentFrom(mover, along, sol.visitsToDepot(mover, along), reversed)
		anchorEnd := segmentFrom(next, to, sol.visitsToDepot(next, to), reversed)
		add(exchange{moverEnd, anchorEnd})
	} else if count := (mover.index - anchor.index) * int(to); reversed && count > 0 {
		between := segmentFrom(next, to, count, true)
		add(exchange{between, between})
	}
	return found
}
