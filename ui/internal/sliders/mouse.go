package sliders

import (
	"image"
	"math"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
)

// Mouse chooses a parameter with the wheel or a click, and drags its slider.
func (m *Model) Mouse(msg tea.MouseMsg) message.Msg {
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
		return m.click(at)
	}
	return nil
}

// click on the title shows all the parameters or the few. On a parameter it chooses that one, and takes
// hold of its slider. A parameter that has words for values takes the next at each further click.
func (m *Model) click(at image.Point) message.Msg {
	m.held = image.Rectangle{}
	if at.In(m.box) && at.Y == m.box.Min.Y {
		return m.toggleAll()
	}
	inside := m.box.Inset(1)
	for _, l := range m.lines(inside.Size()) {
		if !at.In(l.box.Add(inside.Min)) {
			continue
		}
		again := m.chosen == l.index
		m.chosen = l.index
		s := m.simulation.Settings()[l.index]
		if s.Choices != nil && again {
			next := (int(s.Value) + 1) % len(s.Choices)
			return m.set(s.Parameter, float64(next))
		}
		if slider := l.slider.Add(inside.Min); s.Choices == nil && at.In(slider) {
			m.held = slider
		}
	}
	return m.dragTo(at.X)
}

// dragTo moves the slider that the mouse holds to a column.
func (m *Model) dragTo(x int) message.Msg {
	if m.held.Dx() < leastSlider {
		return nil
	}
	share := min(max(float64(x-m.held.Min.X)/float64(m.held.Dx()-1), 0), 1)
	return m.withChosen(func(s solver.Setting) message.Msg {
		value := s.Min + share*(sliderEnd(s.Parameter)-s.Min)
		return m.setNear(s.Parameter, math.Round(value/s.Step)*s.Step)
	})
}
