package ui

import (
	"image"
	"slices"

	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// A mode is one way to use the screen. Its keys come before those of the key map.
type mode interface {
	keys() keyGroup
	// refuses says why a key of the key map does nothing in this mode, or returns "".
	refuses(m *model, key string) string
	hints(m *model) []hint
	arrange(m *model, body image.Rectangle) arrangement
	// draw draws all but the parameters.
	draw(m *model, g plot.Grid, a arrangement)
	// leave goes back to the dashboard.
	leave(m *model)
}

// A player is what time passes for: the runs on the stage, or a mode with a clock of its own.
type player interface {
	isPaused() bool
	setPaused(paused bool)
	step()
	// runTo goes on to an iteration, at the usual pace or at once, and pauses.
	runTo(iteration int, rush bool)
	// reached reports whether it has come to rest at or after an iteration, or can go no further.
	reached(iteration int) bool
	// catchUp is called after every message, to have the next frame made if one is due.
	catchUp(m *model)
}

// A tunable has the parameters that are on screen.
type tunable interface {
	algorithm() solver.Algorithm
	settings() []solver.Setting
	set(p solver.Parameter, value float64) error
}

func (m *model) player() player {
	if p, ok := m.mode.(player); ok {
		return p
	}
	return m.stage
}

func (m *model) tuned() tunable {
	if t, ok := m.mode.(tunable); ok {
		return t
	}
	return m.session
}

func (m *model) enter(next mode) {
	if _, was := m.mode.(tunable); was {
		m.chosen = 0
	}
	m.mode, m.enlarged, m.drag = next, 0, drag{}
	_, editing := next.(*editor)
	m.session.pin(editing)
}

// viewKeys are those that change only how the dashboard's panels look.
var viewKeys = []string{
	"1", "2", "3", "4", "z", "Z", "0", "g", "d", "T", "t", "i", "O", "v", "C", "y", "u", "p",
	"shift+left", "shift+right", "shift+up", "shift+down",
}

// among returns why, if a key is one of some.
func among(key, why string, keys ...string) string { return lacking(slices.Contains(keys, key), why) }

// The dashboard is the mode with all the panels of one run.
type dashboard struct{}

func (dashboard) keys() keyGroup { return keyGroup{} }

func (dashboard) refuses(*model, string) string { return "" }

func (dashboard) leave(m *model) { m.fitMap() }

func (dashboard) hints(m *model) []hint {
	if p := m.panel(m.enlarged); p != nil {
		return slices.Concat([]hint{{"esc", "back", 0}, {"space", "pause", 1}, {"+ -", "speed", 4}}, p.hints)
	}
	open, _, _ := m.session.instance.Path()
	_, walks := m.session.setting("candidates") // Ants with a candidate list build whole tours, move by move.
	unexplained := 99 * one(open || !walks)
	return []hint{
		{"space", "pause", 1}, {".", "step", 7}, {"+ -", "speed", 2}, {"↑↓←→", "tune", 2}, {"1-4", "enlarge", 8}, {"s", "solver", 3},
		{"o", "open", 5}, {"m", "explain", 3 + unexplained}, {"f", "fork", max(5-unexplained, 3)}, {"c", "edit map", 6}, {"w", "write", 6}, {"L", "learn", 3},
	}
}

func (dashboard) draw(m *model, g plot.Grid, a arrangement) {
	for i, box := range a.panels {
		if !box.Empty() {
			g.Part(box).Copy(m.drawPanel(i+1, box.Size()))
		}
	}
	if m.session.instance.Fleet() != nil {
		drawRoutes(m.view(), g.Part(a.table))
	}
}
