package solver

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/antscope/antscope/instances"
)

// Run is a solver at work in a goroutine of its own. Its methods are safe for
// concurrent use. Commands return at once, and take effect in order between iterations.
type Run struct {
	plan     *plan
	prepared atomic.Int64 // Cities.

	mutex   sync.Mutex
	queue   []order
	pending atomic.Bool   // Whether the queue has anything, for a check that costs nothing.
	wake    chan struct{} // The same news, for a driver that is asleep.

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
	return launch(ctx, d), nil
}

func launch(ctx context.Context, d *driver) *Run {
	r := &Run{plan: d.plan, wake: make(chan struct{}, 1), done: make(chan struct{})}
	d.run = r
	go func() {
		defer close(r.done)
		defer func() {
			if cause := recover(); cause != nil {
				d.solver = nil
				d.latest = nil
				r.err = fmt.Errorf("the solver crashed, which is a bug in antscope: %v\n%s", cause, debug.Stack())
			}
			r.final = d.snapshot()
		}()
		r.err = d.drive(ctx)
	}()
	return r
}

// Pause holds the run after the iteration in progress.
func (r *Run) Pause() { r.tell(func(d *driver) { d.setPaused(true) }) }

// Resume lets a paused run go on.
func (r *Run) Resume() { r.tell(func(d *driver) { d.setPaused(false) }) }

// Step pauses the run and does one more iteration. Later commands wait for that, unless an [External] algorithm is slow over it.
func (r *Run) Step() {
	r.tell(func(d *driver) {
		d.setPaused(true)
		d.rush = AfterIterations(d.progress.Iteration + 1).met
		d.stepping = true
	})
}

// Advance runs at full speed until a rule is met, and pauses. Commands sent after
// it, and snapshots, wait for that. It does nothing to a run that has stopped.
func (r *Run) Advance(until StopRule) {
	r.tell(func(d *driver) {
		if d.stoppedBy == "" && !until.met(d) {
			d.setPaused(false)
			d.rush = until.met
		}
	})
}

// PauseWhen has the run pause, once, after the first iteration that meets a rule.
func (r *Run) PauseWhen(rule StopRule) { r.tell(func(d *driver) { d.pauseWhen = rule.met }) }

// SetPace limits the run to so many iterations a second. An infinite pace, which a run starts with, is no limit.
func (r *Run) SetPace(perSecond float64) { r.tell(func(d *driver) { d.clock.setPace(perSecond) }) }

// Snapshot returns the state of the run once all earlier commands have taken
// effect, for which it waits out the iteration in progress. The run itself never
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
	r.tell(func(d *driver) { reply <- question(d) })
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

func (r *Run) tell(do func(*driver)) {
	r.send(func(_ context.Context, d *driver) error {
		do(d)
		return nil
	})
}

func (r *Run) send(command order) {
	select {
	case <-r.done:
		return
	default:
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.queue = append(r.queue, command)
	r.pending.Store(true)
	select {
	case r.wake <- struct{}{}:
	default:
	}
}

// receive takes all the commands that are waiting.
func (r *Run) receive() []order {
	if !r.pending.Load() {
		return nil
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	commands := r.queue
	r.queue = nil
	r.pending.Store(false)
	return commands
}
