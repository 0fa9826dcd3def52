package study

import (
	"context"
	"errors"
	"maps"
	"sync"
	"time"
)

// Work is a study going on in the background. Its methods are safe for concurrent use.
type Work struct {
	Plan *Plan

	mutex  sync.Mutex
	trials Trials
	resume chan struct{} // Nil unless it is paused.
	cancel context.CancelFunc
	done   chan struct{}
	err    error
}

// Start begins some of a plan's trials, to add to those that there are, and keeps each in a folder unless that is "".
func (p *Plan) Start(ctx context.Context, have Trials, todo []Slot, threads int, folder Folder) *Work {
	w := &Work{Plan: p, trials: Trials{}, done: make(chan struct{})}
	maps.Copy(w.trials, have)
	ctx, w.cancel = context.WithCancel(ctx)
	go func() {
		defer close(w.done)
		defer w.cancel()
		defer folder.Tidy(time.Now())
		err := p.Run(ctx, todo, threads, func(t Trial) error {
			w.mutex.Lock()
			w.trials[t.Slot] = t
			resume := w.resume
			w.mutex.Unlock()
			if err := folder.Keep(t); err != nil || resume == nil {
				return err
			}
			select { // The other threads wait their turn behind this one.
			case <-resume:
			case <-ctx.Done():
			}
			return nil
		})
		if !errors.Is(err, context.Canceled) {
			w.err = err
		}
	}()
	return w
}

// Count returns how many trials there are so far.
func (w *Work) Count() int {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return len(w.trials)
}

// Trials returns those that there are so far.
func (w *Work) Trials() Trials {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return maps.Clone(w.trials)
}

// Pause holds the work after the trials in progress, or lets it go on.
func (w *Work) Pause(paused bool) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if paused && w.resume == nil {
		w.resume = make(chan struct{})
	} else if !paused && w.resume != nil {
		close(w.resume)
		w.resume = nil
	}
}

// Paused reports whether the work is held.
func (w *Work) Paused() bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return w.resume != nil
}

// Done returns a channel that is closed when the work has ended.
func (w *Work) Done() <-chan struct{} { return w.done }

// Stop gives up the trials that are not finished.
func (w *Work) Stop() { w.cancel() }

// Wait returns the trials once the work has ended. To be stopped is no error.
func (w *Work) Wait() (Trials, error) {
	<-w.done
	return w.trials, w.err
}
