package kopt

import (
	"math"
	"slices"
)

// A join merges two cycles: it removes an edge of each, and goes around the first and then the second.
type join struct {
	cost   float64
	other  int // The index of the second cycle.
	ranges [4]rankRange
}

// patch merges the cycles of the first path into one (Karp, 1979). It takes the smallest cycle first,
// with its cheapest join. It returns the added length, or infinity if no candidate edge leaves a cycle.
func (ed *Editor) patch() (added float64) {
	for len(ed.cycles) > 1 {
		slices.SortStableFunc(ed.cycles, func(a, b rankRange) int { return int(a.size() - b.size()) })
		s := ed.cheapestJoin(ed.paths[0], ed.cycles[0])
		added += s.cost
		if s.other == 0 { // There is no join, and its cost is infinite.
			return added
		}
		joined := rankRange{0, ed.cycles[0].size() + ed.cycles[s.other].size() - 1}
		ed.cycles = slices.Delete(ed.cycles, s.other, s.other+1)
		ed.paths[1] = ed.paths[0].splice(ed.paths[1], slices.Concat(s.ranges[:], ed.cycles[1:])...)
		ed.paths[0], ed.paths[1] = ed.paths[1], ed.paths[0]
		ed.cycles[0] = joined
		for i := 1; i < len(ed.cycles); i++ {
			ed.cycles[i] = rankRange{ed.cycles[i-1].to + 1, ed.cycles[i-1].to + ed.cycles[i].size()}
		}
	}
	return added
}

// cheapestJoin tries to replace an edge u–u′ of a cycle and v–v′ of another with u–v and v′–u′.
// It tries each candidate v of each u.
func (ed *Editor) cheapestJoin(p path, cycle rankRange) join {
	g := ed.graph
	best := join{cost: math.Inf(1)}
	for rank := cycle.from; rank <= cycle.to; rank++ {
		u := ed.cityOn(p, rank)
		for _, e := range g.Candidates(u) {
			v := ed.locate(p, e.To).rank
			if cycle.contains(v) {
				continue
			}
			other := slices.IndexFunc(ed.cycles, func(s rankRange) bool { return s.contains(v) })
			for _, directions := range ed.joinDirections() {
				first := cycle.next(rank, directions[0])
				uNext := ed.cityOn(p, first)
				vNext := ed.cityOn(p, ed.cycles[other].next(v, -directions[1]))
				cost := e.Cost + g.Cost(vNext, uNext) - g.Cost(u, uNext) - g.Cost(vNext, e.To)
				if cost < best.cost {
					here := cycle.onceAround(first, directions[0])
					there := ed.cycles[other].onceAround(v, directions[1])
					best = join{cost, other, [4]rankRange{here[0], here[1], there[0], there[1]}}
				}
			}
		}
	}
	return best
}

var allJoinDirections = [][2]int32{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}

// joinDirections returns the directions in which a join may go around its two cycles.
func (ed *Editor) joinDirections() [][2]int32 {
	if ed.graph.Symmetric {
		return allJoinDirections
	}
	return allJoinDirections[:1]
}

func (s rankRange) size() int32 { return s.to - s.from + 1 }

func (s rankRange) contains(rank int32) bool { return s.from <= rank && rank <= s.to }

// next returns the next rank in one direction, where the range is read as a cycle.
func (s rankRange) next(rank, direction int32) int32 {
	return s.from + wrap(rank+direction-s.from, s.size())
}

// onceAround returns the two ranges that go once around that cycle from a rank. The cycle has at least two cities.
func (s rankRange) onceAround(rank, direction int32) [2]rankRange {
	if direction < 0 {
		s.from, s.to = s.to, s.from
	}
	if rank == s.from {
		return [2]rankRange{{rank, rank}, {rank + direction, s.to}}
	}
	return [2]rankRange{{rank, s.to}, {s.from, rank - direction}}
}

// cityOn returns the city at a rank of a path.
func (ed *Editor) cityOn(p path, rank int32) int32 {
	i := len(p) - 1
	for p[i].rank > rank {
		i--
	}
	if p[i].step < 0 {
		return ed.cityAt(p[i].low + p[i].span - (rank - p[i].rank))
	}
	return ed.cityAt(p[i].low + rank - p[i].rank)
}
