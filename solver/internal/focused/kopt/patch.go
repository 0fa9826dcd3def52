package kopt

import (
	"math"
	"slices"
)

// A seam joins two cycles: it cuts an edge of each, and goes round the one and then the other.
type seam struct {
	cost      float64
	other     int // The index of the second cycle.
	stretches [4]stretch
}

// patch joins the cycles of the first path into one, the smallest first and each by its cheapest
// seam (Karp, 1979). It returns how much length that adds, or infinity if no candidate leads out of a cycle.
func (r *Ring) patch() (added float64) {
	for len(r.cycles) > 1 {
		slices.SortStableFunc(r.cycles, func(a, b stretch) int { return int(a.size() - b.size()) })
		s := r.cheapestSeam(r.paths[0], r.cycles[0])
		added += s.cost
		if s.other == 0 {
			return added
		}
		joined := stretch{0, r.cycles[0].size() + r.cycles[s.other].size() - 1}
		r.cycles = slices.Delete(r.cycles, s.other, s.other+1)
		r.paths[0], r.paths[1] = r.paths[0].splice(r.paths[1], slices.Concat(s.stretches[:], r.cycles[1:])...), r.paths[0]
		r.cycles[0] = joined
		for i := 1; i < len(r.cycles); i++ {
			r.cycles[i] = stretch{r.cycles[i-1].to + 1, r.cycles[i-1].to + r.cycles[i].size()}
		}
	}
	return added
}

// cheapestSeam tries to replace an edge u–u′ of a cycle and v–v′ of another with u–v and v′–u′, for each candidate v of each u.
func (r *Ring) cheapestSeam(p path, cycle stretch) seam {
	g := r.graph
	best := seam{cost: math.Inf(1)}
	for rank := cycle.from; rank <= cycle.to; rank++ {
		u := r.cityOn(p, rank)
		for _, e := range g.Candidates(u) {
			v := r.locate(p, e.To).rank
			if cycle.holds(v) {
				continue
			}
			other := slices.IndexFunc(r.cycles, func(s stretch) bool { return s.holds(v) })
			for _, ways := range r.seamWays() {
				first := cycle.beside(rank, ways[0])
				uNext := r.cityOn(p, first)
				vNext := r.cityOn(p, r.cycles[other].beside(v, -ways[1]))
				if cost := e.Cost + g.Cost(vNext, uNext) - g.Cost(u, uNext) - g.Cost(vNext, e.To); cost < best.cost {
					here := cycle.round(first, ways[0])
					there := r.cycles[other].round(v, ways[1])
					best = seam{cost, other, [4]stretch{here[0], here[1], there[0], there[1]}}
				}
			}
		}
	}
	return best
}

var allSeamWays = [][2]int32{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}

// seamWays returns the directions in which a seam may go round its two cycles.
func (r *Ring) seamWays() [][2]int32 {
	if r.graph.Symmetric {
		return allSeamWays
	}
	return allSeamWays[:1]
}

func (s stretch) size() int32 { return s.to - s.from + 1 }

func (s stretch) holds(rank int32) bool { return s.from <= rank && rank <= s.to }

// beside returns the next rank one way round the cycle that a stretch closes into.
func (s stretch) beside(rank, way int32) int32 { return s.from + wrap(rank+way-s.from, s.size()) }

// round returns the two stretches that go once round that cycle from a rank. The cycle has at least two cities.
func (s stretch) round(rank, way int32) [2]stretch {
	if way < 0 {
		s.from, s.to = s.to, s.from
	}
	if rank == s.from {
		return [2]stretch{{rank, rank}, {rank + way, s.to}}
	}
	return [2]stretch{{rank, s.to}, {s.from, rank - way}}
}

// cityOn returns the city at a rank of a path.
func (r *Ring) cityOn(p path, rank int32) int32 {
	i := len(p) - 1
	for p[i].rank > rank {
		i--
	}
	if p[i].step < 0 {
		return r.cityAt(p[i].low + p[i].span - (rank - p[i].rank))
	}
	return r.cityAt(p[i].low + rank - p[i].rank)
}
