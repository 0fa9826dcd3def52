package localsearch

// TwoOpt replaces two edges a→b and c→d with a→c and b→d, which reverses the
// stretch from b to c (Croes, 1958). It takes the first such move that gains.
func TwoOpt(s *Search, a int32) bool {
	near, distances := s.graph.Near(a, s.Neighbours)
	for _, way := range s.directions() {
		b := s.next(a, way)
		ab := s.graph.Distance(a, b)
		for rank, c := range near {
			if distances[rank] >= ab {
				break
			}
			d := s.next(c, way)
			removed := ab + s.graph.Distance(c, d)
			added := distances[rank] + s.graph.Distance(b, d)
			switch {
			case s.graph.Symmetric && Gains(removed, added):
				s.exchange(a, b, c, d)
			case !s.graph.Symmetric && Gains(removed, added+s.reversalCost(b, c)):
				s.reverse(b, c)
			default:
				continue
			}
			s.look(a, b, c, d)
			return true
		}
	}
	return false
}

// reversalCost returns how much more it costs to walk a stretch backwards,
// rounded up so that an error in the running sums can never pass for a gain.
func (s *Search) reversalCost(first, last int32) float64 {
	if s.skewAt != s.edits {
		s.skew = append(s.skew[:0], 0)
		s.skewScale = 0
		s.skewAt = s.edits
		for i, from := range s.tour {
			to := s.tour[s.wrap(i+1)]
			ahead := s.graph.Distance(from, to)
			back := s.graph.Distance(to, from)
			s.skew = append(s.skew, s.skew[i]+back-ahead)
			s.skewScale += ahead + back
		}
	}
	i := s.place[first]
	j := s.place[last]
	cost := s.skew[j] - s.skew[i] + float64(1e-12*s.skewScale)
	if j < i {
		cost += s.skew[len(s.tour)]
	}
	return cost
}
