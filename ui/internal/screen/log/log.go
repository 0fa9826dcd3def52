// Package log is the screen with all that is kept of the log of a user's program.
package log

import (
	"image"
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/logview"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

type request struct{ screen.Opening }

// Entry opens the log of the chosen run, or else of the first that has one.
var Entry = screen.Entry{
	Key:   keymap.View.Send(logview.Key, "your program's log", request{}, logview.Key),
	Needs: screen.AnyRuns,
	Open:  open,
}

func open(env *screen.Env, msg message.Msg) message.Msg {
	if _, asked := msg.(request); !asked {
		return nil
	}
	for _, s := range append([]*live.Configuration{env.Runs.Chosen()}, env.Runs.Configurations()...) {
		if s.Log() != nil {
			return screen.Show(&model{Env: env, log: s.Log()})
		}
	}
	return message.Say("Only a program of your own has a log: see `antscope starter`.")
}

type model struct {
	*screen.Env
	log    *program.Log
	inside cells.Grid // Only its size and its abilities.

	held []ink.Span // The rows as they were when the user scrolled back, or nil while the end is followed.
	top  int
}

func (m *model) SetSize(width, height int) {
	if m.inside.W != width-2 {
		m.held = nil
	}
	m.inside = cells.Grid{Abilities: m.Board.Abilities()}
	m.inside.W = max(width-2, 1)
	m.inside.H = max(height-2, 1)
	m.Board.Place(board.Layout{})
	m.Sliders.Place(image.Rectangle{})
}

func (*model) ID() screen.ID { return "log" }

func (*model) Update(message.Msg) message.Msg { return nil }

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	switch msg.Button {
	case tea.MouseButtonWheelUp:
		return m.scroll(-3)
	case tea.MouseButtonWheelDown:
		return m.scroll(3)
	default:
		return nil
	}
}

func (m *model) scroll(by int) message.Msg {
	if m.held == nil {
		lines := m.log.Last(math.MaxInt)
		isKept := func(warning program.Line) bool { return slices.Contains(lines, warning) }
		older := slices.DeleteFunc(m.log.Warnings(), isKept)
		m.held = logview.Rows(m.inside, append(older, lines...)...)
		m.top = len(m.held) - m.inside.H
	}
	m.top = max(m.top+by, 0)
	if m.top >= len(m.held)-m.inside.H {
		m.held = nil
	}
	return nil
}

func (m *model) View(g cells.Grid) {
	if m.held == nil {
		logview.Draw(g, m.log, logview.Latest(g.Inside(), m.log))
	} else {
		logview.Draw(g, m.log, m.held[m.top:min(m.top+m.inside.H, len(m.held))])
	}
}

func (m *model) Header(g cells.Grid) { m.RunHeader(g, m.Status()) }

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "The log"
	by := func(rows int) func(way int) message.Msg {
		return func(way int) message.Msg { return m.scroll(way * rows) }
	}
	return keymap.Map{
		group.TwoWays("↑ ↓ k j", "scroll", by(1), "up", "down", "k", "j"),
		group.TwoWays("pgup pgdown", "by a page", by(m.inside.H), "pgup", "pgdown"),
		group.TwoWays("home end", "to its start, end", by(math.MaxInt32/2), "home", "end"),
		group.Send(logview.Key+" esc", "go back", screen.Home{}, logview.Key, "esc"),
		controls.Pause(m.Runs), controls.Step, controls.Restart,
	}
}

func (*model) Elsewhere() string { return "Esc leads back from the log." }

func (m *model) Hints() []keymap.Hint {
	hints := []keymap.Hint{
		keymap.Hinted("esc", "back", 0),
		keymap.Hinted("↑↓", "scroll", 1),
		m.PauseHint(2),
		keymap.Hinted("n", "restart", 3),
	}
	if m.held != nil {
		hints = slices.Insert(hints, 2, keymap.Hinted("end", "follow", 1))
	}
	return hints
}
