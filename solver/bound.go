package solver

import (
	"context"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/bound"
)

// LowerBound returns a length that no tour of an instance can beat, so that a tour can be judged without knowing
// the optimum. It reports false for more than 5,000 cities, a path, several salesmen, clusters or missing roads.
// If better is not nil, it is told of each improvement on the way. If ctx ends, the best so far is returned.
func LowerBound(ctx context.Context, in *instances.Instance, better func(length float64)) (length float64, ok bool) {
	if !bound.Offered(in) {
		return 0, false
	}
	if better == nil {
		better = func(float64) {}
	}
	return bound.Find(ctx, in, better), true
}
