package kopt

// MaxDepth is the most steps that one move may chain.
const MaxDepth = 50

// noise is the share of the lengths in a sum that rounding error cannot reach.
const noise = 1e-12

// search is the state of the move being tried. Its cities are named as by Lin and
// Kernighan (1973): it removes (t1, t2), adds (t2, t3), removes (t3, t4), and so on.
type search struct {
	frame
	paths [MaxDepth + 1]path // The tour after each step, from its loose end round to t1.
	t1    int32
	depth int
	scale float64 // The largest gain on the way, which sets the size of rounding errors.
}

// A step removes two more edges from a path and adds two, which leaves another path.
type step struct {
	gain      float64 // G, all that the move has removed less all that it has added.
	end       int32   // The new loose end.
	stretches [3]stretch
}

// wake asks the search to look at a city.
func (r *Ring) wake(city int32) {
	if !r.queued[city] {
		r.queued[city], r.waiting = true, append(r.waiting, city)
	}
}

// Repair makes moves of up to depth steps that start by removing a new edge, one that the kept tour lacks,
// until there is none or the tour is exactly as long as the kept one again, which nearly always means
// that it is the same. It takes how much longer than that the tour is, and returns how much longer it ends.
func (r *Ring) Repair(longer float64, depth int) float64 {
	r.depth = depth
	for i, scale := 0, max(longer, -longer); i < len(r.waiting) && max(longer, -longer) > noise*scale; i++ {
		t1 := r.waiting[i]
		r.queued[t1] = false
		longer -= r.improve(t1, r.kept.Links(t1))
	}
	return longer
}

// Descend is a city's turn in a pass over them all. It makes moves of up to depth steps from there, and then from every
// city whose edges they change and whose turn has gone by. It returns how many times it looked at a city.
func (r *Ring) Descend(city int32, depth int) (looks int) {
	r.depth = depth
	r.wake(city)
	for i := 0; i < len(r.waiting); i++ {
		t1 := r.waiting[i]
		if r.queued[t1] = false; t1 <= city {
			r.improve(t1, [2]int32{-1, -1})
			looks++
		}
	}
	r.waiting = r.waiting[:0]
	return looks
}

// improve makes the first move that it finds which shortens the tour by removing an
// edge at t1, other than those to two spared cities. It returns the gain, or 0.
func (r *Ring) improve(t1 int32, spared [2]int32) float64 {
	if r.depth == 0 {
		return 0
	}
	for side, t2 := range r.Links(t1) {
		if side == 1 && !r.graph.Symmetric {
			break // Candidates lead out of a city, so the loose end must be the one that the edge leaves.
		}
		if r.has(spared, side, t2) {
			continue
		}
		r.open(t2, t1)
		r.t1, r.scale = t1, 0
		if gain := r.linKernighan(0, t2, r.graph.Cost(t2, t1)); gain > 0 {
			return gain
		}
	}
	return 0
}

// linKernighan tries every sequential 2-opt and 3-opt step from the loose end t2, which includes Or-opt's
// moves of a stretch. If none closes into a shorter tour, it takes the step with the most gain G and goes on
// from there. G must stay positive, and an edge that the move added is never removed.
//
// An asymmetric graph allows only the step that reverses nothing, Or-3opt.
func (r *Ring) linKernighan(level int, t2 int32, g0 float64) float64 {
	g, p, n := r.graph, r.paths[level], r.graph.N
	r.scale = max(r.scale, g0)
	var best step
	for _, e3 := range g.Candidates(t2) {
		g1 := g0 - e3.Cost
		if g1 <= 0 {
			break
		}
		t3 := e3.To
		s3 := r.locate(p, t3)
		if s3.rank == 1 && g.Symmetric { // The tour has that edge already.
			continue
		}
		for side4 := int32(-1); side4 <= 1; side4 += 2 {
			if side4 < 0 && (s3.first || !g.Symmetric) || side4 > 0 && s3.last {
				continue
			}
			t4 := r.Order[wrap(s3.place+side4*s3.step, n)]
			g2 := g1 + g.Cost(t4, t3)
			if side4 < 0 {
				if gain := g2 - g.Cost(t4, r.t1); gain > noise*max(r.scale, g2) {
					r.paths[level+1] = p.splice(r.paths[level+1], stretch{s3.rank - 1, 0}, stretch{s3.rank, n - 1})
					r.commit(r.paths[level+1])
					return gain
				}
			}
			for _, e5 := range g.Candidates(t4) {
				g3 := g2 - e5.Cost
				if g3 <= 0 {
					break
				}
				t5 := e5.To
				if t5 == t3 {
					continue
				}
				s5 := r.locate(p, t5)
				back, forth := !s5.first && g.Symmetric, !s5.last
				if side4 < 0 {
					back, forth = back && s5.rank > s3.rank, forth && s5.rank < s3.rank-2
				} else if s5.rank > s3.rank {
					continue
				}
				for side6 := int32(-1); side6 <= 1; side6 += 2 {
					if side6 < 0 && !back || side6 > 0 && !forth {
						continue
					}
					t6 := r.Order[wrap(s5.place+side6*s5.step, n)]
					g4 := g3 + g.Cost(t6, t5)
					if gain := g4 - g.Cost(t6, r.t1); gain > 0 && gain > noise*max(r.scale, g2, g4) {
						s := threeOpt(s3.rank, side4, s5.rank, side6, n)
						r.paths[level+1] = p.splice(r.paths[level+1], s[:]...)
						r.commit(r.paths[level+1])
						return gain
					}
					if g4 > best.gain && g4 > g.Candidates(t6)[0].Cost {
						r.scale = max(r.scale, g2)
						best = step{g4, t6, threeOpt(s3.rank, side4, s5.rank, side6, n)}
					}
				}
			}
		}
	}
	if best.gain == 0 || level+1 >= r.depth {
		return 0
	}
	r.paths[level+1] = p.splice(r.paths[level+1], best.stretches[:]...)
	return r.linKernighan(level+1, best.end, best.gain)
}

// threeOpt returns the path that a step leaves, given the ranks of t3 and t5, and on which side of them t4 and t6 are.
func threeOpt(t3, side4, t5, side6, n int32) [3]stretch {
	t4, t6 := t3+side4, t5+side6
	switch {
	case side4 < 0 && side6 < 0:
		return [3]stretch{{t6, t3}, {0, t4}, {t5, n - 1}}
	case side4 < 0:
		return [3]stretch{{t6, t4}, {t5, 0}, {t3, n - 1}}
	case side6 < 0:
		return [3]stretch{{t6, 0}, {t3, t5}, {t4, n - 1}}
	}
	return [3]stretch{{t6, t3}, {0, t5}, {t4, n - 1}}
}
