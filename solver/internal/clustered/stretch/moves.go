package stretch

import "github.com/antscope/antscope/solver/internal/localsearch"

// improveAt makes the first move that helps of those that put the city at place i beside one of its neighbours.
func (s *Search) improveAt(i int) bool {
	longer := max(s.d(i-1, i), s.d(i, i+1))
	for _, city := range s.near[s.line[i]].nearest {
		j := int(s.place[city])
		if s.d(i, j) >= longer && s.graph.Symmetric {
			break
		}
		low := min(i, j)
		high := max(i, j)
		if s.graph.Symmetric && (s.twoOpt(low+1, high) || s.twoOpt(low, high-1)) {
			return true
		}
		for more := range 3 {
			if s.orOpt(i, i+more, j, false) || s.orOpt(i-more, i, j-1, false) ||
				more > 0 && s.graph.Symmetric && (s.orOpt(i-more, i, j, true) || s.orOpt(i, i+more, j-1, true)) {
				return true
			}
		}
	}
	return false
}

// twoOpt reverses the places from first to last, if that helps.
func (s *Search) twoOpt(first, last int) bool {
	if first >= last || !localsearch.Gains(s.d(first-1, first)+s.d(last, last+1), s.d(first-1, last)+s.d(first, last+1)) {
		return false
	}
	s.look(first-1, first, last, last+1)
	s.reverse(first, last)
	return true
}

// orOpt moves the places from first to last to just after another, perhaps turned round, if that helps.
func (s *Search) orOpt(first, last, after int, turned bool) bool {
	if first < 1 || last > len(s.line)-2 || after >= first-1 && after <= last {
		return false
	}
	head := first
	tail := last
	if turned {
		head = last
		tail = first
	}
	removed := s.d(first-1, first) + s.d(last, last+1) + s.d(after, after+1)
	added := s.d(first-1, last+1) + s.d(after, head) + s.d(tail, after+1)
	if !localsearch.Gains(removed, added) {
		return false
	}
	s.look(first-1, first, last, last+1, after, after+1)
	if turned {
		s.reverse(first, last)
	}
	if after > last {
		s.exchange(first, last+1, after)
	} else {
		s.exchange(after+1, first, last)
	}
	return true
}

// exchange swaps the places from first to just before middle with those from middle to last.
func (s *Search) exchange(first, middle, last int) {
	s.reverse(first, middle-1)
	s.reverse(middle, last)
	s.reverse(first, last)
}

// reopen closes the path into a cycle and cuts that where it suits the cities before and after best, if that helps.
func (s *Search) reopen() bool {
	last := len(s.line) - 2
	ends := s.d(0, 1) + s.d(last, last+1)
	closing := s.d(last, 1)
	cut := 0
	turned := false
	most := 0.0
	try := func(at int, turn bool, removed, added float64) {
		if localsearch.Gains(removed, added) && removed-added > most {
			cut = at
			turned = turn
			most = removed - added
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
	s.look(1, last, cut, cut+1)
	s.exchange(1, cut+1, last)
	if turned {
		s.reverse(1, last)
	}
	return true
}
