package localsearch

// TwoOpt replaces two edges a→b and c→d with a→c and b→d, which reverses the
// segment from b to c (Croes, 1958). It takes the first such move that shortens the tour.
func TwoOpt(s *Search, a int32) bool {
	near, distances := s.graph.Near(a, s.Neighbours)
	for _, dir := range s.directions() {
		b := s.next(a, dir)
		ab := s.graph.Distance(a, b)
		for rank, c := range near {
			if distances[rank] >= ab {
				break // In an improving move, one new edge is shorter than the old edge beside it.
			}
			d := s.next(c, dir)
			removed := ab + s.graph.Distance(c, d)
			added := distances[rank] + s.graph.Distance(b, d)
			switch {
			case s.graph.Symmetric && IsImprovement(removed, added):
				s.twoOptMove(a, b, c, d)
			case !s.graph.Symmetric && IsImprovement(removed, added+s.reversalCost(b, c)):
				s.reverse(b, c)
			default:
				continue
			}
			s.enqueue(a, b, c, d)
			return true
		}
	}
	return false
}

// reversalCost returns how much more it costs to walk a segment backwards,
// rounded up so that an error in the running sums can never look like a gain.
func (s *Search) reversalCost(first, last int32) float64 {
	if s.reversalEdits != s.edits {
		s.reversalSums = append(s.reversalSums[:0], 0)
		s.reversalScale = 0
		s.reversalEdits = s.edits
		for i, from := range s.tour {
			to := s.tour[s.wrap(i+1)]
			there := s.graph.Distance(from, to)
			back := s.graph.Distance(to, from)
			s.reversalSums = append(s.reversalSums, s.reversalSums[i]+back-there)
			s.reversalScale += there + back
		}
	}
	i := s.position[first]
	j := s.position[last]
	cost := s.reversalSums[j] - s.reversalSums[i] + float64(1e-12*s.reversalScale)
	if j < i {
		cost += s.reversalSums[len(s.tour)]
	}
	return cost
}
