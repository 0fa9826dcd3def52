package solver

import (
	"context"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/solver/internal/core"
)

// Explains reports whether [Run.StepExplained] can show the algorithm's ants on an instance. It cannot
// where the instance asks for a path, on which ants pass through a city that is on no map.
func (a Algorithm) Explains(in *instances.Instance) bool {
	open, _, _ := in.Path()
	return a.explained && !open
}

// StepExplained is [Run.Step], and waits to return that iteration's explanation.
// It does nothing and returns nil unless [Algorithm.Explains] holds for the instance.
func (r *Run) StepExplained() *explain.Iteration {
	e, _ := ask(r, func(d *driver) *explain.Iteration {
		if !d.plan.algorithm.Explains(d.instance) {
			return nil
		}
		d.singleStep()
		return explanation(d.progress.Iteration+1, d.solver.Clone())
	})
	return e
}

func explanation(iteration int, before core.Solver) *explain.Iteration {
	return &explain.Iteration{Number: iteration, Move: func(ctx context.Context, ant, move int) *explain.Move {
		if explainer, ok := before.Clone().(core.Explainer); ok && ant >= 0 && move > 0 {
			return explainer.Explain(ctx, ant, move)
		}
		return nil
	}}
}
