package colony

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// A transitionRule is how the ants of one iteration choose their next city.
type transitionRule struct {
	trails *trail.Store
	q0     repro.Odds // The probability of exploitation.
	beyond fallback
}

// nextMove is the pseudo-random-proportional rule (Dorigo and Gambardella, 1997, equations 1 and 3).
//
// The attraction of an edge is τ^(trail weight) · η^(distance weight), where τ is its pheromone and η = 1/distance.
// With probability q0 the ant exploits, and otherwise it explores.
// With q0 = 0 this is the random-proportional rule of Ant System.
//
// The ant chooses from its candidate list, which has the nearest cities. It considers other cities
// only when it has visited all of those.
func (r *transitionRule) nextMove(a *trail.Ant) trail.Move {
	if a.Random.Chance(r.q0) {
		return r.exploit(a)
	}
	return r.explore(a)
}

// exploit is equation 3: the ant takes the unvisited city with the greatest attraction.
func (r *transitionRule) exploit(a *trail.Ant) trail.Move {
	if move, ok := r.trails.BestCandidate(a); ok {
		return move
	}
	if r.beyond == nearestBeyond {
		return r.trails.Nearest(a)
	}
	return r.trails.BestOfAll(a)
}

// explore is equation 1: the ant takes unvisited city s with probability attraction(s) / Σ attraction(u).
func (r *transitionRule) explore(a *trail.Ant) trail.Move {
	draw := a.Random.Float()
	if move, ok := r.trails.DrawCandidate(a, draw); ok {
		return move
	}
	switch r.beyond {
	case nearestBeyond:
		return r.trails.Nearest(a)
	case bestBeyond:
		return r.trails.BestOfAll(a)
	default:
		return r.trails.DrawFromAll(a, draw)
	}
}

var beyond = core.Choice("beyond", "beyond list", "What an ant does when its candidates are used up.",
	"draw", "best", "nearest")

// A fallback is what an ant does when it has visited all its candidates. It is the value of beyond.
type fallback int

const (
	drawBeyond    fallback = iota // Apply the same rule to all unvisited cities.
	bestBeyond                    // Take the most attractive of them.
	nearestBeyond                 // Take the nearest.
)

// transitionRule returns the rule for the present parameters.
func (c *colony) transitionRule() transitionRule {
	r := transitionRule{
		trails: c.trails,
		q0:     repro.OddsOf(c.values.Of(&exploitation)),
		beyond: fallback(c.values.Int(&beyond)),
	}
	if r.beyond == drawBeyond && c.graph.N > graph.MaxForFullTables {
		r.beyond = nearestBeyond // A draw among so many cities would take longer than all the other moves.
	}
	return r
}
