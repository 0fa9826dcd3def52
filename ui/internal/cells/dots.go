package cells

import (
	"math"

	"github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/canvas/graph"
	"github.com/NimbleMarkets/ntcharts/canvas/runes"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Dots is a layer of braille dots in one colour: two across and four down in
// each cell, which makes them about square. The origin is at the top left.
type Dots struct {
	grid    Grid
	braille *graph.BrailleGrid // Made on first use, as many layers stay empty.
	strokes []rune             // In its place, on an ASCII grid.
}

// Dots returns an empty layer that covers the grid.
func (g Grid) Dots() *Dots { return &Dots{grid: g} }

func (d *Dots) set(p canvas.Point) {
	if d.braille == nil {
		d.braille = graph.NewBrailleGrid(d.grid.W, d.grid.H, 0, 1, 0, 1)
	}
	d.braille.Set(p)
}

// Point sets one dot.
func (d *Dots) Point(x, y float64) { d.Line(x, y, x, y, 1) }

// Line sets one dot in every so many along a line. Any part outside the layer,
// and any line that is not finite, is left out.
func (d *Dots) Line(x0, y0, x1, y1 float64, every int) {
	enter, leave := clip(0, 1, x0, x1-x0, float64(2*d.grid.W-1))
	enter, leave = clip(enter, leave, y0, y1-y0, float64(4*d.grid.H-1))
	if d.grid.W*d.grid.H == 0 || !(enter <= leave) || math.IsNaN(0*(x0+y0+x1+y1)) {
		return
	}
	at := func(t float64) canvas.Point {
		return canvas.Point{
			X: min(max(int(x0+t*(x1-x0)+0.5), 0), 2*d.grid.W-1),
			Y: min(max(int(y0+t*(y1-y0)+0.5), 0), 4*d.grid.H-1),
		}
	}
	a, b := at(enter), at(leave)
	if d.grid.ASCII {
		d.stroke(a, b, every)
		return
	}
	if dx, dy := a.X-b.X, a.Y-b.Y; dx*dx+dy*dy <= 2 { // Most edges of a large tour.
		d.set(a)
		d.set(b)
		return
	}
	for i, p := range graph.GetLinePoints(a, b) {
		if i%every == 0 {
			d.set(p)
		}
	}
}

// clip narrows a range of t to where start + t·delta rounds to between 0 and limit.
func clip(enter, leave, start, delta, limit float64) (float64, float64) {
	const low = -0.5
	high := limit + 0.5
	if start >= low && start <= high && start+delta >= low && start+delta <= high {
		return enter, leave
	}
	if delta == 0 {
		return 1, 0
	}
	a, b := (low-start)/delta, (high-start)/delta
	return max(enter, min(a, b)), min(leave, max(a, b))
}

// Draw puts the layer on its grid. A cell has one colour, so each cell that the
// layer touches is replaced, and no dot is ever shown in another layer's colour.
func (d *Dots) Draw(style ink.Style) {
	for i, char := range d.strokes {
		if char != 0 {
			d.grid.Put(i%d.grid.W, i/d.grid.W, char, style)
		}
	}
	if d.braille == nil {
		return
	}
	for y, row := range d.braille.BraillePatterns() {
		for x, pattern := range row {
			if pattern != runes.BrailleBlockOffset {
				d.grid.Put(x, y, pattern, style)
			}
		}
	}
}

// stroke draws a line in ASCII, a cell at a time, with the character that best follows its slope.
func (d *Dots) stroke(a, b canvas.Point, every int) {
	if d.strokes == nil {
		d.strokes = make([]rune, d.grid.W*d.grid.H)
	}
	dx, dy := float64(b.X-a.X), float64(b.Y-a.Y)
	steps := max(math.Abs(float64(b.X/2-a.X/2)), math.Abs(float64(b.Y/4-a.Y/4)))
	for i := 0; i <= int(steps); i += every {
		t := float64(i) / max(steps, 1)
		x, y := int(float64(a.X)+t*dx+0.5), int(float64(a.Y)+t*dy+0.5)
		char := rune("'--."[y%4])
		switch {
		case every > 1 || a == b:
			char = '.'
		case math.Abs(dy) > 3*math.Abs(dx):
			char = '|'
		case math.Abs(dy) < 0.8*math.Abs(dx):
		case dx*dy > 0:
			char = '\\'
		default:
			char = '/'
		}
		d.strokes[y/4*d.grid.W+x/2] = char
	}
}
