package live

import (
	"time"

	"github.com/antscope/antscope/solver/explain"
)

// Output is what follows from a command.
type Output struct {
	Events []Event // In the order in which they happened.
	Timers []Timer
	Tasks  []Task
}

// A Timer asks the caller to pass a command to [Runs.Do] after a delay.
type Timer struct {
	Delay time.Duration
	Then  Command
}

// A Task asks the caller to call a function in another goroutine, and to pass its result to [Runs.Do].
type Task struct {
	Run      func() Command
	Optional bool // Whether the runs go on without it. Such a task may take long.
}

// An Event is something that has happened to the runs. A caller may ignore any event.
type Event interface {
	// Message does nothing. It lets a user interface send an event as one of its own messages.
	Message()
	isEvent()
}

type event struct{}

func (event) Message() {}
func (event) isEvent() {}

// The events of any runs.
type (
	// Replaced says that other runs are on show.
	Replaced struct {
		event
		NewMap bool
	}
	// Refreshed says that there are new snapshots, or a new lower bound.
	Refreshed struct{ event }
	// Ready answers [Sync], [Hold] and [Explain].
	Ready struct {
		event
		Explained *explain.Iteration // Nil unless it answers Explain.
	}
	// Restarted answers [Restart].
	Restarted struct {
		event
		Seed uint64
	}
	// Forked says that one configuration is a new copy of another. Both are given by their index.
	Forked struct {
		event
		Original, Copy int
	}
	// Stopped says that all runs have met a stop rule.
	Stopped struct {
		event
		Replay Replay
	}
	// Crashed says that a run has ended with an error, which [Runs.End] returns.
	Crashed struct{ event }
)

// The events of an algorithm that can be reloaded, or that has a log.
type (
	// Reloading says that the algorithm's files are being read again.
	Reloading struct{ event }
	// Reloaded says that this has worked.
	Reloaded struct{ event }
	// Failed says that the algorithm has failed, or could not be reloaded. The runs stay on show.
	Failed struct {
		event
		Cause string // The first line of the error.
	}
	// Warned says that the log has a new warning.
	Warned struct {
		event
		Warning string
	}
)

func (r *Runs) emit(e Event) { r.output.Events = append(r.output.Events, e) }

func (r *Runs) setTimer(delay time.Duration, then Command) {
	r.output.Timers = append(r.output.Timers, Timer{Delay: delay, Then: then})
}

func (r *Runs) addTask(task Task) { r.output.Tasks = append(r.output.Tasks, task) }
