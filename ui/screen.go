package ui

import (
	"image"

	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// The screen is the grid that a frame is put together on, and the panels as they were last drawn.
type screen struct {
	plot.Grid
	drawn  [4]drawnPanel
	rulers [4]ruler
}

type drawnPanel struct {
	inputs panelInputs
	grid   plot.Grid
}

// panelInputs is everything that a panel's picture depends on.
type panelInputs struct {
	snapshot        *solver.Snapshot
	atlas           *atlas
	bound           float64
	fresh, profiles int
	size            image.Point
	layers          layers
	viewport        plot.Viewport
}

func (s *screen) resize(w, h int, ascii bool) { *s = screen{Grid: plot.NewGrid(w, h, ascii)} }

// View implements [tea.Model].
func (m *model) View() string {
	g, a := m.screen.Grid, m.arrange()
	g.Clear()
	m.mode.draw(m, g, a)
	if m.lesson != nil {
		m.lesson.draw(g.Part(a.lesson))
	}
	if !a.parameters.Empty() {
		m.drawParameters(g.Part(a.parameters))
	}
	if m.dialog != nil {
		m.dialog.draw(m, g.Part(plot.Box(0, 1, g.W, g.H-2)))
	}
	m.drawHeader(g.Part(plot.Box(0, 0, g.W, 1)))
	if m.notice.Text != "" {
		m.notice.draw(g)
	} else if g.H > 1 {
		drawHints(g.Part(plot.Box(0, g.H-1, g.W, 1)), m.hints())
	}
	return g.Render(m.theme.begin)
}

// drawPanel returns a panel's picture, drawn anew only if what it shows has changed.
func (m *model) drawPanel(number int, size image.Point) plot.Grid {
	drawn := &m.screen.drawn[number-1]
	inputs := panelInputs{m.session.snapshot, m.session.atlas, m.bound.of(m.session.instance), len(m.session.fresh), len(m.session.profile), size, m.layers, m.viewport}
	if inputs == drawn.inputs {
		return drawn.grid
	}
	if size != drawn.inputs.size {
		drawn.grid = plot.NewGrid(size.X, size.Y, m.display.ASCII)
	}
	drawn.inputs = inputs
	m.screen.rulers[number-1] = m.panel(number).drawFramed(m.view(), drawn.grid, number)
	return drawn.grid
}

func (m *model) view() view { return m.viewOf(m.session) }

func (m *model) viewOf(s *session) view {
	return view{scene: s.scene, layers: m.layers, viewport: m.viewport, theme: m.theme, notation: m.display.Notation, bound: m.bound.of(s.instance)}
}

func (m *model) panel(number int) *panel { return panelFor(m.view(), number) }
