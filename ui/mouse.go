package ui

import (
	"image"
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"
)

// A drag is what the mouse is holding.
type drag struct {
	slider image.Rectangle // The chosen parameter's, or empty.
	onMap  bool
	last   image.Point
}

func (m *model) mouse(msg tea.MouseMsg) {
	at := image.Pt(msg.X, msg.Y)
	e, editing := m.mode.(*editor)
	switch {
	case m.dialog != nil:
		if wheel, ok := map[tea.MouseButton]tea.KeyType{tea.MouseButtonWheelUp: tea.KeyUp, tea.MouseButtonWheelDown: tea.KeyDown}[msg.Button]; ok {
			m.dialog.press(m, tea.KeyMsg{Type: wheel})
		}
	case msg.Button == tea.MouseButtonWheelUp:
		m.scroll(at, -1)
	case msg.Button == tea.MouseButtonWheelDown:
		m.scroll(at, 1)
	case editing && e.mouse(m, msg):
	case msg.Action == tea.MouseActionRelease:
		m.drag = drag{}
	case msg.Action == tea.MouseActionMotion:
		m.dragTo(at)
	case msg.Button == tea.MouseButtonLeft:
		m.click(at)
	}
}

func (m *model) scroll(at image.Point, way int) {
	a := m.arrange()
	for _, box := range m.tiles(a.panels[0]) {
		if inside := box.Inset(1); at.In(inside) && m.mode.refuses(m, "z") == "" {
			x, y := m.projection().At(at.X-inside.Min.X, at.Y-inside.Min.Y)
			m.viewport = m.viewport.Zoomed(m.session.bounds, -float64(way)/2, x, y)
		}
	}
	if at.In(a.parameters) {
		m.choose(way)
	}
}

// click takes hold of the map or a slider, chooses a side, rewinds to a point of a curve, or on a panel's title enlarges it.
func (m *model) click(at image.Point) {
	a := m.arrange()
	m.drag = drag{last: at, onMap: at.In(a.panels[0].Inset(1)) && m.mode.refuses(m, "z") == ""}
	for i, box := range a.panels {
		switch {
		case !at.In(box) || m.mode.refuses(m, "1") != "":
		case at.Y == box.Min.Y:
			m.enlarge(i)
		case i == 1 || i == 2:
			if iteration, on := m.screen.rulers[i].at(at.X - box.Min.X - 1); on {
				m.rewind(iteration)
			}
		default:
			m.chooseSide(m.stage.sides[max(slices.IndexFunc(m.tiles(box), at.In), 0)])
		}
	}
	inside := a.parameters.Inset(1)
	for _, row := range m.parameterRows(inside.Size()) {
		if !at.Sub(inside.Min).In(row.box) {
			continue
		}
		m.chosen = row.index
		if slider := row.slider.Add(inside.Min); at.In(slider) {
			m.drag.slider = slider
			m.dragTo(at)
		}
	}
}

func (m *model) dragTo(at image.Point) {
	if m.drag.onMap {
		m.panBy(m.drag.last.X-at.X, m.drag.last.Y-at.Y)
	} else if slider := m.drag.slider; slider.Dx() > 1 {
		if s, ok := m.chosenSetting(); ok {
			share := min(max(float64(at.X-slider.Min.X)/float64(slider.Dx()-1), 0), 1)
			m.setChosen(s.Parameter, math.Round((s.Min+share*(sliderEnd(s.Parameter)-s.Min))/s.Step)*s.Step)
		}
	}
	m.drag.last = at
}
