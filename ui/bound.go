package ui

import (
	"context"
	"fmt"
	"math"
	"sync/atomic"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// A lowerBound is a length that no tour of an instance can beat. It rises while it is worked out in the background.
type lowerBound struct {
	instance *instances.Instance
	bits     atomic.Uint64
	cancel   context.CancelFunc
}

// findBound starts on the bound of the instance on screen, if that is new and has no known optimum.
func (m *model) findBound() {
	in := m.session.instance
	if m.bound.instance == in || m.session.snapshot.Iteration == 0 {
		return
	}
	if m.bound.cancel != nil {
		m.bound.cancel()
	}
	b := &lowerBound{instance: in}
	m.bound = b
	if _, known := in.Optimum(); known {
		return
	}
	var ctx context.Context
	ctx, b.cancel = context.WithCancel(m.ctx)
	m.chores = append(m.chores, func() event {
		solver.LowerBound(ctx, in, func(length float64) { b.bits.Store(math.Float64bits(length)) })
		return func(*model) {}
	})
}

// of returns the bound for an instance, or 0 if there is none yet.
func (b *lowerBound) of(in *instances.Instance) float64 {
	if b.instance != in {
		return 0
	}
	return math.Float64frombits(b.bits.Load())
}

// excess says how far above the optimum the best tour can be, rounded up, or returns "" if that is not known.
func (v view) excess() string {
	if v.bound <= 0 || v.snapshot.Tour == nil {
		return ""
	}
	percent := 100 * (v.snapshot.Best/v.bound - 1)
	if percent < 1e-6 {
		return "proved optimal"
	}
	return fmt.Sprintf("at most %.1f%% above optimal", math.Ceil(percent*10)/10)
}
