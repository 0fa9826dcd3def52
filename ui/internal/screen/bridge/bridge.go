// Package bridge is the screen of the double-bridge experiment. That is so cheap that it needs no goroutine.
package bridge

import (
	"image"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/sliders"
)

// Entry opens the experiment, and pauses the runs behind it.
var Entry = screen.Entry{Open: open}

func open(env *screen.Env, msg message.Msg) message.Msg {
	request, asked := msg.(screen.Bridge)
	if !asked {
		return nil
	}
	b := &model{env: env, Experiment: request.Experiment, paused: request.Paused, spacing: firstSpacing}
	b.sliders = sliders.New(b, &env.Display)
	return message.Sequence{live.Pause{Paused: true}, screen.Show(b)}
}

// A model is a [live.Simulation] of its own. While it is shown, it gets each [live.Control] in place of the runs.
type model struct {
	*bridge.Experiment
	env     *screen.Env
	sliders *sliders.Model
	boxes   [3]image.Rectangle

	paused  bool
	next    *frameDue // The one that is on its way, or nil.
	pauseAt int       // A tick to pause at, or 0.
	rush    bool      // Whether to go there at full speed.
	due     float64   // The ticks that the pace allows and that have not been done.

	shares  []bridgeShare
	spacing int // The ticks between those.
	marks   []picture.Event
	changes int
}

const (
	firstSpacing = 2
	maxShares    = 1024
)

// A bridgeShare is the short bridge's share at a tick: in the colony on screen, and as the mean of all colonies.
type bridgeShare struct{ tick, shown, mean float64 }

func (*model) ID() screen.ID { return "bridge" }

// HidesRuns implements [screen.Backdrop].
func (*model) HidesRuns() bool { return true }

func (b *model) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case live.Pause:
		b.paused = msg.Paused
		b.rush = false
	case live.Step:
		b.paused = true
		b.tick()
	case live.RunTo:
		b.paused = b.Tick >= msg.Iteration
		b.pauseAt = msg.Iteration
		b.rush = msg.Rush
		b.next = nil
	case live.Set:
		b.set(msg.Parameter, msg.Value)
	case live.Restart:
		b.restart(msg.NewSeed)
	case *frameDue:
		if msg == b.next {
			b.next = nil
			b.advance(time.Since(msg.since))
		}
	}
	return b.scheduleFrame()
}

func (b *model) Mouse(msg tea.MouseMsg) message.Msg { return b.sliders.Mouse(msg) }

func (*model) Algorithm() solver.Algorithm {
	return solver.Algorithm{Name: "The bridge", Parameters: bridge.Parameters}
}

func (b *model) Settings() []solver.Setting { return b.Experiment.Settings }

func (b *model) Changes() int { return b.changes }

// Measures implements [screen.Measured].
func (b *model) Measures() map[string]float64 {
	won, decided := b.Outcome()
	return map[string]float64{
		"tick":    float64(b.Tick),
		"short":   100 * b.Colonies[0].Share,
		"won":     100 * won,
		"decided": 100 * decided,
	}
}

// recordShare adds a point to the curves. When there are many, every second one goes.
func (b *model) recordShare() {
	if b.Tick%b.spacing != 0 {
		return
	}
	share := bridgeShare{tick: float64(b.Tick), shown: 100 * b.Colonies[0].Share}
	for _, colony := range b.Colonies {
		share.mean += 100 * colony.Share / bridge.Colonies
	}
	b.shares = append(b.shares, share)
	if len(b.shares) == maxShares {
		b.spacing *= 2
		b.shares = slices.DeleteFunc(b.shares, func(s bridgeShare) bool { return int(s.tick)%b.spacing != 0 })
	}
}

// set changes a parameter, and marks that on the curves.
func (b *model) set(p solver.Parameter, value float64) {
	differs := func(s solver.Setting) bool { return s.Name == p.Name && s.Value != value }
	if !slices.ContainsFunc(b.Settings(), differs) {
		return
	}
	b.Set(p.Name, value)
	b.changes++
	now := float64(b.Tick)
	if last := len(b.marks) - 1; last >= 0 && now-b.marks[last].X < 2*bridge.Crossing {
		b.marks = b.marks[:last] // Several quick key presses get one mark.
	}
	b.marks = append(b.marks, picture.Event{X: now, Label: p.Label + " " + p.Format(value), Ink: ink.Accent})
}

func (b *model) restart(newSeed bool) {
	seed := b.Seed
	if newSeed {
		seed = job.DrawSeed()
	}
	next := bridge.New(seed)
	copy(next.Settings, b.Settings())
	*b = model{env: b.env, sliders: b.sliders, Experiment: next, paused: b.paused, spacing: firstSpacing}
}
