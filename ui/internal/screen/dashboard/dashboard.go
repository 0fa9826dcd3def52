// Package dashboard is the screen with all the panels of one run.
package dashboard

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry opens the dashboard whenever a single run comes on show.
var Entry = screen.Entry{Open: open}

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg.(type) {
	case live.Replaced, screen.Home:
		if env.Runs.Single() {
			return screen.Show(New(env))
		}
	}
	return nil
}

type model struct {
	*screen.Env
	routes, figures, log image.Rectangle
}

// New returns the dashboard.
func New(env *screen.Env) screen.Screen { return &model{Env: env} }

func (*model) ID() screen.ID { return "dashboard" }

// IsBase implements [screen.Base].
func (*model) IsBase() {}

func (*model) Update(message.Msg) message.Msg { return nil }

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	return message.Sequence{m.Board.Mouse(msg), m.Sliders.Mouse(msg)}
}

func (m *model) View(g cells.Grid) {
	for number := board.Tour; number <= board.Pheromone; number++ {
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
