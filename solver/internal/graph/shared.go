package graph

import (
	"context"
	"sync/atomic"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/shared"
)

var inUse shared.Cache[*instances.Instance, Graph]

// Shared is [New], but uses the tables of an earlier call with the same instance, if those are still in use.
func Shared(ctx context.Context, in *instances.Instance, threads int, done *atomic.Int64) (*Graph, error) {
	g, err := inUse.Get(in, func() (*Graph, error) { return New(ctx, in, threads, done) })
	if err != nil {
		return nil, err
	}
	done.Store(int64(in.Len()))
	return g.WithThreads(threads), nil
}

// WithThreads returns the same graph for a solver that may use another number of threads.
func (g *Graph) WithThreads(threads int) *Graph {
	copied := *g
	copied.Threads = threads
	copied.original = g.Original()
	return &copied
}

// Original returns the same pointer for all graphs that share their tables.
func (g *Graph) Original() *Graph {
	if g.original == nil {
		return g
	}
	return g.original
}
