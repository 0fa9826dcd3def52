package ui

import (
	"fmt"
	"image"
	"math"
	"slices"
	"time"

	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

const (
	// ticksPerIteration relates the bridge's pace to that of a run.
	ticksPerIteration = 5
	mostTicksInAFrame = 100
)

// A bridgeView is the mode that shows the double-bridge experiment. It is so cheap that it needs no goroutine.
type bridgeView struct {
	*bridge.Experiment
	paused, ticking bool
	beat            int // Tells the present timer from earlier ones.
	until           int // A tick to pause at, or 0.
	rush            bool
	owed            float64 // Ticks that the pace has earned.

	shares  []bridgeShare
	spacing int // The ticks between those.
	marks   []plot.Mark
	changes int
}

// A bridgeShare is the short bridge's share at a tick: in the colony on screen, and in all.
type bridgeShare struct{ tick, shown, mean float64 }

func (m *model) showBridge(e *bridge.Experiment, paused bool) {
	m.stage.setPaused(true)
	m.enter(&bridgeView{Experiment: e, paused: paused, spacing: 2})
	m.chosen = 0
}

func (b *bridgeView) isPaused() bool { return b.paused }

func (b *bridgeView) setPaused(paused bool) { b.paused, b.rush = paused, false }

func (b *bridgeView) step() {
	b.paused = true
	b.tick()
}

func (b *bridgeView) runTo(tick int, rush bool) {
	b.paused, b.until, b.rush, b.ticking = b.Tick >= tick, tick, rush, false
}

func (b *bridgeView) reached(tick int) bool { return b.paused && b.Tick >= tick }

func (b *bridgeView) catchUp(m *model) {
	if b.paused || b.ticking {
		return
	}
	b.ticking, b.beat = true, b.beat+1
	beat, last := b.beat, time.Now()
	frame := func(m *model) {
		if b.beat != beat || m.mode != mode(b) {
			return
		}
		if b.owed += m.display.Pace * ticksPerIteration * time.Since(last).Seconds(); b.rush || !(b.owed < mostTicksInAFrame) {
			b.owed = mostTicksInAFrame
		}
		for ; b.owed >= 1 && !b.paused; b.owed-- {
			b.tick()
		}
		b.owed, b.ticking = math.Mod(b.owed, 1), false
	}
	if b.rush {
		m.background(func() event { return frame })
	} else {
		m.after(frameTime, frame)
	}
}

func (b *bridgeView) tick() {
	b.Step()
	if b.Tick == b.until {
		b.paused, b.rush = true, false
	}
	if b.Tick%b.spacing != 0 {
		return
	}
	share := bridgeShare{tick: float64(b.Tick), shown: 100 * b.Colonies[0].Share}
	for _, c := range b.Colonies {
		share.mean += 100 * c.Share / bridge.Colonies
	}
	if b.shares = append(b.shares, share); len(b.shares) == 1024 {
		b.spacing *= 2
		b.shares = slices.DeleteFunc(b.shares, func(s bridgeShare) bool { return int(s.tick)%b.spacing != 0 })
	}
}

func (*bridgeView) algorithm() solver.Algorithm {
	return solver.Algorithm{Name: "The bridge", Parameters: bridge.Parameters}
}

func (b *bridgeView) settings() []solver.Setting { return b.Settings }

func (b *bridgeView) set(p solver.Parameter, value float64) error { //nolint:unparam // A run, the other tunable, can refuse.
	if i := slices.IndexFunc(b.Settings, func(s solver.Setting) bool { return s.Name == p.Name }); b.Settings[i].Value == value {
		return nil
	}
	b.Set(p.Name, value)
	b.changes++
	if last := len(b.marks) - 1; last >= 0 && float64(b.Tick)-b.marks[last].X < 2*bridge.Crossing {
		b.marks = b.marks[:last] // A burst of key presses reads as one change.
	}
	b.marks = append(b.marks, plot.Mark{X: float64(b.Tick), Label: p.Label + " " + p.Format(value), Ink: inkAccent})
	return nil
}

func (b *bridgeView) restart(m *model, way int) {
	seed := b.Seed
	if way > 0 {
		seed = job.DrawSeed()
	}
	next, chosen := bridge.New(seed), m.chosen
	copy(next.Settings, b.Settings)
	m.showBridge(next, b.paused)
	m.chosen = chosen
}

func (b *bridgeView) keys() keyGroup {
	return keyGroup{"The double bridge", []binding{
		bind("n N", "restart: same, new seed", twoWays(b.restart), "n", "N"),
		bind(".", "one tick on", do((*model).step), "."),
	}}
}

func (*bridgeView) refuses(_ *model, key string) string {
	return among(key, "That is for a tour. Press esc to leave the bridge.", slices.Concat(viewKeys, []string{"x", ",", "s", "o", "m", "f", "c", "w"})...)
}

func (*bridgeView) leave(m *model) {
	m.enter(dashboard{})
	m.stage.setPaused(false)
	m.say("This is the dashboard, where ants build tours. L opens the lessons, and q quits.")
}

func (*bridgeView) hints(*model) []hint {
	return []hint{
		{"space", "pause", 1}, {".", "step", 7}, {"+ -", "speed", 2}, {"↑↓←→", "tune", 1}, {"n N", "restart", 1},
		{"L", "learn", 4}, {"esc", "leave", 3},
	}
}

func (b *bridgeView) header(m *model) (left, right []piece) {
	return []piece{brand, ranked(2, inkText.In(" the double bridge").Bold()), ranked(6, inkDim.In(fmt.Sprint(" · seed ", b.Seed)))},
		[]piece{ranked(1, m.status(), inkText.In("  ")), ranked(0, inkDim.In("tick "), inkText.In(fmt.Sprint(b.Tick, " ")))}
}

func (*bridgeView) arrange(_ *model, body image.Rectangle) (a arrangement) {
	switch w, h := body.Dx(), body.Dy(); {
	case w < 60:
		a.panels[0], a.parameters = cutBottom(body, 8*one(h >= 18))
	case h < 20:
		var right image.Rectangle
		a.panels[0], right = cutRight(body, w*13/20)
		a.panels[1], a.panels[2] = cutRight(right, 24)
	default:
		left, right := cutRight(body, w*9/20)
		a.panels[0], a.parameters = cutBottom(left, 8)
		a.panels[1], a.panels[2] = cutBottom(right, h/2)
	}
	return a
}
