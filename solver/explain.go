package solver

import (
	"context"

	"github.com/antscope/antscope/internal/insight"
	"github.com/antscope/antscope/solver/internal/core"
)

// StepExplained is [Run.Step], and waits to return that iteration's explanation.
// It does nothing and returns nil if the algorithm has no ants to watch, or if the
// instance asks for a path, on which ants pass through a city that is on no map.
func (r internals) StepExplained() *insight.Explanation {
	e, _ := ask(r.Run, func(d *driver) *insight.Explanation {
		if _, ok := d.solver.(core.Explainer); !ok || d.graph.N > d.instance.Len() {
			return nil
		}
		d.setPaused(true)
		d.rush = AfterIterations(d.progress.Iteration + 1).met
		return explanation(d.progress.Iteration+1, d.solver.Clone())
	})
	return e
}

func explanation(iteration int, before core.Solver) *insight.Explanation {
	return &insight.Explanation{Iteration: iteration, Move: func(ctx context.Context, ant, move int) *insight.Move {
		if explainer, ok := before.Clone().(core.Explainer); ok && ant >= 0 && move > 0 {
			return explainer.Explain(ctx, ant, move)
		}
		return nil
	}}
}
