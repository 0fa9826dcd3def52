package live

import (
	"fmt"

	"github.com/antscope/antscope/solver"
)

// Do carries out a command. It never waits for a solver: what takes time is returned as a timer or a task.
// If there is an error, the runs on show are as they were. The output must be acted on even then.
func (r *Runs) Do(c Command) (Output, error) {
	err := r.Refusal(c)
	if err == nil && !r.reloadFirst(c) {
		err = r.handle(c)
	}
	if r.feed.stale && !r.feed.pulling {
		r.pull()
	}
	output := r.output
	r.output = Output{}
	return output, err
}

func (r *Runs) handle(c Command) error {
	switch c := c.(type) {
	case Pause:
		r.setPaused(c.Paused)
	case Step:
		r.step()
	case RunTo:
		r.runTo(c.Iteration, c.Rush)
	case Rewind:
		r.rewind(c.Iteration)
	case Pace:
		r.setPace(c.PerSecond)
	case Set:
		return r.noteChange(r.chosen.set(c.Parameter, c.Value))
	case Wipe:
		return r.noteChange(r.chosen.forEachSeed((*solver.Run).Wipe))
	case Edit:
		return r.edit(c)

	case Start:
		return r.start(c)
	case Restart:
		return r.restart(c.NewSeed)
	case Open:
		return r.open(c)
	case Switch:
		return r.switchTo(c.Algorithm, nil)
	case Fork:
		r.hold(r.fork)
	case Keep:
		r.hold(r.keep)
	case Seeds:
		return r.changeSeeds(c.Count)

	case Choose:
		return r.choose(c.Index)
	case ShowSeed:
		return r.showSeed(c.Index)
	case Profile:
		r.profiling = c.On
		r.feed.stale = true
	case UseNotation:
		r.notation = c.Notation
	case MarkMapSaved:
		r.savedMap = c.Instance
	case MarkSaved:
		c.Configuration.saved = c.As

	case Sync:
		r.whenCurrent(r.announce(Ready{}))
	case Hold:
		r.hold(r.announce(Ready{}))
	case Explain:
		r.hold(r.explain)
	case Release:
		r.setPaused(r.pausedBeforeHold)

	case callback:
		return c.call()
	default:
		return fmt.Errorf("nothing handles the command %T, which is a bug in antscope", c)
	}
	return nil
}

// A callback is the command with which a timer or a task returns.
type callback struct {
	command
	call func() error
}

// hold pauses the runs, and calls a function once the snapshots show that.
// The solvers are idle by then, so they answer the function's questions at once.
func (r *Runs) hold(then func() error) {
	r.pausedBeforeHold = r.paused
	r.setPaused(true)
	r.whenCurrent(then)
}

// announce returns a function that emits an event.
func (r *Runs) announce(e Event) func() error {
	return func() error {
		r.emit(e)
		return nil
	}
}

// explain does an iteration of the chosen run, which must be idle.
func (r *Runs) explain() error {
	iteration := r.chosen.shownRun().StepExplained()
	if iteration == nil {
		r.setPaused(r.pausedBeforeHold)
		return nil
	}
	r.whenCurrent(r.announce(Ready{Explained: iteration}))
	return nil
}

func (r *Runs) edit(c Edit) error {
	if err := r.noteChange(r.chosen.edit(c.Edit)); err != nil {
		return err
	}
	r.whenCurrent(func() error { return nil })
	return nil
}

// noteChange takes the result of a command that changes the chosen run's course, and returns it.
func (r *Runs) noteChange(err error) error {
	if err == nil {
		r.feed.stale = true
		r.chosen.changed = true
	}
	return err
}

func (r *Runs) choose(index int) error {
	if index < 0 || index >= len(r.configurations) {
		return fmt.Errorf("there is no configuration %d among the %d on show", index+1, len(r.configurations))
	}
	r.chosen = r.configurations[index]
	return nil
}
