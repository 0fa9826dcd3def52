package panel

import (
	"image"
	"iter"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A Mapper draws cities and edges on a grid.
type Mapper struct {
	Input
	cells.Projection
	grid cells.Grid
}

// NewMapper returns a mapper that fits a run's map to a grid.
func NewMapper(v Input, g cells.Grid) Mapper {
	return Mapper{v, v.Viewport.Project(v.Bounds, g.W, g.H), g}
}

// faint returns the spacing of the dots of a lesser layer, which without colour is all that tells it from the best tour.
func (m Mapper) faint() int {
	if m.Theme.Colourless() {
		return 2
	}
	return 1
}

// Edge draws the way between two cities, which on a map of the Earth may leave at one side and return at the other.
func (m Mapper) Edge(dots *cells.Dots, a, b, every int) {
	x0, y0 := m.Dot(m.X[a], m.Y[a])
	x1, y1 := m.Dot(m.X[b], m.Y[b])
	if across := m.X[b] - m.X[a]; m.Wrap > 0 && math.Abs(across) > m.Wrap/2 {
		shift := math.Copysign(m.Wrap*m.Scale, across)
		dots.Line(x0+shift, y0, x1, y1, every)
		x1 -= shift
	}
	dots.Line(x0, y0, x1, y1, every)
}

func (m Mapper) tours(colour ink.Ink, every int, tours ...[]int) {
	dots := m.grid.Dots()
	for _, tour := range tours {
		for from, to := range m.edgesOf(tour) {
			m.Edge(dots, from, to, every)
		}
	}
	dots.Draw(ink.Style{Ink: colour})
}

func (m Mapper) edges(style ink.Style, every int, edges iter.Seq[[2]int]) {
	dots := m.grid.Dots()
	for edge := range edges {
		m.Edge(dots, edge[0], edge[1], every)
	}
	dots.Draw(style)
}

// ring draws the band that an elastic net or a self-organising map deforms.
func (m Mapper) ring(points [][2]float64) {
	dots := m.grid.Dots()
	for i, p := range points {
		next := points[(i+1)%len(points)]
		x0, y0 := m.Dot(p[0], p[1])
		x1, y1 := m.Dot(next[0], next[1])
		dots.Line(x0, y0, x1, y1, 1)
	}
	dots.Draw(ink.Style{Ink: ink.Accent})
}

// trails draws pheromone in three strengths, by its share of the strongest
// trail's rise above the background. The weakest trails would only be clutter, and are left out.
func (m Mapper) trails() {
	p := m.Snapshot.Pheromone
	strongest := p.Background
	for _, t := range p.Trails {
		strongest = max(strongest, t.Level)
	}
	strengths := []struct {
		above  float64
		colour ink.Ink
		every  int
		dots   *cells.Dots
	}{{0.1, ink.TrailWeak, 3, m.grid.Dots()}, {0.3, ink.Trail, 2, m.grid.Dots()}, {0.6, ink.TrailStrong, m.faint(), m.grid.Dots()}}
	for _, t := range p.Trails {
		if m.Layers.Best && m.inTour(t.From, t.To) {
			continue
		}
		for i := len(strengths) - 1; i >= 0; i-- {
			if t.Level-p.Background > strengths[i].above*(strongest-p.Background) {
				m.Edge(strengths[i].dots, t.From, t.To, strengths[i].every)
				break
			}
		}
	}
	for _, s := range strengths {
		s.dots.Draw(ink.Style{Ink: s.colour})
	}
}

// Cities marks the cities in view, unless they are so many that the marks would hide the tour.
func (m Mapper) Cities() {
	visible := make([]int, 0, len(m.X))
	taken, hidden := make([]bool, m.grid.W*m.grid.H), 0
	for city := range m.X {
		if x, y := m.Cell(m.X[city], m.Y[city]); x >= 0 && x < m.grid.W && y >= 0 && y < m.grid.H {
			if visible = append(visible, city); taken[y*m.grid.W+x] {
				hidden++
			}
			taken[y*m.grid.W+x] = true
		}
	}
	room := min(float64(m.grid.W), (m.Bounds.MaxX-m.Bounds.MinX)*m.Scale/2+3) * min(float64(m.grid.H), (m.Bounds.MaxY-m.Bounds.MinY)*m.Scale/4+3)
	crowded := float64(len(visible))*8 > room || hidden > 10 && 7*hidden > len(visible)
	if !crowded {
		for _, city := range visible {
			x, y := m.Cell(m.X[city], m.Y[city])
			m.grid.Put(x, y, '•', ink.Style{})
		}
	} else if !m.Layers.Best || m.Snapshot.Tour == nil {
		dots := m.grid.Dots()
		for _, city := range visible {
			dots.Point(m.Dot(m.X[city], m.Y[city]))
		}
		dots.Draw(ink.Style{})
	}
	if m.Layers.Names && len(visible)*4 <= m.grid.W*m.grid.H {
		for _, city := range visible {
			m.name(city, crowded)
		}
	}
}

// name writes a city's name or number beside it, if there is a place where it hides nothing that matters.
func (m Mapper) name(city int, crowded bool) {
	label := ink.Dim.In(m.Label(city))
	x, y := m.Cell(m.X[city], m.Y[city])
	if colour, _ := m.grid.InkAt(x, y); colour == ink.Dim {
		return
	}
	width := m.grid.Width(label)
	centred := min(max(x-width/2, 0), m.grid.W-width)
	for _, at := range [][2]int{{x + 1, y}, {x - width, y}, {centred, y - 1}, {centred, y + 1}} {
		if m.free(cells.Box(at[0], at[1], width, 1), crowded) && (at[1] == y || m.alone(x, at[0], at[1], width)) {
			m.grid.Text(at[0], at[1], label)
			m.grid.Put(x, y, '•', ink.Style{})
			return
		}
	}
}

// free reports whether a label's box hides no city and no best edge, and keeps its distance from other labels.
func (m Mapper) free(box image.Rectangle, crowded bool) bool {
	rowsApart := 0
	if crowded {
		rowsApart = 1
	}
	if !box.In(cells.Box(0, 0, m.grid.W, m.grid.H)) {
		return false
	}
	for y := box.Min.Y - rowsApart; y < box.Max.Y+rowsApart; y++ {
		for x := box.Min.X - 2; x < box.Max.X+2; x++ {
			colour, drawn := m.grid.InkAt(x, y)
			if drawn && (colour == ink.Dim || image.Pt(x, y).In(box) && (colour == ink.Plain || colour == ink.Fresh || slices.Contains(ink.AllSeries, colour))) {
				return false
			}
		}
	}
	return true
}

// alone reports whether the city in a column is the only one that a label above or below it could be taken to name.
func (m Mapper) alone(column, x, y, width int) bool {
	for i := -1; i <= width; i++ {
		for row := y - 1; row <= y+1; row++ {
			if colour, drawn := m.grid.InkAt(x+i, row); drawn && colour == ink.Plain && x+i != column {
				return false
			}
		}
	}
	return true
}
