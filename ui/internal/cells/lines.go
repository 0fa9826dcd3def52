package cells

import (
	"image"
	"math"
	"slices"
	"strings"

	"github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/canvas/graph"
	"github.com/NimbleMarkets/ntcharts/canvas/runes"
	"github.com/charmbracelet/lipgloss"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// lines draws a solid pen in blocks, or on a chart in box-drawing lines, and any other in braille.
// A cell has one colour, so each cell that a line touches takes that line's.
func (g Grid) lines(to picture.Projection, l picture.Lines, onChart bool) {
	style := ink.Style{Ink: l.Ink}
	switch {
	case len(l.Paths) == 0 || g.W == 0:
	case g.ASCII:
		g.segments(to, l.Paths, 2, 4, func(a, b canvas.Point) { g.stroke(a, b, l.Pen) })
	case onChart && l.Dashed:
		g.rules(to, l)
	case onChart && l.Solid && l.Width < 3 && g.H >= 7: // In fewer rows, the halves of blocks are needed.
		g.boxLines(to, l)
	case l.Solid:
		g.segments(to, l.Paths, 2, 2, func(a, b canvas.Point) {
			for _, p := range graph.GetLinePoints(a, b) {
				g.putQuarter(p.X, p.Y, style)
				if l.Width >= 8 { // As wide as it is high.
					g.putQuarter(p.X^1, p.Y, style)
				}
			}
		})
	default:
		g.braille(to, l)
	}
}

// segments calls draw with the ends of each piece of some paths that is on the grid, in so many dots to a cell.
func (g Grid) segments(to picture.Projection, paths [][]picture.Point, across, down float64, draw func(a, b canvas.Point)) {
	whole := picture.Bounds{MaxX: float64(g.W) - 1e-6, MaxY: float64(g.H) - 1e-6}
	dot := func(p picture.Point) canvas.Point { return canvas.Point{X: int(across * p.X), Y: int(down * p.Y)} }
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			if a, b, visible := whole.Clip(to.Place(path[i-1]), to.Place(path[i])); visible {
				draw(dot(a), dot(b))
			}
		}
	}
}

func (g Grid) braille(to picture.Projection, l picture.Lines) {
	dots := graph.NewBrailleGrid(g.W, g.H, 0, 1, 0, 1)
	every := 1
	if l.Dashed {
		every = 3
	}
	g.segments(to, l.Paths, 2, 4, func(a, b canvas.Point) {
		if dx, dy := a.X-b.X, a.Y-b.Y; dx*dx+dy*dy <= 2 { // Most edges of a large tour.
			dots.Set(a)
			dots.Set(b)
			return
		}
		for i, p := range graph.GetLinePoints(a, b) {
			if i%every == 0 {
				dots.Set(p)
			}
		}
	})
	for y, row := range dots.BraillePatterns() {
		for x, pattern := range row {
			if pattern != runes.BrailleBlockOffset {
				g.Put(x, y, pattern, ink.Style{Ink: l.Ink})
			}
		}
	}
}

// quarters holds the block for each set of a cell's quarters: 1 is the top left, 2 the top right, 4 and 8 those below.
var quarters = []rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")

// putQuarter fills a quarter of a cell, and keeps those that other lines have filled.
func (g Grid) putQuarter(x, y int, style ink.Style) {
	filled := 0
	if c := g.Row(y / 2)[x/2]; !isArea(c.Style.Ink) {
		filled = max(slices.Index(quarters, c.Char), 0)
	}
	g.Put(x/2, y/2, quarters[filled|1<<(x%2+y%2*2)], style)
}

// solidAt returns the ink of the solid line that runs through a cell, if one does.
func (g Grid) solidAt(at image.Point) (line ink.Ink, found bool) {
	if !g.holds(at.X, at.Y) {
		return line, false
	}
	c := g.Row(at.Y)[at.X]
	return c.Style.Ink, c.Style.Reverse || slices.Contains(quarters[1:], c.Char) && !isArea(c.Style.Ink)
}

// rules draws dashed lines that run straight across or up a chart.
func (g Grid) rules(to picture.Projection, l picture.Lines) {
	g.segments(to, l.Paths, 1, 1, func(a, b canvas.Point) {
		char := '╌'
		if a.X == b.X && a.Y != b.Y {
			char = '┊'
		}
		for _, p := range graph.GetLinePoints(a, b) {
			g.Put(p.X, p.Y, char, ink.Style{Ink: l.Ink})
		}
	})
}

// boxLines draws a curve as ntcharts' line charts do, with a rounded corner at each rise and fall.
func (g Grid) boxLines(to picture.Projection, l picture.Lines) {
	drawn := canvas.New(g.W, g.H)
	for _, path := range l.Paths {
		var last *canvas.Point
		for i, at := range path {
			cell := to.Cell(at)
			if i+1 < len(path) && to.Cell(path[i+1]).X == cell.X {
				continue // A column shows where the curve leaves it.
			}
			next := canvas.Point{X: min(max(cell.X, 0), g.W), Y: min(max(cell.Y, -1), g.H)}
			if last == nil {
				graph.DrawLineRune(&drawn, next, runes.LineHorizontal, runes.ArcLineStyle, lipgloss.Style{})
				last = &next
			}
			for from := *last; from.X < next.X; {
				step := canvas.Point{X: from.X + 1, Y: from.Y + (next.Y-from.Y)/(next.X-from.X)}
				graph.DrawLineSequenceLeftToRight(&drawn, from, step, runes.ArcLineStyle, lipgloss.Style{})
				from = step
			}
			last = &next
		}
	}
	g.copyCanvas(&drawn, func(int) ink.Style { return ink.Style{Ink: l.Ink, Bold: true} })
}

// copyCanvas takes the characters of one of ntcharts' canvases, in a style for each column.
func (g Grid) copyCanvas(from *canvas.Model, style func(x int) ink.Style) {
	for y := range min(g.H, from.Height()) {
		for x := range min(g.W, from.Width()) {
			char := from.Cell(canvas.Point{X: x, Y: y}).Rune
			if g.ASCII && strings.ContainsRune("▄▅▆▇▉▊▋▌", char) { // Bars are whole cells or nothing.
				char = '█'
			} else if g.ASCII && strings.ContainsRune("▁▂▃▍▎▏", char) {
				continue
			}
			if char != runes.Null && char != ' ' {
				g.Put(x, y, char, style(x))
			}
		}
	}
}

// stroke draws a line in ASCII, a cell at a time, with the character that best follows its slope.
func (g Grid) stroke(a, b canvas.Point, pen picture.Pen) {
	dx := float64(b.X - a.X)
	dy := float64(b.Y - a.Y)
	every := 1
	if pen.Dashed {
		every = 2
	}
	steps := max(math.Abs(float64(b.X/2-a.X/2)), math.Abs(float64(b.Y/4-a.Y/4)))
	for i := 0; i <= int(steps); i += every {
		t := float64(i) / max(steps, 1)
		x := int(float64(a.X) + t*dx + 0.5)
		y := int(float64(a.Y) + t*dy + 0.5)
		char := rune("'--."[y%4])
		switch {
		case pen.Dashed || a == b:
			char = '.'
		case math.Abs(dy) > 3*math.Abs(dx):
			char = '|'
		case math.Abs(dy) < 0.8*math.Abs(dx):
		case dx*dy > 0:
			char = '\\'
		default:
			char = '/'
		}
		g.Put(x/2, y/4, char, ink.Style{Ink: pen.Ink, Bold: pen.Solid})
	}
}
