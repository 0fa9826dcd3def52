package colony

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

var beyond = core.Choice("beyond", "beyond list", "What an ant does when its candidates are used up.", "draw", "best", "nearest")

// A fallback is what an ant does when it has visited all its candidates.
type fallback int

// The values of beyond.
const (
	drawBeyond    fallback = iota // Apply the same rule to all unvisited cities.
	bestBeyond                    // Take the most attractive of them.
	nearestBeyond                 // Take the nearest.
)

// A habit is how the ants of one iteration choose.
type habit struct {
	q0     repro.Odds
	beyond fallback
}

func (c *colony) habit() habit {
	h := habit{repro.OddsOf(c.values.Of(&exploitation)), fallback(c.values.Int(&beyond))}
	if h.beyond == drawBeyond && c.graph.N > graph.Small { // A draw among so many would cost more than all the other moves.
		h.beyond = nearestBeyond
	}
	return h
}

// choose is the pseudo-random-proportional rule (Dorigo and Gambardella, 1997,
// equations 1 and 3). An edge's attraction is τ^(trail weight) · η^(distance
// weight), with η = 1/d. With probability q0 the ant exploits: it takes the most
// attractive unvisited city. Otherwise it explores: it draws a city with
// probability proportional to attraction. With q0 = 0 this is Ant System's rule.
//
// The ant looks at its candidate list first, and at other cities only when that is used up.
func (t *trails) choose(a *ant, h habit) move {
	if a.random.Chance(h.q0) {
		if m, ok := t.bestCandidate(a); ok {
			return m
		}
	} else {
		draw := a.random.Float()
		if m, sure := t.drawFavourite(a, draw); sure { // A short cut to the answer of drawCandidate.
			return m
		}
		if m, ok := t.drawCandidate(a, draw); ok {
			return m
		}
		if h.beyond == drawBeyond {
			return t.drawFromAll(a, draw)
		}
	}
	if h.beyond == nearestBeyond {
		return t.moveBetween(a.to, t.graph.NearestOpen(&a.Walk))
	}
	return t.bestOfAll(a)
}
