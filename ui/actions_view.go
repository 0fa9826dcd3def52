package ui

import (
	"image"
	"slices"

	"github.com/antscope/antscope/ui/internal/plot"
)

// layers are the switches that say what the panels show.
type layers struct {
	best, trails, ants, optimal, names, raised, clusters bool // On the map.
	gap, branching, fileOrder, attraction                bool // In the other panels.
}

// A lack says why a layer cannot be shown for a run, or is "" if it can.
type lack func(s *scene) string

func lacking(is bool, why string) string {
	if is {
		return why
	}
	return ""
}

func lacksNothing(*scene) string { return "" }

func lacksPheromone(s *scene) string {
	return lacking(s.snapshot.Pheromone == nil, s.snapshot.Algorithm.Name+" has no pheromone.")
}

func lacksOptimum(s *scene) string {
	_, known := s.instance.Optimum()
	return lacking(!known, "The optimum of "+s.instance.Name()+" is not known.")
}

func lacksOptimalTour(s *scene) string {
	return lacking(s.optimal == nil, "No optimal tour: it is read from a .opt.tour file beside the instance.")
}

func lacksClusters(s *scene) string {
	return lacking(s.hulls == nil, s.instance.Name()+" has no clusters. --clusters K makes some.")
}

func lacksBoost(s *scene) string {
	_, has := s.setting("delta")
	return lacking(!has, s.snapshot.Algorithm.Name+" never raises η. Press s and choose ehf.")
}

func lacksWear(s *scene) string {
	return lacking(!s.wearsTrails(), "Attraction changes within an iteration only for acs and its descendants.")
}

func (m *model) toggle(name string, layer *bool, lacks lack) {
	s := m.session
	if why := lacks(s.scene); why != "" {
		m.say("%s", why)
		return
	}
	*layer = !*layer
	m.say("%s: %s", []string{"Off", "On"}[one(*layer)], name)
	s.stale = true
}

func (m *model) enlarge(which int) {
	switch number := which + 1; {
	case number == m.enlarged:
		m.enlarged = 0
	case m.panel(number) == nil:
		m.say("%s has no panel %d.", m.session.snapshot.Algorithm.Name, number)
	default:
		m.enlarged = number
	}
}

func (m *model) back() {
	switch {
	case m.enlarged > 0:
		m.enlarged = 0
	case m.lesson != nil:
		m.closeLesson()
		m.say("The lesson is closed, and its run is yours. L opens the lessons.")
	default:
		m.mode.leave(m)
	}
}

func (m *model) fitMap() { m.viewport = plot.Viewport{} }

func (m *model) zoom(way int) {
	x, y := m.viewport.Centre(m.session.bounds)
	m.viewport = m.viewport.Zoomed(m.session.bounds, float64(way)/2, x, y)
}

// pan moves the view left, right, up or down.
func (m *model) pan(which int) {
	if m.viewport.Zoom == 0 {
		m.say("The whole map is in view. Press z to zoom in.")
	}
	cells := [4][2]int{{-6, 0}, {6, 0}, {0, -3}, {0, 3}}[which]
	m.panBy(cells[0], cells[1])
}

func (m *model) panBy(columns, rows int) {
	if m.viewport.Zoom > 0 {
		scale := m.projection().Scale
		m.viewport = m.viewport.Moved(m.session.bounds, float64(2*columns)/scale, -float64(4*rows)/scale)
	}
}

// projection returns how the map is drawn in its panel.
func (m *model) projection() plot.Projection {
	inside := m.mapBox().Inset(1)
	return m.viewport.Project(m.session.bounds, inside.Dx(), inside.Dy())
}

// mapBox returns where the chosen run's map is.
func (m *model) mapBox() image.Rectangle {
	return m.tiles(m.arrange().panels[0])[slices.Index(m.stage.sides, m.session)]
}
