// Package sweep is the screen of a sweep over one or two parameters. Its heat map fills as the trials end.
package sweep

import (
	"errors"
	"fmt"
	"image"
	"time"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry opens the sweep of the chosen run. The trials pause while another screen is shown.
var Entry = screen.Entry{
	Key:   keymap.Explore.Send("H", "sweep, as a heat map", screen.Sweep{}, "H"),
	Needs: screen.AnyRuns,
	Open:  open,
}

// heldRequest is a request for a sweep that has waited for the runs to pause.
type heldRequest struct {
	screen.Opening
	work *study.Work
}

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.Sweep:
		return message.Hold(heldRequest{work: msg.Work})
	case heldRequest:
		work, err := workFor(env, msg.work)
		if err != nil {
			return message.Sequence{live.Release{}, message.Fail(err)}
		}
		return show(env, work)
	case screen.Shown:
		if env.Sweep != nil {
			env.Sweep.Pause(msg.Screen.ID() != id)
		}
	}
	return nil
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
	work, err := env.StartSweep(sweep)
	if errors.Is(err, study.ErrNoParameters) {
		return nil, fmt.Errorf("%w; press s for another solver", err)
	}
	return work, err
}

// show returns the message that shows a sweep, and stops any earlier one.
func show(env *screen.Env, work *study.Work) message.Msg {
	if env.Sweep != nil && env.Sweep != work {
		env.Sweep.Stop()
	}
	env.Sweep = work
	m := &model{Env: env, work: work, result: work.Plan.SweepResult(nil)}
	m.chosen, _ = m.nearestToRun()
	return screen.Show(m)
}

type model struct {
	*screen.Env
	work    *study.Work
	result  study.SweepResult
	trials  int // How many the result has.
	written int // How many trials have been written to a folder.
	ended   bool
	failed  bool
	chosen  int // The index of the point under the cursor.

	box, details image.Rectangle
	canvas       cells.Canvas
	drawn        drawing
	heat         study.HeatMap
}

// What a model tells itself. It ignores the messages of an earlier model.
type (
	refreshDue struct {
		message.Base
		model *model
	}
	refreshed struct {
		message.Base
		model  *model
		result study.SweepResult
		trials int
		ended  bool
		err    error
	}
	wrote struct {
		message.Base
		model  *model
		trials int
	}
)

const (
	id              screen.ID = "sweep"
	refreshInterval           = time.Second / 8
)

func (*model) ID() screen.ID { return id }

// HidesRuns implements [screen.Backdrop].
func (*model) HidesRuns() bool { return true }

// HasUnsavedWork implements [screen.Worker].
func (m *model) HasUnsavedWork() bool { return m.trials > m.written }

func (m *model) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.Shown:
		return message.Work(m.summarise)
	case refreshDue:
		if msg.model == m {
			return message.Work(m.summarise)
		}
	case refreshed:
		if msg.model == m {
			return m.refresh(msg)
		}
	case wrote:
		if msg.model == m {
			m.written = msg.trials
		}
	}
	return nil
}

// summarise sums up the trials so far. It is called in the background.
func (m *model) summarise() message.Msg {
	news := refreshed{model: m}
	select {
	case <-m.work.Done():
		_, news.err = m.work.Wait()
		news.ended = true
	default:
	}
	trials := m.work.Trials()
	news.result = m.work.Plan.SweepResult(trials)
	news.trials = len(trials)
	return news
}

func (m *model) refresh(news refreshed) message.Msg {
	m.result = news.result
	m.trials = news.trials
	m.ended = news.ended
	m.failed = news.err != nil
	if m.ended {
		return message.Fail(news.err)
	}
	return message.Timer{Delay: refreshInterval, Then: refreshDue{model: m}}
}
