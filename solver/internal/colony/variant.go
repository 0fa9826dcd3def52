package colony

import (
	"context"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// A variant is the part that differs between ant algorithms: their rules, and any state that only those need.
type variant interface {
	// initialPheromone returns τ0.
	initialPheromone(c *colony) float64
	// iterate does one iteration. It fails only if ctx ends.
	iterate(ctx context.Context, c *colony) (core.Report, error)
	// clone returns an independent copy.
	clone() variant
}

// algorithm completes the description of an ant algorithm. Each colony gets its own clone of the variant.
func algorithm(a core.Algorithm, v variant) core.Algorithm {
	a.Pheromone = true
	a.Explained = true
	a.New = func(ctx context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
		c, err := newColony(ctx, v.clone(), g, values, seed)
		if err != nil {
			return nil, err
		}
		return c, nil
	}
	return a
}

// rules is a variant that has no state.
type rules struct {
	tau0      func(c *colony) float64
	iteration func(ctx context.Context, c *colony) (core.Report, error)
}

func (r rules) initialPheromone(c *colony) float64 { return r.tau0(c) }

func (r rules) iterate(ctx context.Context, c *colony) (core.Report, error) {
	return r.iteration(ctx, c)
}

func (r rules) clone() variant { return r }
