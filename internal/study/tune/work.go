package tune

import (
	"context"
	"errors"
	"sync/atomic"
)

// Work is a tuning going on in the background. Its methods are safe for concurrent use.
type Work struct {
	Task Task

	progress atomic.Pointer[Progress]
	cancel   context.CancelFunc
	done     chan struct{}
	result   *Result
	err      error
}

// Start begins a tuning. It searches, and then runs the defaults and its choice on seeds that the search never saw.
// The task alone decides the result, whatever its Threads.
func Start(ctx context.Context, t Task) *Work {
	t.Seed = t.likelySeed()
	w := &Work{Task: t, done: make(chan struct{})}
	w.progress.Store(&Progress{Ranges: t.Ranges, Runs: t.Runs})
	ctx, w.cancel = context.WithCancel(ctx)
	go func() {
		defer close(w.done)
		defer w.cancel()
		w.result, w.err = t.run(ctx, func(p Progress) { w.progress.Store(&p) })
	}()
	return w
}

// Progress returns how far the tuning has come.
func (w *Work) Progress() Progress { return *w.progress.Load() }

// Done returns a channel that is closed when the work has ended.
func (w *Work) Done() <-chan struct{} { return w.done }

// Stop gives the tuning up.
func (w *Work) Stop() { w.cancel() }

// Wait returns the result once the work has ended. If it was stopped, there is neither a result nor an error.
func (w *Work) Wait() (*Result, error) {
	<-w.done
	if errors.Is(w.err, context.Canceled) {
		return nil, nil
	}
	return w.result, w.err
}
