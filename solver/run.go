package solver

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/antscope/antscope/instances"
)

// Run is a solver at work in a goroutine of its own. Its methods are safe for
// concurrent use. Commands return at once, and take effect in order between iterations.
//
// In a [Config.Interactive] run, a pause, a change, an edit or a rewind does not wait long for a slow iteration.
// That iteration is undone, and begins again afterwards. This does not apply during [Run.Advance] or [Run.Step].
type Run struct {
	plan     *plan
	prepared atomic.Int64 // How many cities have their neighbour lists.

	mutex   sync.Mutex
	queue   []request
	pending atomic.Bool   // Whether the queue has anything. Reading it needs no lock.
	wake    chan struct{} // Wakes a driver that is asleep when the queue gets something.

	urgent          bool               // Whether the queue has a request that should not wait for a slow iteration.
	cancelIteration context.CancelFunc // Nil unless an iteration that can be undone is in progress.

	done  chan struct{}
	final *Snapshot
	err   error
}

// Prepared returns the share of the cities whose neighbours have been found, without waiting.
func (r *Run) Prepared() float64 {
	return float64(r.prepared.Load()) / float64(r.plan.instance.Len())
}

// Start checks the configuration and begins a run, which lasts until a stop rule is met or ctx ends.
func Start(ctx context.Context, in *instances.Instance, config Config) (*Run, error) {
	d, err := newDriver(in, config)
	if err != nil {
		return nil, err
	}
	return launch(ctx, d), nil
}

func newDriver(in *instances.Instance, config Config) (*driver, error) {
	p, err := newPlan(config, in)
	if err != nil {
		return nil, err
	}
	config.Stop = slices.Clone(config.Stop)
	d := &driver{
		state:       state{instance: in},
		plan:        p,
		config:      config,
		schedule:    p.schedule,
		checkpoints: checkpoints{spacing: 16, bytes: config.RewindMemory},
	}
	d.clock.setRunning(!config.Paused)
	return d, nil
}

// launch starts the goroutine of a run.
func launch(ctx context.Context, d *driver) *Run {
	r := &Run{plan: d.plan, wake: make(chan struct{}, 1), done: make(chan struct{})}
	d.run = r
	go func() {
		defer close(r.done)
		defer func() {
			if cause := recover(); cause != nil {
				d.solver = nil
				d.cached = nil
				r.err = fmt.Errorf("the solver crashed, which is a bug in antscope: %v\n%s", cause, debug.Stack())
			}
			r.final = d.snapshot()
		}()
		r.err = d.drive(ctx)
	}()
	return r
}

// Pause stops the run between two iterations, until it is resumed.
func (r *Run) Pause() {
	r.sendUrgent(func(_ context.Context, d *driver) error {
		d.setPaused(true)
		return nil
	})
}

// Resume lets a paused run go on.
func (r *Run) Resume() { r.post(func(d *driver) { d.setPaused(false) }) }

// Step pauses the run and does one more iteration.
// Later commands wait for that, unless it is a slow iteration of an [External] algorithm.
func (r *Run) Step() {
	r.post(func(d *driver) {
		d.singleStep()
		d.stepping = true
	})
}

// Advance runs at full speed until a rule is met, and pauses. Commands sent after
// it, and snapshots, wait for that. It does nothing to a run that has stopped.
func (r *Run) Advance(until StopRule) {
	r.post(func(d *driver) {
		if d.stoppedBy == NotStopped && !until.met(d) {
			d.setPaused(false)
			d.runUntil = until.met
		}
	})
}

// PauseWhen has the run pause, once, after the first iteration that meets a rule.
func (r *Run) PauseWhen(rule StopRule) { r.post(func(d *driver) { d.pauseWhen = rule.met }) }

// SetPace limits the run to so many iterations a second. An infinite pace, which a run starts with, is no limit.
func (r *Run) SetPace(perSecond float64) { r.post(func(d *driver) { d.clock.setPace(perSecond) }) }

// Snapshot returns the state of the run once all earlier commands have taken
// effect, so it waits for the iteration in progress. The run itself never
// waits, and builds a snapshot only when asked. If nothing has happened since the
// last one, the same pointer is returned.
func (r *Run) Snapshot() *Snapshot {
	if s, ok := ask(r, (*driver).snapshot); ok {
		return s
	}
	return r.final
}

// ask has the driver answer a question between iterations. It fails if the run has ended.
func ask[T any](r *Run, question func(*driver) T) (answer T, ok bool) {
	reply := make(chan T, 1)
	r.post(func(d *driver) { reply <- question(d) })
	select {
	case answer = <-reply:
		return answer, true
	case <-r.done:
		return answer, false
	}
}

// Done returns a channel that is closed when the run has ended.
func (r *Run) Done() <-chan struct{} { return r.done }

// Wait returns the last state of the run once it has ended. The end of the
// run's context is not an error: the snapshot then holds the best tour so far, if there is one.
func (r *Run) Wait() (*Snapshot, error) {
	<-r.done
	return r.final, r.err
}

// post sends a request that cannot fail.
func (r *Run) post(do func(*driver)) {
	r.send(func(_ context.Context, d *driver) error {
		do(d)
		return nil
	})
}

func (r *Run) send(request request) {
	select {
	case <-r.done:
		return
	default:
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.queue = append(r.queue, request)
	r.pending.Store(true)
	select {
	case r.wake <- struct{}{}:
	default:
	}
}

// sendUrgent is send for a request that cancels the iteration in progress, if that is slow.
func (r *Run) sendUrgent(request request) {
	r.send(request)
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if len(r.queue) > 0 && !r.urgent { // The driver may have taken the request already.
		r.urgent = true
		r.cancelIfUrgent()
	}
}

// setCancelIteration tells the run how to cancel the iteration that is beginning, or with nil that it has ended.
func (r *Run) setCancelIteration(cancel context.CancelFunc) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.cancelIteration = cancel
	r.cancelIfUrgent()
}

// cancelIfUrgent must be called with the mutex locked.
func (r *Run) cancelIfUrgent() {
	if r.urgent && r.cancelIteration != nil {
		time.AfterFunc(commandPatience, r.cancelIteration) // It has no effect if the iteration has ended by then.
	}
}

// receive takes all the requests that are waiting.
func (r *Run) receive() []request {
	if !r.pending.Load() {
		return nil
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	requests := r.queue
	r.queue = nil
	r.urgent = false
	r.pending.Store(false)
	return requests
}
