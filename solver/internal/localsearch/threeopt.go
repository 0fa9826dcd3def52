package localsearch

// ThreeOpt is the restricted 3-opt of Dorigo and Gambardella (1997, section VI).
// It replaces three edges a→b, c→d and e→f with a→d, e→b and c→f, which swaps
// two stretches and reverses neither. On a symmetric instance it tries [TwoOpt] too.
//
// The paper takes the best move at a city; this takes the first that gains.
func ThreeOpt(s *Search, a int32) bool {
	if s.graph.Symmetric && TwoOpt(s, a) {
		return true
	}
	near, distances := s.graph.Near(a, s.Neighbours)
	for _, way := range s.directions() {
		b := s.next(a, way)
		ab := s.graph.Distance(a, b)
		for rank, d := range near {
			if distances[rank] >= ab {
				break
			}
			if s.closeThreeOpt(a, b, d, ab, distances[rank], way) {
				return true
			}
		}
	}
	return false
}

// closeThreeOpt looks for the third edge, given that a→d replaces a→b.
func (s *Search) closeThreeOpt(a, b, d int32, removed, added float64, way direction) bool {
	c := s.next(d, -way)
	removed += s.graph.Distance(c, d)
	near, distances := s.graph.Near(c, s.Neighbours)
	reach := s.steps(d, a, way)
	for rank, f := range near {
		if added+distances[rank] >= removed {
			break
		}
		if f == d || s.steps(d, f, way) > reach {
			continue
		}
		e := s.next(f, -way)
		if Gains(removed+s.graph.Distance(e, f), added+distances[rank]+s.graph.Distance(e, b)) {
			s.swapStretches(b, d, f, way)
			s.look(a, b, c, d, e, f)
			return true
		}
	}
	return false
}
