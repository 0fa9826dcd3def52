// Package dashboard is the screen with all the panels of one run.
package dashboard

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry opens the dashboard whenever the stage comes to hold a single run.
var Entry = screen.Entry{Open: func(env *screen.Env, msg message.Msg) message.Msg {
	switch msg.(type) {
	case live.Replaced, screen.Home:
		if env.Runs.Single() {
			return screen.Show(New(env))
		}
	}
	return nil
}}

type model struct {
	*screen.Env
	routes, figures, log image.Rectangle
}

// New returns the dashboard.
func New(env *screen.Env) screen.Screen { return &model{Env: env} }

func (*model) ID() screen.ID { return "dashboard" }

func (*model) Update(message.Msg) message.Msg { return nil }

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	return message.Sequence{m.Board.Mouse(msg), m.Sliders.Mouse(msg)}
}

func (m *model) View(g cells.Grid) {
	for number := 1; number <= 4; number++ {
		m.Board.Draw(g, number)
	}
	if !m.routes.Empty() {
		m.drawRoutes(g.Part(m.routes))
	}
	m.drawFigures(g.Part(m.figures))
	m.drawLog(g)
	m.Sliders.View(g)
}

func (m *model) Header(g cells.Grid) { m.RunHeader(g, m.Status()) }

func (m *model) Keys() keymap.Map {
	var slowest message.Msg
	if m.Runs.Algorithm().Pheromone {
		slowest = screen.Explain{Move: 1, Play: true}
	}
	return slices.Concat(m.refusedKeys(), m.Board.Steering(), m.Sliders.Keys(), keymap.Map{
		controls.Wipe, controls.Pause(m.Runs), controls.Step, controls.StepBack, controls.Pace(m.Runs, m.Runs, slowest),
		controls.Restart, controls.Solver(m.Runs), m.OpenKey(),
	}, m.EntryKeys(screen.OneRun), keymap.Map{
		m.WriteKey(report.Record.Extension),
		m.Board.EnlargeKeys(), m.Board.Back(keymap.View, "go back", func() message.Msg { return board.Frame{} }),
	}, m.Board.Keys())
}

// IsBase implements [screen.Base].
func (*model) IsBase() {}

func (*model) Elsewhere() string { return "" }

// panelHints holds the keys of each panel, for when it is full screen.
var panelHints = map[*panel.Panel][]keymap.Hint{
	panel.Tour: {
		hint("z Z", "zoom", 1), hint("←→↑↓", "pan", 2), hint("t", "trails", 2), hint("i", "ants", 2),
		hint("v", "names", 3), hint("O", "optimal", 5), hint("T", "best tour", 6),
	},
	panel.Convergence: {hint("g", "gap or length", 1)},
	panel.NATS:        {hint("y", "branching", 1), hint("p", "attraction", 2)},
	panel.Attraction:  {hint("p", "back to nATS", 1), hint(".", "step", 2)},
	panel.Pheromone:   {hint("d", "tour or file order", 1), hint("x", "wipe", 2)},
}

var hint = keymap.Hinted

func (m *model) Hints() []keymap.Hint {
	if p := m.Board.Panel(m.Board.Enlarged()); p != nil {
		return append([]keymap.Hint{hint("esc", "back", 0), m.PauseHint(1), hint("+ -", "speed", 4)}, panelHints[p]...)
	}
	if hints := m.programHints(); hints != nil {
		return hints
	}
	explore := []keymap.Hint{hint("f", "fork", 3)}
	if m.Runs.Algorithm().Explains(m.Board.Run().Instance) {
		explore = []keymap.Hint{hint("m", "explain", 3), hint("f", "fork", 5)}
	}
	return slices.Concat(m.ClockHints(),
		[]keymap.Hint{hint("↑↓←→", "tune", 2), hint("1-4", "enlarge", 8), hint("s", "solver", 3), hint("o", "open", 5)},
		explore, []keymap.Hint{hint("S", "seeds", 7), hint("H", "heat map", 7), hint("c", "edit map", 6), hint("w", "write", 6), hint("L", "learn", 3)})
}
