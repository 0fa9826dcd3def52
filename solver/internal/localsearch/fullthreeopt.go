package localsearch

import "slices"

// FullThreeOpt replaces two or three edges in any way that leaves a tour (Lin, 1965). Most
// such moves reverse a segment, so on an asymmetric instance it is [ThreeOpt].
//
// A move removes t1–t2, adds t2–t3, removes t3–t4, adds t4–t5, removes t5–t6 and adds t6–t1.
// It takes the best move for the nearest t3 that has one. The further t3 is, the fewer t5 it tries.
func FullThreeOpt(s *Search, t2 int32) bool {
	if !s.graph.Symmetric {
		return ThreeOpt(s, t2)
	}
	best := threeMove{}
	near, distances := s.graph.Near(t2, s.Neighbours)
	for _, dir := range bothDirections {
		m := threeMove{t1: s.next(t2, -dir), t2: t2, dir: dir}
		first := s.graph.Distance(m.t1, t2)
		for rank, t3 := range near {
			if distances[rank] >= first || best.gain > 0 {
				break
			}
			for _, m.side4 = range bothDirections {
				m.t3 = t3
				m.t4 = s.next(t3, m.side4*dir)
				if m.t4 != t2 && t3 != s.next(t2, dir) {
					width := max(s.Neighbours/(rank+1), 3)
					s.closeFullThreeOpt(&m, &best, first+s.graph.Distance(t3, m.t4), distances[rank], width)
				}
			}
		}
		if best.gain == 0 && first > distances[len(distances)-1] {
			s.pairLongEdges(&m, &best, first)
		}
	}
	if best.gain > 0 {
		s.makeThreeMove(best)
	}
	return best.gain > 0
}

// pairLongEdges is for an edge t1–t2 that is longer than any in its city's neighbour list.
// It tries each other such edge found so far as t3–t4. On a clustered instance two long edges can often
// be exchanged, although their cities are not in each other's lists.
func (s *Search) pairLongEdges(m, best *threeMove, first float64) {
	known := false
	s.longEdges = slices.DeleteFunc(s.longEdges, func(edge [2]int32) bool {
		m.t3 = edge[0]
		m.t4 = edge[1]
		m.side4 = forward
		if s.next(m.t3, m.dir) != m.t4 {
			m.side4 = backward
			if s.next(m.t3, -m.dir) != m.t4 {
				return true // The edge is no longer in the tour.
			}
		}
		known = known || edge == [2]int32{m.t2, m.t1}
		if added := s.graph.Distance(m.t2, m.t3); added < first && m.t3 != m.t2 && m.t3 != s.next(m.t2, m.dir) {
			s.closeFullThreeOpt(m, best, first+s.graph.Distance(m.t3, m.t4), added, 0)
		}
		return false
	})
	if !known {
		s.longEdges = append(s.longEdges, [2]int32{m.t2, m.t1})
	}
}

// A threeMove is a move of [FullThreeOpt].
type threeMove struct {
	t1, t2, t3, t4, t5, t6 int32     // In a 2-opt move t5 and t6 are both t4.
	dir                    direction // From t1 to t2.
	side4, side6           direction // Whether t4 comes after t3 in that direction, and t6 after t5.
	gain                   float64
}

// closeFullThreeOpt tries each way to finish a move that has t1 to t4.
// It tries so many cities as t5, and keeps any move that gains more than the best.
func (s *Search) closeFullThreeOpt(m, best *threeMove, removed, added float64, width int) {
	consider := func(t5, t6 int32, side6 direction, removed, added float64) {
		if removed-added > best.gain && IsImprovement(removed, added) {
			*best = *m
			best.t5 = t5
			best.t6 = t6
			best.side6 = side6
			best.gain = removed - added
		}
	}
	if m.side4 == backward {
		consider(m.t4, m.t4, forward, removed, added+s.graph.Distance(m.t4, m.t1))
	}
	near, distances := s.graph.Near(m.t4, width)
	span := s.steps(m.t2, m.t3, m.dir)
	for rank, t5 := range near {
		added := added + distances[rank]
		if added >= removed {
			break
		}
		at := s.steps(m.t2, t5, m.dir)
		for _, side6 := range bothDirections {
			if m.leavesATour(at, span, side6) {
				t6 := s.next(t5, side6*m.dir)
				if removed := removed + s.graph.Distance(t5, t6); removed-added > best.gain {
					consider(t5, t6, side6, removed, added+s.graph.Distance(t6, m.t1))
				}
			}
		}
	}
}

// leavesATour reports whether t6 may be on one side of t5, given how many steps t5 and t3 are from t2.
func (m *threeMove) leavesATour(t5, t3 int, side6 direction) bool {
	switch {
	case m.side4 == forward:
		return t5 < t3 && t5+int(side6) >= 0
	case side6 == forward:
		return t5 < t3-2
	}
	return t5 > t3
}

func (s *Search) makeThreeMove(m threeMove) {
	switch {
	case m.side4 == backward:
		s.twoOptMove(m.t1, m.t2, m.t4, m.t3)
		if m.t5 != m.t4 {
			s.twoOptMove(m.t1, m.t4, m.t6, m.t5)
		}
	case m.side6 == forward:
		s.swapSegments(m.t2, m.t6, m.t4, m.dir)
	default:
		s.twoOptMove(m.t1, m.t2, m.t6, m.t5)
		s.twoOptMove(m.t2, m.t5, m.t3, m.t4)
	}
	s.enqueue(m.t1, m.t2, m.t3, m.t4, m.t5, m.t6)
}
