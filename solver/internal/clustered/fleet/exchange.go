package fleet

import "slices"

// A segment is the stops of a route from first up to, but not including, end. It may be empty.
type segment struct {
	route, first, end int
	turned            bool // Whether it is to be put in backwards.
}

// An exchange makes two segments change places. With one of them empty that is a relocation (Or-opt), with both
// reaching the depot it swaps the ends of two routes (2-opt*), and with both the same it is a reversal (2-opt).
type exchange struct{ a, b segment }

// allows reports whether an exchange leaves a valid plan.
func (p *plan) allows(x exchange) bool {
	a := x.a
	b := x.b
	switch {
	case min(a.first, b.first) < 1 || a.end >= len(p.routes[a.route]) || b.end >= len(p.routes[b.route]):
		return false
	case (a.turned || b.turned) && !p.graph.Symmetric:
		return false
	case a.route == b.route:
		return a.end < b.first || b.end < a.first || a == b && a.first < a.end
	}
	moved := (a.end - a.first) - (b.end - b.first)
	return len(p.routes[a.route])-moved > 2 && len(p.routes[b.route])+moved > 2
}

// growth returns what a route gains in length if one of its segments is replaced by another.
func (p *plan) growth(out, in segment) float64 {
	before := &p.routes[out.route][out.first-1]
	after := &p.routes[out.route][out.end]
	if in.first == in.end {
		return p.graph.Distance(before.exit, after.entry) - (after.arrive - before.leave)
	}
	first := &p.routes[in.route][in.first]
	last := &p.routes[in.route][in.end-1]
	entry := first.entry
	exit := last.exit
	if in.turned {
		entry, exit = exit, entry
	}
	return p.graph.Distance(before.exit, entry) + (last.leave - first.arrive) + p.graph.Distance(exit, after.entry) - (after.arrive - before.leave)
}

// apply carries out an exchange, and has the search look at the stops whose links it changes.
func (s *search) apply(x exchange) {
	a := x.a
	b := x.b
	if a.route == b.route && a.first > b.first {
		a, b = b, a
	}
	s.suspectEnds(a)
	s.suspectEnds(b)
	s.moving[0], s.moving[1] = s.lift(s.moving[0], a), s.lift(s.moving[1], b)
	s.routes[b.route] = slices.Replace(s.routes[b.route], b.first, b.end, s.moving[0]...)
	if a != b {
		s.routes[a.route] = slices.Replace(s.routes[a.route], a.first, a.end, s.moving[1]...)
	}
	s.measure(a.route, a.first)
	if a.route != b.route {
		s.measure(b.route, b.first)
	}
	s.changed[a.route] = true
	s.changed[b.route] = true
}

// lift fills a buffer with a segment's stops, as they are to be put in.
func (p *plan) lift(stops []stop, g segment) []stop {
	stops = append(stops[:0], p.routes[g.route][g.first:g.end]...)
	if g.turned {
		slices.Reverse(stops)
		for i := range stops {
			stops[i].entry, stops[i].exit, stops[i].from = stops[i].exit, stops[i].entry, unmeasured
		}
	}
	return stops
}

// A side is the way along a route in which a link leaves a stop.
type side int

const (
	ahead  side = 1
	behind side = -1
)

// run returns count stops from a spot on, going one way.
func run(from spot, way side, count int, turned bool) segment {
	if way == ahead {
		return segment{from.route, from.at, from.at + count, turned}
	}
	return segment{from.route, from.at + 1 - count, from.at + 1, turned}
}

// rest returns how many stops there are from a spot to the depot, going one way.
func (p *plan) rest(from spot, way side) int {
	if way == ahead {
		return len(p.routes[from.route]) - 1 - from.at
	}
	return from.at
}

// linking appends the valid exchanges that put the stop at mover on one side of the stop at anchor, along with
// the stops that lie one way from it.
func (p *plan) linking(found []exchange, anchor spot, to side, mover spot, way side) []exchange {
	next := spot{anchor.route, anchor.at + int(to)}
	turned := way != to
	offer := func(x exchange) {
		if p.allows(x) {
			found = append(found, x)
		}
	}
	for _, counts := range [...][2]int{{1, 0}, {2, 0}, {3, 0}, {1, 1}, {2, 1}, {1, 2}, {2, 2}} {
		offer(exchange{run(mover, way, counts[0], turned), run(next, to, counts[1], turned)})
	}
	if mover.route != anchor.route {
		offer(exchange{run(mover, way, p.rest(mover, way), turned), run(next, to, p.rest(next, to), turned)})
	} else if count := (mover.at - anchor.at) * int(to); turned && count > 0 {
		between := run(next, to, count, true)
		offer(exchange{between, between})
	}
	return found
}
