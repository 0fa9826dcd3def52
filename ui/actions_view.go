package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/plot"
)

// layers are the switches that say what the panels show.
type layers struct {
	best, trails, ants, optimal, names bool // On the map.
	gap, branching, fileOrder          bool // In the other panels.
}

func (m *model) toggle(name string, layer *bool) {
	s := m.session
	_, known := s.Instance.Optimum()
	switch {
	case layer == &m.layers.optimal && s.optimal == nil:
		m.say("No optimal tour: it is read from a .opt.tour file beside the instance.")
	case layer == &m.layers.gap && !known:
		m.say("No gap: the optimum of %s is not known.", s.Instance.Name())
	case (layer == &m.layers.trails || layer == &m.layers.branching || layer == &m.layers.fileOrder) && s.snapshot.Pheromone == nil:
		m.say("%s has no pheromone.", s.snapshot.Algorithm.Name)
	case *layer:
		*layer = false
		m.say("Off: %s", name)
	default:
		*layer = true
		m.say("On: %s", name)
	}
}

func (m *model) enlarge(which int) tea.Cmd {
	switch number := which + 1; {
	case number == m.enlarged:
		m.enlarged = 0
	case m.panel(number) == nil:
		m.say("%s has no panel %d.", m.session.snapshot.Algorithm.Name, number)
	default:
		m.enlarged = number
	}
	return nil
}

func (m *model) back() {
	if m.enlarged == 0 {
		m.fitMap()
	}
	m.enlarged = 0
}

func (m *model) fitMap() { m.viewport = plot.Viewport{} }

func (m *model) zoom(way int) {
	x, y := m.viewport.Centre(m.session.bounds)
	m.viewport = m.viewport.Zoomed(m.session.bounds, float64(way)/2, x, y)
}

// pan moves the view left, right, up or down.
func (m *model) pan(which int) tea.Cmd {
	if m.viewport.Zoom == 0 {
		m.say("The whole map is in view. Press z to zoom in.")
	}
	cells := [4][2]int{{-6, 0}, {6, 0}, {0, -3}, {0, 3}}[which]
	m.panBy(cells[0], cells[1])
	return nil
}

func (m *model) panBy(columns, rows int) {
	if m.viewport.Zoom > 0 {
		scale := m.projection().Scale
		m.viewport = m.viewport.Moved(m.session.bounds, float64(2*columns)/scale, -float64(4*rows)/scale)
	}
}

// projection returns how the map is drawn in its panel.
func (m *model) projection() plot.Projection {
	inside := m.arrange().panels[0].Inset(1)
	return m.viewport.Project(m.session.bounds, inside.Dx(), inside.Dy())
}
