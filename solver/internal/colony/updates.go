package colony

import (
	"math"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/yield"
)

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

// blendEach blends the edge that each of some ants has just crossed.
func (t *trails) blendEach(ants []ant, target, rate float64) {
	quick := t.trailWeight == 1 && t.listener == nil
	for k := 0; k < len(ants); k++ {
		if quick {
			k += t.wearDown(ants[k:], target, rate)
		}
		if k < len(ants) {
			t.blend(ants[k].move, target, rate)
		}
	}
}

// wearDown is the usual case of blend, without the calls and checks that the others need: a marked edge loses
// pheromone, and the trail weight is 1. It stops at the first ant that is another case, and returns how many it has done.
func (t *trails) wearDown(ants []ant, target, rate float64) int {
	edges := t.edges
	pulls := t.pull[:len(t.edges)]
	keep := 1 - rate
	gain := float64(rate * target)
	for k := range ants {
		id := ants[k].edge
		if id == none {
			return k
		}
		e := &edges[id]
		if e.tau == target {
			continue
		}
		tau := float64(keep*e.tau) + gain
		twin := e.twin
		if tau > e.tau || twin == none {
			return k
		}
		back := &edges[twin]
		e.tau, pulls[id] = tau, e.pull(tau)
		back.tau, pulls[twin] = tau, back.pull(tau)
	}
	return len(ants)
}

// rescale applies τ ← factor·τ to every edge, within bounds. Edges that are not stored cost nothing.
func (t *trails) rescale(factor, low, high float64) {
	if t.listener != nil {
		defer t.listener.rescale(t, factor, low, high)()
	}
	t.dismissed = true
	t.background = min(max(factor*t.background, low), high)
	t.backgroundPull = t.strength(t.background)
	parallel.Ranges(t.graph.Threads, len(t.edges), 8000, func(start, end int) {
		edges := t.edges[start:end]
		pulls := t.pull[start:end]
		scaleWithin(edges, pulls, factor, low, high)
		for i := 0; t.trailWeight != 1 && i < len(edges); i++ {
			strength := t.backgroundPull
			if edges[i].tau != t.background {
				strength = t.strength(edges[i].tau)
			}
			pulls[i] = edges[i].pull(strength)
		}
	})
}

// scaleWithin is rescale for some edges, with a trail weight of 1. The bits of floats are bounded faster than floats are.
func scaleWithin(edges []edge, pulls []float64, factor, low, high float64) {
	least := math.Float64bits(low)
	most := math.Float64bits(high)
	pulls = pulls[:len(edges)]
	for i := range edges {
		e := &edges[i]
		tau := math.Float64frombits(min(max(math.Float64bits(factor*e.tau), least), most))
		e.tau, pulls[i] = tau, e.pull(tau)
	}
}

// blendTour blends each edge of a tour.
func (t *trails) blendTour(tour []int32, target, rate float64) {
	t.noteLaid(tour, rate*target)
	for m := range t.movesOf(tour) {
		t.blend(m, target, rate)
	}
}

// deposit adds pheromone to each edge of a tour.
func (t *trails) deposit(tour []int32, amount float64) {
	t.noteLaid(tour, amount)
	if t.listener != nil {
		defer t.listener.deposit(t, tour, amount)()
	}
	for m := range t.movesOf(tour) {
		t.set(m, t.level(m)+amount)
	}
}

// depositBy is deposit for the tour of an ant. The edges that it noted on its
// way spare a search for each, except where local search has changed the tour.
func (t *trails) depositBy(a *ant, amount float64) {
	yield.Now()
	if t.listener != nil || t.trailWeight != 1 || !t.dismissed {
		t.deposit(a.Tour, amount)
		return
	}
	t.noteLaid(a.Tour, amount)
	from := a.Tour[len(a.Tour)-1]
	for i, to := range a.Tour {
		if id := a.arrivals[i]; t.isMarked(id, from, to) {
			tau := t.edges[id].tau + amount
			t.write(id, tau, tau)
			t.write(t.edges[id].twin, tau, tau)
		} else {
			m := t.moveBetween(from, to)
			t.set(m, t.level(m)+amount)
		}
		from = to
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
