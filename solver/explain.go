package solver

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// Move is one decision of one ant: its Path so far, its Options and the one Chosen, its draw Q
// against Q0, and the Local and Global updates of the edge that it took. Pheromone is in multiples of τ0.
type Move = core.Move

// Update is one change of the pheromone on an edge, from Before to After.
type Update = core.Update

// Explanation is an iteration that can be looked at move by move. It works on a copy, so looking changes nothing.
type Explanation struct {
	Iteration int
	before    core.Solver
}

// StepExplained is [Run.Step], and waits to return that iteration's explanation.
// It does nothing and returns nil if the algorithm has no ants to watch, or if the
// instance asks for a path, on which ants pass through a city that is on no map.
func (r *Run) StepExplained() *Explanation {
	e, _ := ask(r, func(d *driver) *Explanation {
		if _, ok := d.solver.(core.Explainer); !ok || d.graph.N > d.instance.Len() {
			return nil
		}
		d.setPaused(true)
		d.rush = AfterIterations(d.progress.Iteration + 1).met
		return &Explanation{d.progress.Iteration + 1, d.solver.Clone()}
	})
	return e
}

// Move returns a move, counted from 1, of an ant, counted from 0. It returns nil
// if there is no such move, as in a warm-up, or if ctx ends.
func (e *Explanation) Move(ctx context.Context, ant, move int) *Move {
	if explainer, ok := e.before.Clone().(core.Explainer); ok && ant >= 0 && move > 0 {
		return explainer.Explain(ctx, ant, move)
	}
	return nil
}

// Chances returns the probability of each of a move's options, under its own parameters or any
// others: q0 for the most attractive, plus 1 − q0 shared out in proportion to attraction.
func Chances(m *Move, q0, trailWeight, distanceWeight float64) []float64 {
	chances, total := make([]float64, len(m.Options)), 0.0
	for i, o := range m.Options {
		chances[i] = trailWeight*math.Log(o.Tau) + distanceWeight*math.Log(o.Eta)
	}
	most := slices.Max(chances)
	best := slices.Index(chances, most)
	if m.Q < m.Q0 && chances[m.Chosen] > most-1e-9 {
		best = m.Chosen // Among equals, the one that the ant's own tie-break gave.
	}
	for i := range chances {
		chances[i] = math.Exp(chances[i] - most)
		total += chances[i]
	}
	for i := range chances {
		chances[i] *= (1 - q0) / total
	}
	chances[best] += q0
	return chances
}
