package solver

import (
	"context"

	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/solver/internal/core"
)

// Profile shows how attraction will change across the steps of the next iteration, as
// figures 4 and 5 of Dorigo and Gambardella (1997) do. It works on a copy, so the run is
// not affected. It returns nil where ants do not change the trails in lock-step.
func (r *Run) Profile(ctx context.Context) []explain.ProfilePoint {
	if !r.plan.algorithm.WearsTrails {
		return nil
	}
	if profiled, ok := r.copySolver().(core.Profiler); ok {
		return profiled.Profile(ctx)
	}
	return nil
}

// copySolver returns a clone of the solver, or nil if the run has ended.
func (r *Run) copySolver() core.Solver {
	clone, _ := ask(r, func(d *driver) core.Solver { return d.solver.Clone() })
	return clone
}
