package kopt

import "math"

// MaxDepth is the most steps that one move may chain.
const MaxDepth = 50

// roundingMargin is a relative error that is above the rounding error of any sum of lengths.
const roundingMargin = 1e-12

// Effort is how hard the search tries.
type Effort struct {
	Opt   int // 3 for steps of 3-opt, or 4. Without reversing a segment, only 3 is possible.
	Depth int // How many steps one move may chain.
}

// search is the state of the move being tried. Its cities are named as by Lin and
// Kernighan (1973): it removes (t1, t2), adds (t2, t3), removes (t3, t4), and so on.
type search struct {
	orientation
	effort  Effort
	paths   [MaxDepth + 1]path // The tour after each step, from its free end to t1.
	t1      int32
	removed []bool  // For each position, whether the move has removed the edge to the next.
	scale   float64 // The largest gain so far, which sets the size of rounding errors.

	// The step being looked for.
	current, closed path // Before it, and after it if it ends the move.
	trial, best     step
	ends            [2*maxCuts + 1]end
	located         int // How many cuts of the trial have their ends there.
}

// enqueue clears a city's don't-look bit.
func (ed *Editor) enqueue(city int32) {
	if !ed.queued[city] {
		ed.queued[city] = true
		ed.queue = append(ed.queue, city)
	}
}

// Repair is local search from the new edges only: those that the kept tour lacks.
// It takes how much longer than the kept tour the tour is, and returns that difference afterwards.
//
// It stops early if the difference is 0, which nearly always means that the two tours are the same again.
func (ed *Editor) Repair(longer float64, effort Effort) float64 {
	ed.effort = effort
	negligible := roundingMargin * math.Abs(longer)
	for i := 0; i < len(ed.queue) && math.Abs(longer) > negligible; i++ {
		t1 := ed.queue[i]
		ed.queued[t1] = false
		longer -= ed.improve(t1, ed.kept.Adjacent(t1))
	}
	return longer
}

// ImproveFrom is one step of a local search that takes all cities in order. It makes moves from a city,
// and then from each earlier city whose edges those change. It returns how many cities it has tried.
func (ed *Editor) ImproveFrom(city int32, effort Effort) (looks int) {
	ed.effort = effort
	ed.enqueue(city)
	for i := 0; i < len(ed.queue); i++ {
		t1 := ed.queue[i]
		ed.queued[t1] = false
		if t1 <= city {
			ed.improve(t1, [2]int32{-1, -1})
			looks++
		}
	}
	ed.queue = ed.queue[:0]
	return looks
}

// improve makes the first move that it finds which shortens the tour by removing an
// edge at t1, except the edges to two excluded cities. It returns the gain, or 0.
func (ed *Editor) improve(t1 int32, excluded [2]int32) float64 {
	if ed.effort.Depth == 0 {
		return 0
	}
	for side, t2 := range ed.Adjacent(t1) {
		if side == 1 && !ed.graph.Symmetric {
			break // Candidates lead out of a city, so the free end must be the one that the edge leaves.
		}
		if ed.has(excluded, side, t2) {
			continue
		}
		ed.open(t2, t1)
		ed.t1 = t1
		ed.scale = 0
		edge := ed.position[t1]
		if side == 0 {
			edge = ed.position[t2]
		}
		ed.removed[edge] = true
		gain := ed.linKernighan(0, t2, ed.graph.Cost(t2, t1))
		ed.removed[edge] = false
		if gain > 0 {
			return gain
		}
	}
	return 0
}

// linKernighan tries every sequential step from the free end t2. Those include the moves of 2-opt and Or-opt.
// If none closes into a shorter tour, it takes the step with the greatest gain G, and continues from
// there (Helsgaun, 2000). G must stay positive, and an edge that the move has added is never removed.
//
// An asymmetric graph allows only the step that reverses nothing, Or-3opt.
func (ed *Editor) linKernighan(level int, t2 int32, g0 float64) float64 {
	ed.current = ed.paths[level]
	ed.best.gain = 0
	ed.located = 0
	if gain := ed.extend(0, t2, g0); gain > 0 {
		return gain
	}
	if ed.best.gain == 0 || level+1 >= ed.effort.Depth {
		return 0
	}
	best := ed.best
	cuts := best.cuts[:ed.effort.Opt-1]
	ed.paths[level+1] = ed.current.splice(ed.paths[level+1], best.ranges[:ed.effort.Opt]...)
	for _, c := range cuts {
		ed.removed[c.edge] = true
	}
	gain := ed.linKernighan(level+1, cuts[len(cuts)-1].t4, best.gain)
	for _, c := range cuts {
		ed.removed[c.edge] = false
	}
	return gain
}
