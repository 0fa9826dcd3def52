package live

import (
	"context"
	"math"
	"sync/atomic"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// A lowerBound is a length that no tour of an instance can beat. It rises while a task works it out.
type lowerBound struct {
	instance *instances.Instance
	bits     atomic.Uint64 // The length, as the bits of a float64.
	cancel   context.CancelFunc
}

// startBound starts on the bound of the chosen run's instance, if that instance is new and has no known optimum.
func (r *Runs) startBound() {
	in := r.chosen.Snapshot.Instance
	if r.bound.instance == in || r.chosen.Snapshot.Iteration == 0 {
		return
	}
	if r.bound.cancel != nil {
		r.bound.cancel()
	}
	bound := &lowerBound{instance: in}
	r.bound = bound
	if _, known := in.Optimum(); known {
		return
	}
	ctx, cancel := context.WithCancel(r.ctx)
	bound.cancel = cancel
	r.addTask(Task{Optional: true, Run: func() Command {
		solver.LowerBound(ctx, in, func(length float64) { bound.bits.Store(math.Float64bits(length)) })
		return callback{call: r.announce(Refreshed{})}
	}})
}

// Bound returns a length that no tour of an instance can beat, or 0 if there is none yet.
func (r *Runs) Bound(in *instances.Instance) float64 {
	if r.bound.instance != in {
		return 0
	}
	return math.Float64frombits(r.bound.bits.Load())
}
