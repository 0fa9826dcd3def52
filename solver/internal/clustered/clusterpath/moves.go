package clusterpath

import "github.com/antscope/antscope/solver/internal/localsearch"

// improveAt makes the first move that helps of those that put the city at position i beside one of its neighbours.
func (s *Search) improveAt(i int) bool {
	longer := max(s.d(i-1, i), s.d(i, i+1))
	for _, city := range s.near[s.line[i]].nearest {
		j := int(s.position[city])
		if s.d(i, j) >= longer && s.graph.Symmetric {
			break
		}
		low := min(i, j)
		high := max(i, j)
		if s.graph.Symmetric && (s.twoOpt(low+1, high) || s.twoOpt(low, high-1)) {
			return true
		}
		for more := range 3 { // The segment has the city and so many more.
			if s.orOpt(i, i+more, j, false) || s.orOpt(i-more, i, j-1, false) {
				return true
			}
			mayReverse := more > 0 && s.graph.Symmetric
			if mayReverse && (s.orOpt(i-more, i, j, true) || s.orOpt(i, i+more, j-1, true)) {
				return true
			}
		}
	}
	return false
}

// twoOpt reverses the positions from first to last, if that helps.
func (s *Search) twoOpt(first, last int) bool {
	if first >= last {
		return false
	}
	removed := s.d(first-1, first) + s.d(last, last+1)
	added := s.d(first-1, last) + s.d(first, last+1)
	if !localsearch.IsImprovement(removed, added) {
		return false
	}
	s.enqueue(first-1, first, last, last+1)
	s.reverse(first, last)
	return true
}

// orOpt moves the positions from first to last to just after another, perhaps reversed, if that helps.
func (s *Search) orOpt(first, last, after int, reversed bool) bool {
	if first < 1 || last > len(s.line)-2 || after >= first-1 && after <= last {
		return false
	}
	head := first
	tail := last
	if reversed {
		head = last
		tail = first
	}
	removed := s.d(first-1, first) + s.d(last, last+1) + s.d(after, after+1)
	added := s.d(first-1, last+1) + s.d(after, head) + s.d(tail, after+1)
	if !localsearch.IsImprovement(removed, added) {
		return false
	}
	s.enqueue(first-1, first, last, last+1, after, after+1)
	if reversed {
		s.reverse(first, last)
	}
	if after > last {
		s.swapSegments(first, last+1, after)
	} else {
		s.swapSegments(after+1, first, last)
	}
	return true
}

// swapSegments swaps the positions from first to just before middle with those from middle to last.
func (s *Search) swapSegments(first, middle, last int) {
	s.reverse(first, middle-1)
	s.reverse(middle, last)
	s.reverse(first, last)
}

// moveEnds closes the path into a cycle, and cuts that at the best edge for the cities before and after it.
// It does so only if that shortens the path.
func (s *Search) moveEnds() bool {
	last := len(s.line) - 2
	ends := s.d(0, 1) + s.d(last, last+1)
	closing := s.d(last, 1)
	cut := 0
	reversed := false
	bestGain := 0.0
	try := func(at int, reverses bool, removed, added float64) {
		if localsearch.IsImprovement(removed, added) && removed-added > bestGain {
			cut = at
			reversed = reverses
			bestGain = removed - added
		}
	}
	if s.graph.Symmetric {
		try(last, true, ends, s.d(0, last)+s.d(1, last+1))
	}
	for at := 1; at < last; at++ {
		removed := ends + s.d(at, at+1)
		try(at, false, removed, closing+s.d(0, at+1)+s.d(at, last+1))
		if s.graph.Symmetric {
			try(at, true, removed, closing+s.d(0, at)+s.d(at+1, last+1))
		}
	}
	if cut == 0 {
		return false
	}
	s.enqueue(1, last, cut, cut+1)
	s.swapSegments(1, cut+1, last)
	if reversed {
		s.reverse(1, last)
	}
	return true
}
