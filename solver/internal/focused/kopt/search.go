package kopt

// MaxDepth is the most steps that one move may chain.
const MaxDepth = 50

// noise is the share of the lengths in a sum that rounding error cannot reach.
const noise = 1e-12

// Effort is how hard the search tries.
type Effort struct {
	Opt   int // 3 for steps of 3-opt, or 4. Without reversing a stretch, only 3 is possible.
	Depth int // How many steps one move may chain.
}

// search is the state of the move being tried. Its cities are named as by Lin and
// Kernighan (1973): it removes (t1, t2), adds (t2, t3), removes (t3, t4), and so on.
type search struct {
	frame
	effort  Effort
	paths   [MaxDepth + 1]path // The tour after each step, from its loose end round to t1.
	t1      int32
	removed []bool  // For each place, whether the move has removed the edge to the next.
	scale   float64 // The largest gain on the way, which sets the size of rounding errors.

	// The step being looked for.
	current, closed path // Before it, and after it if it ends the move.
	trial, best     step
	ends            [2*mostCuts + 1]end
	located         int // How many cuts of the trial have their ends there.
}

// wake asks the search to look at a city.
func (r *Ring) wake(city int32) {
	if !r.queued[city] {
		r.queued[city] = true
		r.waiting = append(r.waiting, city)
	}
}

// Repair makes moves that start by removing a new edge, one that the kept tour lacks,
// until there is none or the tour is exactly as long as the kept one again, which nearly always means
// that it is the same. It takes how much longer than that the tour is, and returns how much longer it ends.
func (r *Ring) Repair(longer float64, effort Effort) float64 {
	r.effort = effort
	for i, scale := 0, max(longer, -longer); i < len(r.waiting) && max(longer, -longer) > noise*scale; i++ {
		t1 := r.waiting[i]
		r.queued[t1] = false
		longer -= r.improve(t1, r.kept.Links(t1))
	}
	return longer
}

// Descend is a city's turn in a pass over them all. It makes moves from there, and then from every
// city whose edges they change and whose turn has gone by. It returns how many times it looked at a city.
func (r *Ring) Descend(city int32, effort Effort) (looks int) {
	r.effort = effort
	r.wake(city)
	for i := 0; i < len(r.waiting); i++ {
		t1 := r.waiting[i]
		r.queued[t1] = false
		if t1 <= city {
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
	if r.effort.Depth == 0 {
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
		r.t1 = t1
		r.scale = 0
		edge := r.place[t1]
		if side == 0 {
			edge = r.place[t2]
		}
		r.removed[edge] = true
		gain := r.linKernighan(0, t2, r.graph.Cost(t2, t1))
		r.removed[edge] = false
		if gain > 0 {
			return gain
		}
	}
	return 0
}

// linKernighan tries every sequential step from the loose end t2, which includes 2-opt's moves and Or-opt's.
// If none closes into a shorter tour, it takes the step with the most gain G and goes on from
// there (Helsgaun, 2000). G must stay positive, and an edge that the move added is never removed.
//
// An asymmetric graph allows only the step that reverses nothing, Or-3opt.
func (r *Ring) linKernighan(level int, t2 int32, g0 float64) float64 {
	r.current = r.paths[level]
	r.best.gain = 0
	r.located = 0
	if gain := r.extend(0, t2, g0); gain > 0 {
		return gain
	}
	if r.best.gain == 0 || level+1 >= r.effort.Depth {
		return 0
	}
	best := r.best
	cuts := best.cuts[:r.effort.Opt-1]
	r.paths[level+1] = r.current.splice(r.paths[level+1], best.stretches[:r.effort.Opt]...)
	for _, c := range cuts {
		r.removed[c.edge] = true
	}
	gain := r.linKernighan(level+1, cuts[len(cuts)-1].t4, best.gain)
	for _, c := range cuts {
		r.removed[c.edge] = false
	}
	return gain
}
