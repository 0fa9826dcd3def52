// Package sweep is the screen with a heat map of the results over one or two parameters, which fills as its study goes on.
package sweep

import (
	"fmt"
	"image"
	"maps"
	"runtime"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry opens the landscape of the chosen run. Its study rests while another screen is shown.
var Entry = screen.Entry{Key: keymap.Explore.Send("H", "heat map of settings", screen.Landscape{}, "H"), Needs: screen.AnyRuns, Open: open}

// atRest is a request that has waited for the runs to pause.
type atRest screen.Landscape

func open(env *screen.Env, msg tea.Msg) tea.Msg {
	switch msg := msg.(type) {
	case screen.Landscape:
		return live.Hold{Then: atRest(msg)}
	case atRest:
		work, err := workFor(env, screen.Landscape(msg))
		if err != nil {
			return message.Sequence{live.Release{}, err}
		}
		return newModel(env, work)
	case screen.Screen:
		if _, ours := msg.(*model); env.Landscape != nil {
			env.Landscape.Pause(!ours)
		}
	}
	return nil
}

type model struct {
	*screen.Env
	work      *study.Work
	landscape study.SweepResult
	trials    int // How many the landscape has.
	ended     bool
	failed    bool
	chosen    int

	box, details image.Rectangle
	canvas       cells.Canvas
	drawn        drawing
	heat         study.HeatMap
}

// workFor returns the study that is asked for, or the last one if it still suits the chosen run, or a new one.
func workFor(env *screen.Env, request screen.Landscape) (*study.Work, error) {
	switch {
	case request.Work != nil:
		return request.Work, nil
	case suits(env.Landscape, env.Runs.Chosen()):
		return env.Landscape, nil
	}
	plan, err := planFor(env.Runs.Chosen(), nil, study.SweepTrials, study.ShortRun)
	if err != nil {
		return nil, err
	}
	return start(env, plan), nil
}

func start(env *screen.Env, plan *study.Plan) *study.Work {
	return plan.Start(env.Context, nil, plan.Slots(study.Whole), runtime.GOMAXPROCS(0), "")
}

func newModel(env *screen.Env, work *study.Work) *model {
	if env.Landscape != nil && env.Landscape != work {
		env.Landscape.Stop()
	}
	env.Landscape = work
	m := &model{Env: env, work: work, landscape: work.Plan.SweepResult(nil, 0)}
	m.chosen, _ = m.nearestToRun()
	return m
}

// variantOf returns how a side solves, but for some parameters.
func variantOf(s *live.Configuration, axes []study.Axis, stop job.Stop) study.Configuration {
	config := s.Job.Config
	config.Parameters = s.Parameters()
	config.Schedule = nil
	for _, axis := range axes {
		delete(config.Parameters, axis.Name)
	}
	if s.Snapshot.Instance != s.Job.Instance {
		config.InitialTour = solver.InitialTour{}
	}
	return study.ConfigurationOf(config, stop)
}

// suits reports whether a landscape is that of a side as it is now set.
func suits(work *study.Work, s *live.Configuration) bool {
	if work == nil || work.Plan.Instances[0].Digest != s.Snapshot.Instance.Digest() {
		return false
	}
	axes := work.Plan.Axes()
	want := variantOf(s, axes, job.Stop{}).Across(axes)[0]
	has := work.Plan.Cases[0]
	return want.Algorithm == has.Algorithm && want.Program.Is(has.Program) && maps.Equal(want.Parameters, has.Parameters)
}

// planFor returns a study of a side over some of its parameters, or over the usual ones.
func planFor(s *live.Configuration, names []string, trials int, stop job.Stop) (*study.Plan, error) {
	settings := s.Settings()
	var axes []study.Axis
	for _, name := range names {
		i := slices.IndexFunc(settings, func(s solver.Setting) bool { return s.Name == name })
		if i < 0 {
			return nil, fmt.Errorf("%s has no parameter %q", s.Snapshot.Algorithm.Name, name)
		}
		axes = append(axes, study.AxisAround(settings[i]))
	}
	if axes == nil {
		axes = study.UsualAxes(settings)
	}
	if axes == nil {
		return nil, fmt.Errorf("%s has no parameters to map; press s for another solver", s.Snapshot.Algorithm.Name)
	}
	in := s.Snapshot.Instance
	plan := study.NewPlan(s.Job.Config.Seed, trials)
	plan.Lenient = true
	return plan, plan.Add(in.Name(), in, variantOf(s, axes, stop).Across(axes))
}

// What a model tells itself. Those of an earlier one are ignored.
type (
	lookDue struct{ of *model }
	looked  struct {
		of        *model
		landscape study.SweepResult
		trials    int
		ended     bool
		err       error
	}
)

const lookTime = time.Second / 8

func (m *model) Update(msg tea.Msg) tea.Msg {
	switch msg := msg.(type) {
	case *model:
		return message.Work(m.look)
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
			return msg.err
		}
		return message.Timer{Delay: lookTime, Then: lookDue{m}}
	case tea.MouseMsg:
		return m.mouse(msg)
	}
	return nil
}

// look sums up the trials so far. It is called in the background.
func (m *model) look() tea.Msg {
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
