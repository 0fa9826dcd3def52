package colony

import "github.com/antscope/antscope/internal/base/parallel"

// This file has the ways in which rules change the pheromone.

// blend moves the pheromone on the edge of a move towards a target: τ ← (1 − rate)·τ + rate·target.
func (t *trails) blend(m move, target, rate float64) {
	if t.listener != nil {
		t.listener.blend(t, m, target, rate)
		return
	}
	if m.edge == none && target != t.background {
		m.edge = t.findBeside(m.from, m.to) // Another ant may have had it stored in this very step.
	}
	tau := t.level(m)
	if tau == target {
		return // Rounding must not move it.
	}
	tau = float64((1-rate)*tau) + float64(rate*target)
	t.set(m, tau)
}

// blendEach blends the edge that each of some ants has just crossed. It does the usual case, in which
// an edge that is stored both ways loses pheromone, without the calls and checks that the others need.
func (t *trails) blendEach(ants []ant, target, rate float64) {
	edges, pulls, keep, gain := t.edges, t.pull, 1-rate, float64(rate*target)
	for k := range ants {
		if id := ants[k].edge; id != none && t.trailWeight == 1 && t.listener == nil {
			e := &edges[id]
			if e.tau == target {
				continue
			}
			if tau := float64(keep*e.tau) + gain; tau <= e.tau && e.twin != none {
				back := &edges[e.twin]
				e.tau, pulls[id] = tau, e.pull(tau)
				back.tau, pulls[e.twin] = tau, back.pull(tau)
				continue
			}
		}
		t.blend(ants[k].move, target, rate)
		edges, pulls = t.edges, t.pull
	}
}

// rescale applies τ ← factor·τ to every edge, within bounds. Edges that are not stored cost nothing.
func (t *trails) rescale(factor, low, high float64) {
	if t.listener != nil {
		defer t.listener.rescale(t, factor, low, high)()
	}
	t.dismissFavourites()
	was := t.background
	t.background = min(max(factor*was, low), high)
	t.backgroundPull = t.strength(t.background)
	parallel.Ranges(t.graph.Threads, len(t.edges), 8000, func(start, end int) {
		for id := edgeID(start); id < edgeID(end); id++ {
			if tau := t.edges[id].tau; tau != was {
				tau = min(max(factor*tau, low), high)
				t.write(id, tau, t.strength(tau))
			} else {
				t.write(id, t.background, t.backgroundPull)
			}
		}
	})
}

// deposit adds pheromone to each edge of a tour.
func (t *trails) deposit(tour []int32, amount float64) {
	if t.listener != nil {
		defer t.listener.deposit(t, tour, amount)()
	}
	for m := range t.movesOf(tour) {
		t.set(m, t.level(m)+amount)
	}
}

// adjust gives one edge another level, by a rule that has no form of its own in an explanation.
func (t *trails) adjust(m move, tau float64) {
	if t.listener != nil {
		t.listener.adjust(t, m, tau)
	}
	t.set(m, tau)
}

// reinforceWithin applies τ ← keep·τ + amount to the edges of a tour and τ ← keep·τ
// to all others, and then brings every edge within bounds.
func (t *trails) reinforceWithin(keep float64, tour []int32, amount, low, high float64) {
	keep = max(keep, leastTau)
	t.deposit(tour, amount/keep) // First, so that one pass over the edges does all the rest.
	t.rescale(keep, low, high)
}
