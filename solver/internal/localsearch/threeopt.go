package localsearch

// ThreeOpt is the restricted 3-opt of Dorigo and Gambardella (1997, section VI).
// It replaces three edges a→b, c→d and e→f with a→d, e→b and c→f, which swaps
// two segments and reverses neither. On a symmetric instance it tries [TwoOpt] too.
//
// The paper takes the best move at a city; this takes the first that shortens the tour.
func ThreeOpt(s *Search, a int32) bool {
	if s.graph.Symmetric && TwoOpt(s, a) {
		return true
	}
	near, distances := s.graph.Near(a, s.Neighbours)
	for _, dir := range s.directions() {
		b := s.next(a, dir)
		ab := s.graph.Distance(a, b)
		for rank, d := range near {
			if distances[rank] >= ab {
				break
			}
			if s.closeThreeOpt(a, b, d, ab, distances[rank], dir) {
				return true
			}
		}
	}
	return false
}

// closeThreeOpt looks for the third edge, given that a→d replaces a→b.
func (s *Search) closeThreeOpt(a, b, d int32, removed, added float64, dir direction) bool {
	c := s.next(d, -dir)
	removed += s.graph.Distance(c, d)
	near, distances := s.graph.Near(c, s.Neighbours)
	span := s.steps(d, a, dir)
	for rank, f := range near {
		if added+distances[rank] >= removed {
			break
		}
		if f == d || s.steps(d, f, dir) > span {
			continue
		}
		e := s.next(f, -dir)
		if IsImprovement(removed+s.graph.Distance(e, f), added+distances[rank]+s.graph.Distance(e, b)) {
			s.swapSegments(b, d, f, dir)
			s.enqueue(a, b, c, d, e, f)
			return true
		}
	}
	return false
}
