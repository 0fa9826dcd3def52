// Package bridge is the screen of the double-bridge experiment. That is so cheap that it needs no goroutine.
package bridge

import (
	"image"
	"math"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/sliders"
)

const (
	// ticksPerIteration relates the bridge's pace to that of a run.
	ticksPerIteration = 5
	mostTicksInAFrame = 100
)

// Entry opens the experiment, and pauses the runs behind it.
var Entry = screen.Entry{Open: func(env *screen.Env, msg message.Msg) message.Msg {
	request, asked := msg.(screen.Bridge)
	if !asked {
		return nil
	}
	m := &model{env: env, Experiment: request.Experiment, paused: request.Paused, spacing: 2}
	m.sliders = sliders.New(m, &env.Display)
	return message.Sequence{live.Pause{Paused: true}, screen.Show(m)}
}}

// A model is a [live.Simulation] of its own.
type model struct {
	*bridge.Experiment
	env     *screen.Env
	sliders *sliders.Model
	boxes   [3]image.Rectangle

	paused bool
	next   *frame // The one that is on its way, or nil.
	until  int    // A tick to pause at, or 0.
	rush   bool
	owed   float64 // Ticks that the pace has earned.

	shares  []bridgeShare
	spacing int // The ticks between those.
	marks   []picture.Event
	changes int
}

// A bridgeShare is the short bridge's share at a tick: in the colony on screen, and in all.
type bridgeShare struct{ tick, shown, mean float64 }

// A frame is the time for the ticks that have come due since it was asked for.
type frame struct {
	message.Base
	since time.Time
}

func (*model) ID() screen.ID { return "bridge" }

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
		b.until = msg.Iteration
		b.rush = msg.Rush
		b.next = nil
	case live.Set:
		b.set(msg.Parameter, msg.Value)
	case live.Restart:
		b.restart(msg.NewSeed)
	case *frame:
		if msg == b.next {
			b.catchUp(time.Since(msg.since))
		}
	}
	if b.paused || b.next != nil {
		return nil
	}
	next := &frame{since: time.Now()}
	b.next = next
	if b.rush {
		return message.Work(func() message.Msg { return next })
	}
	return message.Timer{Delay: live.FrameTime, Then: next}
}

func (b *model) Mouse(msg tea.MouseMsg) message.Msg { return b.sliders.Mouse(msg) }

func (b *model) catchUp(elapsed time.Duration) {
	b.owed += b.env.Runs.Pace() * ticksPerIteration * elapsed.Seconds()
	if b.rush || !(b.owed < mostTicksInAFrame) {
		b.owed = mostTicksInAFrame
	}
	for ; b.owed >= 1 && !b.paused; b.owed-- {
		b.tick()
	}
	b.owed = math.Mod(b.owed, 1)
	b.next = nil
}

func (b *model) Paused() bool { return b.paused }

func (b *model) Reached(tick int) bool { return b.paused && b.Tick >= tick }

func (b *model) Changes() int { return b.changes }

func (*model) HidesRuns() bool { return true }

func (b *model) Speed(pace float64) string {
	if math.IsInf(pace, 1) {
		return b.env.Runs.Speed(pace)
	}
	return format.Digits(pace*ticksPerIteration, 4) + " ticks/s"
}

func (b *model) Measures() map[string]float64 {
	won, decided := b.Outcome()
	return map[string]float64{"tick": float64(b.Tick), "short": 100 * b.Colonies[0].Share, "won": 100 * won, "decided": 100 * decided}
}

func (b *model) tick() {
	b.Step()
	if b.Tick == b.until {
		b.paused = true
		b.rush = false
	}
	if b.Tick%b.spacing != 0 {
		return
	}
	share := bridgeShare{tick: float64(b.Tick), shown: 100 * b.Colonies[0].Share}
	for _, c := range b.Colonies {
		share.mean += 100 * c.Share / bridge.Colonies
	}
	b.shares = append(b.shares, share)
	if len(b.shares) == 1024 {
		b.spacing *= 2
		b.shares = slices.DeleteFunc(b.shares, func(s bridgeShare) bool { return int(s.tick)%b.spacing != 0 })
	}
}

func (*model) Algorithm() solver.Algorithm {
	return solver.Algorithm{Name: "The bridge", Parameters: bridge.Parameters}
}

func (b *model) Settings() []solver.Setting { return b.Experiment.Settings }

func (b *model) set(p solver.Parameter, value float64) {
	if i := slices.IndexFunc(b.Settings(), func(s solver.Setting) bool { return s.Name == p.Name }); b.Settings()[i].Value == value {
		return
	}
	b.Set(p.Name, value)
	b.changes++
	if last := len(b.marks) - 1; last >= 0 && float64(b.Tick)-b.marks[last].X < 2*bridge.Crossing {
		b.marks = b.marks[:last] // A burst of key presses reads as one change.
	}
	b.marks = append(b.marks, picture.Event{X: float64(b.Tick), Label: p.Label + " " + p.Format(value), Ink: ink.Accent})
}

func (b *model) restart(newSeed bool) {
	seed := b.Seed
	if newSeed {
		seed = job.DrawSeed()
	}
	next := bridge.New(seed)
	copy(next.Settings, b.Settings())
	*b = model{env: b.env, sliders: b.sliders, Experiment: next, paused: b.paused, spacing: 2}
}

func (b *model) Keys() keymap.Map {
	const group keymap.Group = "The double bridge"
	restart := controls.Restart
	restart.Group = group
	var leave message.Msg = message.Sequence{
		screen.Home{}, live.Pause{Paused: false},
		message.Say("This is the dashboard, where ants build tours. L opens the lessons, and q quits."),
	}
	if b.Tick > 0 {
		leave = dialog.Show(&dialog.Question{
			Title: "Leave the bridge?", Text: "That ends the experiment. The key w writes its pictures.",
			Yes: dialog.Answer{Meaning: "leave", Then: leave}, No: dialog.Answer{Meaning: "stay"},
		})
	}
	write := func() message.Msg { return dialog.Show(dialog.NewWriteSheet("bridge", b.sheet)) }
	return slices.Concat(keymap.Map{restart, group.Send(".", "one tick on", live.Step{}, ".")}, b.sliders.Keys(),
		keymap.Map{controls.Pause(b), controls.Pace(b.env.Runs, b, nil)}, b.env.EntryKeys(screen.NoRun),
		keymap.Map{keymap.Explore.Do("w", "write a picture", write, "w"), keymap.View.Send("esc", "go back", leave, "esc")})
}

func (*model) Elsewhere() string { return "That is for a tour. Press esc to leave the bridge." }

func (b *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	return append(b.env.ClockHints(), hint("↑↓←→", "tune", 1), hint("n N", "restart", 1), hint("w", "write", 5), hint("L", "learn", 4), hint("esc", "leave", 3))
}
