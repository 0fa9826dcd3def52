package live

import (
	"context"
	"math"
	"sync/atomic"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// A lowerBound is a length that no tour of an instance can beat. It rises while it is worked out in the background.
type lowerBound struct {
	instance *instances.Instance
	bits     atomic.Uint64
	cancel   context.CancelFunc
}

// findBound starts on the bound of the chosen run's instance, if that is new and has no known optimum.
func (st *Runs) findBound() tea.Msg {
	in := st.chosen.Snapshot.Instance
	if st.bound.instance == in || st.chosen.Snapshot.Iteration == 0 {
		return nil
	}
	if st.bound.cancel != nil {
		st.bound.cancel()
	}
	b := &lowerBound{instance: in}
	st.bound = b
	if _, known := in.Optimum(); known {
		return nil
	}
	var ctx context.Context
	ctx, b.cancel = context.WithCancel(st.ctx)
	return Chore(func() tea.Msg {
		solver.LowerBound(ctx, in, func(length float64) { b.bits.Store(math.Float64bits(length)) })
		return Refreshed{}
	})
}

// Bound returns a length that no tour of an instance can beat, or 0 if there is none yet.
func (st *Runs) Bound(in *instances.Instance) float64 {
	if st.bound.instance != in {
		return 0
	}
	return math.Float64frombits(st.bound.bits.Load())
}
