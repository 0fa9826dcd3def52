package localsearch

// OrOpt moves a segment of one to three cities to another position in the tour (Or, 1976).
// On a symmetric instance it may reverse the segment, and it tries [TwoOpt] too.
func OrOpt(s *Search, city int32) bool {
	if s.graph.Symmetric && TwoOpt(s, city) {
		return true
	}
	for _, dir := range s.directions() {
		first := city
		for size := 1; size <= 3 && size+2 <= len(s.tour); size++ {
			if s.relocate(first, city, dir) {
				return true
			}
			first = s.next(first, -dir)
		}
	}
	return false
}

// relocate tries to move the segment from first to last so that last is beside one of its neighbours.
func (s *Search) relocate(first, last int32, dir direction) bool {
	before := s.next(first, -dir)
	after := s.next(last, dir)
	removed := s.graph.Distance(before, first) + s.graph.Distance(last, after)
	shortcut := s.graph.Distance(before, after)
	size := s.steps(first, last, dir)
	near, distances := s.graph.Near(last, s.Neighbours)
	for rank, f := range near {
		if distances[rank] >= removed {
			break
		}
		for _, side := range s.directions() {
			// The segment goes between e and f. If e comes after f, it is reversed.
			e := s.next(f, -dir*side)
			if s.steps(first, f, dir) <= size || s.steps(first, e, dir) <= size {
				continue // One of them is in the segment.
			}
			added := shortcut + s.graph.Distance(e, first) + distances[rank]
			if !IsImprovement(removed+s.graph.Distance(e, f), added) {
				continue
			}
			if side == forward {
				s.swapSegments(first, after, f, dir)
			} else {
				s.swapSegments(first, after, e, dir)
				s.twoOptMove(f, first, last, e)
			}
			s.enqueue(before, first, last, after, e, f)
			return true
		}
	}
	return false
}
