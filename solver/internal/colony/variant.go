package colony

import (
	"context"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// A variant is what sets one ant algorithm apart: its rules, and whatever only they need to remember.
type variant interface {
	// initialTrail returns τ0, the pheromone that every edge starts with.
	initialTrail(c *colony) float64
	// iterate does one iteration.
	iterate(ctx context.Context, c *colony) (core.Report, error)
	// clone returns a variant that goes on by itself.
	clone() variant
}

// algorithm completes the description of an ant algorithm. Each colony gets its own clone of the variant.
func algorithm(a core.Algorithm, v variant) core.Algorithm {
	a.Pheromone = true
	a.Explained = true
	a.New = func(g *graph.Graph, values core.Values, seed uint64) core.Solver {
		return found(v.clone(), g, values, seed)
	}
	return a
}

// rules are a variant that remembers nothing.
type rules struct {
	tau0      func(c *colony) float64
	iteration func(ctx context.Context, c *colony) (core.Report, error)
}

func (r rules) initialTrail(c *colony) float64 { return r.tau0(c) }

func (r rules) iterate(ctx context.Context, c *colony) (core.Report, error) {
	return r.iteration(ctx, c)
}

func (r rules) clone() variant { return r }
