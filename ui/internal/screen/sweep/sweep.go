// Package sweep is the screen with a heat map of the results over one or two parameters, which fills as its study goes on.
package sweep

import (
	"errors"
	"fmt"
	"image"
	"runtime"
	"time"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry opens the landscape of the chosen run. Its study rests while another screen is shown.
var Entry = screen.Entry{Key: keymap.Explore.Send("H", "heat map of settings", screen.Sweep{}, "H"), Needs: screen.AnyRuns, Open: open}

// atRest is a request that has waited for the runs to pause.
type atRest struct {
	screen.Opening
	work *study.Work
}

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.Sweep:
		return message.Hold(atRest{work: msg.Work})
	case atRest:
		work, err := workFor(env, msg.work)
		if err != nil {
			return message.Sequence{live.Release{}, message.Fail(err)}
		}
		return screen.Show(newModel(env, work))
	case screen.Shown:
		if _, ours := msg.Screen.(*model); env.Sweep != nil {
			env.Sweep.Pause(!ours)
		}
	}
	return nil
}

type model struct {
	*screen.Env
	work      *study.Work
	landscape study.SweepResult
	trials    int // How many the landscape has.
	written   int // How many trials have been written to a folder.
	ended     bool
	failed    bool
	chosen    int

	box, details image.Rectangle
	canvas       cells.Canvas
	drawn        drawing
	heat         study.HeatMap
}

// workFor returns the sweep that is asked for, or the last one if it still suits the chosen run, or a new one.
func workFor(env *screen.Env, asked *study.Work) (*study.Work, error) {
	if asked != nil {
		return asked, nil
	}
	sweep := env.Runs.Chosen().Sweep()
	if env.Sweep != nil && sweep.Matches(env.Sweep.Plan) {
		return env.Sweep, nil
	}
	plan, err := sweep.Plan()
	if errors.Is(err, study.ErrNoParameters) {
		return nil, fmt.Errorf("%w; press s for another solver", err)
	}
	if err != nil {
		return nil, err
	}
	return start(env, plan), nil
}

func start(env *screen.Env, plan *study.Plan) *study.Work {
	return plan.Start(env.Context, nil, plan.Slots(study.Whole), runtime.GOMAXPROCS(0), "")
}

func newModel(env *screen.Env, work *study.Work) *model {
	if env.Sweep != nil && env.Sweep != work {
		env.Sweep.Stop()
	}
	env.Sweep = work
	m := &model{Env: env, work: work, landscape: work.Plan.SweepResult(nil, 0)}
	m.chosen, _ = m.nearestToRun()
	return m
}

// What a model tells itself. Those of an earlier one are ignored.
type (
	lookDue struct {
		message.Base
		of *model
	}
	looked struct {
		message.Base
		of        *model
		landscape study.SweepResult
		trials    int
		written   int // How many trials have been written to a folder.
		ended     bool
		err       error
	}
)

// wrote says that some trials have been written to a folder.
type wrote struct {
	message.Base
	trials int
}

const lookTime = time.Second / 8

func (*model) ID() screen.ID { return "sweep" }

func (m *model) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.Shown:
		return message.Work(m.look)
	case wrote:
		m.written = msg.trials
	case lookDue:
		if msg.of == m {
			return message.Work(m.look)
		}
	case looked:
		if msg.of != m {
			return nil
		}
		m.landscape = msg.landscape
		m.trials = msg.trials
		m.ended = msg.ended
		m.failed = msg.err != nil
		if m.ended {
			return message.Fail(msg.err)
		}
		return message.Timer{Delay: lookTime, Then: lookDue{of: m}}
	}
	return nil
}

// look sums up the trials so far. It is called in the background.
func (m *model) look() message.Msg {
	news := looked{of: m}
	select {
	case <-m.work.Done():
		_, news.err = m.work.Wait()
		news.ended = true
	default:
	}
	trials := m.work.Trials()
	news.landscape = m.work.Plan.SweepResult(trials, 0)
	news.trials = len(trials)
	return news
}

// HidesRuns implements [screen.Backdrop].
func (*model) HidesRuns() bool { return true }

// HasUnsavedWork implements [screen.Worker].
func (m *model) HasUnsavedWork() bool { return m.trials > m.written }
