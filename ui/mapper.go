package ui

import (
	"image"
	"iter"
	"math"
	"slices"

	"github.com/antscope/antscope/ui/internal/plot"
)

// A mapper draws cities and edges on a grid.
type mapper struct {
	view
	plot.Projection
	grid plot.Grid
}

func newMapper(v view, g plot.Grid) mapper {
	return mapper{v, v.viewport.Project(v.bounds, g.W, g.H), g}
}

// faint returns the spacing of the dots of a lesser layer, which without colour is all that tells it from the best tour.
func (m mapper) faint() int { return 1 + one(m.theme.colourless()) }

// edge draws the way between two cities, which on a map of the Earth may leave at one side and return at the other.
func (m mapper) edge(dots *plot.Dots, a, b, every int) {
	x0, y0 := m.Dot(m.X[a], m.Y[a])
	x1, y1 := m.Dot(m.X[b], m.Y[b])
	if across := m.X[b] - m.X[a]; m.Wrap > 0 && math.Abs(across) > m.Wrap/2 {
		shift := math.Copysign(m.Wrap*m.Scale, across)
		dots.Line(x0+shift, y0, x1, y1, every)
		x1 -= shift
	}
	dots.Line(x0, y0, x1, y1, every)
}

func (m mapper) tours(ink plot.Ink, every int, tours ...[]int) {
	dots := m.grid.Dots()
	for _, tour := range tours {
		for from, to := range m.edgesOf(tour) {
			m.edge(dots, from, to, every)
		}
	}
	dots.Draw(plot.Style{Ink: ink})
}

func (m mapper) edges(style plot.Style, every int, edges iter.Seq[[2]int]) {
	dots := m.grid.Dots()
	for edge := range edges {
		m.edge(dots, edge[0], edge[1], every)
	}
	dots.Draw(style)
}

// ring draws the band that an elastic net or a self-organising map deforms.
func (m mapper) ring(points [][2]float64) {
	dots := m.grid.Dots()
	for i, p := range points {
		next := points[(i+1)%len(points)]
		x0, y0 := m.Dot(p[0], p[1])
		x1, y1 := m.Dot(next[0], next[1])
		dots.Line(x0, y0, x1, y1, 1)
	}
	dots.Draw(plot.Style{Ink: inkAccent})
}

// trails draws pheromone in three strengths, by its share of the strongest
// trail's rise above the background. The weakest trails would only be clutter, and are left out.
func (m mapper) trails() {
	p := m.snapshot.Pheromone
	strongest := p.Background
	for _, t := range p.Trails {
		strongest = max(strongest, t.Level)
	}
	strengths := []struct {
		above float64
		ink   plot.Ink
		every int
		dots  *plot.Dots
	}{{0.1, inkTrailWeak, 3, m.grid.Dots()}, {0.3, inkTrail, 2, m.grid.Dots()}, {0.6, inkTrailStrong, m.faint(), m.grid.Dots()}}
	for _, t := range p.Trails {
		if m.layers.best && m.inTour(t.From, t.To) {
			continue
		}
		for i := len(strengths) - 1; i >= 0; i-- {
			if t.Level-p.Background > strengths[i].above*(strongest-p.Background) {
				m.edge(strengths[i].dots, t.From, t.To, strengths[i].every)
				break
			}
		}
	}
	for _, s := range strengths {
		s.dots.Draw(plot.Style{Ink: s.ink})
	}
}

// cities marks the cities in view, unless they are so many that the marks would hide the tour.
func (m mapper) cities() {
	visible := make([]int, 0, len(m.X))
	taken, hidden := make([]bool, m.grid.W*m.grid.H), 0
	for city := range m.X {
		if x, y := m.Cell(m.X[city], m.Y[city]); x >= 0 && x < m.grid.W && y >= 0 && y < m.grid.H {
			visible, hidden = append(visible, city), hidden+one(taken[y*m.grid.W+x])
			taken[y*m.grid.W+x] = true
		}
	}
	room := min(float64(m.grid.W), (m.bounds.MaxX-m.bounds.MinX)*m.Scale/2+3) * min(float64(m.grid.H), (m.bounds.MaxY-m.bounds.MinY)*m.Scale/4+3)
	crowded := float64(len(visible))*8 > room || hidden > 10 && 7*hidden > len(visible)
	if !crowded {
		for _, city := range visible {
			x, y := m.Cell(m.X[city], m.Y[city])
			m.grid.Put(x, y, '•', plot.Style{})
		}
	} else if !m.layers.best || m.snapshot.Tour == nil {
		dots := m.grid.Dots()
		for _, city := range visible {
			dots.Point(m.Dot(m.X[city], m.Y[city]))
		}
		dots.Draw(plot.Style{})
	}
	if m.layers.names && len(visible)*4 <= m.grid.W*m.grid.H {
		for _, city := range visible {
			m.name(city, crowded)
		}
	}
}

// name writes a city's name or number beside it, if there is a place where it hides nothing that matters.
func (m mapper) name(city int, crowded bool) {
	label := inkDim.In(m.label(city))
	x, y := m.Cell(m.X[city], m.Y[city])
	if ink, _ := m.grid.InkAt(x, y); ink == inkDim {
		return
	}
	width := m.grid.Width(label)
	centred := min(max(x-width/2, 0), m.grid.W-width)
	for _, at := range [][2]int{{x + 1, y}, {x - width, y}, {centred, y - 1}, {centred, y + 1}} {
		if m.free(plot.Box(at[0], at[1], width, 1), one(crowded)) && (at[1] == y || m.alone(x, at[0], at[1], width)) {
			m.grid.Text(at[0], at[1], label)
			m.grid.Put(x, y, '•', plot.Style{})
			return
		}
	}
}

// free reports whether a label's box hides no city and no best edge, and keeps its distance from other labels.
func (m mapper) free(box image.Rectangle, rowsApart int) bool {
	if !box.In(plot.Box(0, 0, m.grid.W, m.grid.H)) {
		return false
	}
	for y := box.Min.Y - rowsApart; y < box.Max.Y+rowsApart; y++ {
		for x := box.Min.X - 2; x < box.Max.X+2; x++ {
			ink, drawn := m.grid.InkAt(x, y)
			if drawn && (ink == inkDim || image.Pt(x, y).In(box) && (ink == inkText || ink == inkFresh || slices.Contains(seriesInks, ink))) {
				return false
			}
		}
	}
	return true
}

// alone reports whether the city in a column is the only one that a label above or below it could be taken to name.
func (m mapper) alone(column, x, y, width int) bool {
	for i := -1; i <= width; i++ {
		for row := y - 1; row <= y+1; row++ {
			if ink, drawn := m.grid.InkAt(x+i, row); drawn && ink == inkText && x+i != column {
				return false
			}
		}
	}
	return true
}
