package board

import (
	"image"
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/message"
)

// Mouse zooms with the wheel and drags the map. A click names a city, chooses a configuration,
// rewinds to a point of a curve, or on a panel's title enlarges it.
func (m *Model) Mouse(msg tea.MouseMsg) message.Msg {
	switch at := image.Pt(msg.X, msg.Y); {
	case msg.Button == tea.MouseButtonWheelUp:
		return m.zoomAt(at, 0.5)
	case msg.Button == tea.MouseButtonWheelDown:
		return m.zoomAt(at, -0.5)
	case msg.Action == tea.MouseActionRelease:
		clicked := m.held != nil && !m.dragged
		m.held = nil
		if clicked {
			return m.nameCity(at)
		}
	case msg.Action == tea.MouseActionMotion && m.held != nil:
		m.dragged = m.dragged || at != *m.held
		by := m.held.Sub(at)
		m.held = &at
		return m.panBy(by)
	case msg.Action == tea.MouseActionPress && msg.Button == tea.MouseButtonLeft:
		return m.click(at)
	}
	return nil
}

func (m *Model) zoomAt(at image.Point, doublings float64) message.Msg {
	for _, box := range m.Tiles(m.placed.Tour) {
		if inside := m.mapIn(box); at.In(inside) {
			point := m.Projection(m.Run().Bounds).InCell(at.Sub(inside.Min))
			return Frame{Viewport: m.look.Viewport.Zoomed(m.Run().Bounds, doublings, point.X, point.Y)}
		}
	}
	return nil
}

func (m *Model) click(at image.Point) message.Msg {
	m.held = nil
	m.dragged = false
	if at.In(m.placed.Tour.Inset(1)) {
		m.held = &at
	}
	for number := Tour; number <= Pheromone; number++ {
		switch box := *m.placed.box(number); {
		case !at.In(box):
		case at.Y == box.Min.Y:
			return m.enlarge(number)
		case number == Convergence || number == NATS:
			return m.rewindTo(m.drawn[place{number: number}], at.Sub(box.Inset(1).Min))
		default:
			return live.Choose{Index: max(slices.IndexFunc(m.Tiles(box), at.In), 0)}
		}
	}
	return nil
}

// rewindTo asks for the iteration that a cell of a chart stands for, if it stands for one.
func (m *Model) rewindTo(chart *drawnPanel, cell image.Point) message.Msg {
	if chart == nil || chart.Drawing.Ticks == nil {
		return nil
	}
	iterationsPerUnit := chart.Picture.Axes.Iterations
	if iterationsPerUnit == 0 || cell.X < chart.Drawing.Plot.Min.X {
		return nil
	}
	iteration := chart.Drawing.InCell(cell).X * iterationsPerUnit
	return controls.Rewind{Iteration: int(math.Round(iteration))}
}
