package sliders

import (
	"image"
	"math"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/solver"
)

// Mouse chooses a parameter with the wheel or a click, and drags its slider.
func (m *Model) Mouse(msg tea.MouseMsg) tea.Msg {
	switch at := image.Pt(msg.X, msg.Y); {
	case msg.Button == tea.MouseButtonWheelUp && at.In(m.box):
		return m.choose(-1)
	case msg.Button == tea.MouseButtonWheelDown && at.In(m.box):
		return m.choose(1)
	case msg.Action == tea.MouseActionRelease:
		m.held = image.Rectangle{}
	case msg.Action == tea.MouseActionMotion:
		return m.dragTo(at.X)
	case msg.Button == tea.MouseButtonLeft:
		m.grab(at)
		return m.dragTo(at.X)
	}
	return nil
}

func (m *Model) grab(at image.Point) {
	inside := m.box.Inset(1)
	m.held = image.Rectangle{}
	for _, row := range m.rows(inside.Size()) {
		if at.In(row.box.Add(inside.Min)) {
			m.chosen = row.index
		}
		if slider := row.slider.Add(inside.Min); at.In(slider) {
			m.held = slider
		}
	}
}

func (m *Model) dragTo(x int) tea.Msg {
	if m.held.Dx() < 2 {
		return nil
	}
	share := min(max(float64(x-m.held.Min.X)/float64(m.held.Dx()-1), 0), 1)
	return m.withChosen(func(s solver.Setting) tea.Msg {
		return m.setNear(s.Parameter, math.Round((s.Min+share*(sliderEnd(s.Parameter)-s.Min))/s.Step)*s.Step)
	})
}
