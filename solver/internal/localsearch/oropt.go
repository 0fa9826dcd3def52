package localsearch

// OrOpt moves a stretch of one to three cities to another place in the tour (Or,
// 1976). On a symmetric instance it may turn the stretch round, and it tries [TwoOpt] too.
func OrOpt(s *Search, city int32) bool {
	if s.graph.Symmetric && TwoOpt(s, city) {
		return true
	}
	for _, way := range s.directions() {
		first := city
		for size := 1; size <= 3 && size+2 <= len(s.tour); size++ {
			if s.relocate(first, city, way) {
				return true
			}
			first = s.next(first, -way)
		}
	}
	return false
}

// relocate tries to move the stretch from first to last so that last is beside one of its neighbours.
func (s *Search) relocate(first, last int32, way direction) bool {
	before := s.next(first, -way)
	after := s.next(last, way)
	removed := s.graph.Distance(before, first) + s.graph.Distance(last, after)
	bridge := s.graph.Distance(before, after)
	size := s.steps(first, last, way)
	near, distances := s.graph.Near(last, s.Neighbours)
	for rank, f := range near {
		if distances[rank] >= removed {
			break
		}
		for _, side := range s.directions() {
			// The stretch goes between e and f. If e comes after f, it is turned round.
			e := s.next(f, -way*side)
			if s.steps(first, f, way) <= size || s.steps(first, e, way) <= size ||
				!Gains(removed+s.graph.Distance(e, f), bridge+s.graph.Distance(e, first)+distances[rank]) {
				continue
			}
			if side == forward {
				s.swapStretches(first, after, f, way)
			} else {
				s.swapStretches(first, after, e, way)
				s.exchange(f, first, last, e)
			}
			s.look(before, first, last, after, e, f)
			return true
		}
	}
	return false
}
