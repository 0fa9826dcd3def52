package cells

import (
	"math"

	"github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/canvas/graph"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// widePen is the least width of a pen that is two dots wide. On a map of many points none is, as lines would merge.
const widePen = 8

// lines draws lines one dot wide: a solid pen in blocks where there is room, and any other in braille.
func (p *painter) lines(l picture.Lines) {
	switch {
	case len(l.Paths) == 0:
	case p.ASCII:
		p.segments(l.Paths, dotsAcross, 4, func(a, b canvas.Point) { p.asciiLine(a, b, l.Pen) })
	case p.onChart && isUpright(l):
		p.upright(l)
	case p.boxLines && l.Solid:
		p.boxLine(l)
	default:
		set := p.setFor(l.Pen)
		p.segments(l.Paths, dotsAcross, set.rows, func(a, b canvas.Point) {
			p.trace(a, b, set, l.Pen)
			if !l.Solid && !p.onChart { // Each line is then checked for room by itself.
				p.flush(set, l.Pen)
			}
		})
		p.flush(set, l.Pen)
	}
}

// segments calls draw with the ends of each piece of some paths that is on the grid, in so many dots to a cell.
func (p *painter) segments(paths [][]picture.Point, across, down int, draw func(a, b canvas.Point)) {
	whole := picture.Bounds{MaxX: float64(p.W) - 1e-6, MaxY: float64(p.H) - 1e-6}
	dot := func(at picture.Point) canvas.Point {
		return canvas.Point{X: int(float64(across) * at.X), Y: int(float64(down) * at.Y)}
	}
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			from := p.endAt(path[i-1], path[i])
			to := p.endAt(path[i], path[i-1])
			if a, b, visible := whole.Clip(from, to); visible {
				draw(dot(a), dot(b))
			}
		}
	}
}

// endAt returns where a line ends. A disc is drawn in the middle of its cell, so a line to one
// ends there too, on the side of its other end.
func (p *painter) endAt(end, other picture.Point) picture.Point {
	place := p.to.Place(end)
	if !p.discs[end] {
		return place
	}
	return picture.Point{
		X: math.Floor(place.X) + 0.5 + math.Copysign(0.01, other.X-end.X),
		Y: math.Floor(place.Y) + 0.49,
	}
}

// trace notes the dots of a line as pending.
func (p *painter) trace(a, b canvas.Point, set *dotSet, pen picture.Pen) {
	dots := []canvas.Point{a, b}
	dx := a.X - b.X
	dy := a.Y - b.Y
	if dx*dx+dy*dy > 2 { // Most edges of a large tour are shorter.
		dots = graph.GetLinePoints(a, b)
	}
	isWide := pen.Solid && pen.Width >= widePen && p.spacing == 0
	for i, dot := range dots {
		if pen.Dashed && i%4 >= 2 {
			continue
		}
		p.note(dot, set)
		if isWide {
			p.note(canvas.Point{X: dot.X ^ 1, Y: dot.Y}, set) // The other dot of that row of the cell.
		}
	}
}

func (p *painter) note(dot canvas.Point, set *dotSet) {
	cell := dot.Y/set.rows*p.W + dot.X/dotsAcross
	if p.pending[cell] == 0 {
		p.touched = append(p.touched, cell)
	}
	p.pending[cell] |= dotAt(dot.X%dotsAcross, dot.Y%set.rows)
}

// flush draws the pending dots. A cell has one colour, so where lines meet in one:
//   - lines of one colour share it, but thin ones only until half of its dots are set;
//   - on a map, solid lines share it in the later one's colour, and no thin line breaks a solid one;
//   - otherwise the later line has it to itself.
func (p *painter) flush(set *dotSet, pen picture.Pen) {
	style := styleOf(pen)
	style.Bold = pen.Solid && set == braille
	for _, i := range p.touched {
		x := i % p.W
		y := i / p.W
		next := stroke{dots: p.pending[i], solid: pen.Solid}
		p.pending[i] = 0
		before := p.strokes[i]
		if !p.mayDrawOver(before, pen) {
			continue
		}
		shares := p.Row(y)[x].Style.Ink == style.Ink
		if !p.onChart {
			shares = pen.Solid || shares && (next.dots|before.dots).count() <= set.rows
		}
		if shares && before.solid == pen.Solid {
			next.dots |= before.dots
		}
		p.strokes[i] = next
		p.Put(x, y, set.chars[next.dots], style)
	}
	p.touched = p.touched[:0]
}

// mayDrawOver reports whether a pen may take a cell.
// On a map, only a solid line takes that of another or of a crowded disc.
func (p *painter) mayDrawOver(before stroke, pen picture.Pen) bool {
	if before.isolated {
		return false
	}
	return p.onChart || pen.Solid || !before.solid && !before.disc
}

// styleOf returns the style of a pen's characters. Dots lay less ink than a line does, so they fade less.
func styleOf(pen picture.Pen) ink.Style {
	return ink.Style{Ink: pen.Ink.Faded(0.7 * max(pen.Ink.Fade(), pen.Fade))}
}

// asciiLine draws a line between two of 2×4 dots, a cell at a time, with the character that best follows its slope.
func (p *painter) asciiLine(a, b canvas.Point, pen picture.Pen) {
	dx := float64(b.X - a.X)
	dy := float64(b.Y - a.Y)
	every := 1
	if pen.Dashed {
		every = 2
	}
	style := styleOf(pen)
	style.Bold = pen.Solid
	steps := max(math.Abs(float64(b.X/2-a.X/2)), math.Abs(float64(b.Y/4-a.Y/4)))
	for i := 0; i <= int(steps); i += every {
		share := float64(i) / max(steps, 1)
		x := int(float64(a.X) + share*dx + 0.5)
		y := int(float64(a.Y) + share*dy + 0.5)
		char := rune("'--."[y%4])
		switch {
		case pen.Dashed || a == b || pen.Fade > 0:
			char = '.'
		case math.Abs(dy) > 3*math.Abs(dx):
			char = '|'
		case math.Abs(dy) < 0.8*math.Abs(dx):
		case dx*dy > 0:
			char = '\\'
		default:
			char = '/'
		}
		cell := &p.strokes[y/4*p.W+x/2]
		if p.mayDrawOver(*cell, pen) {
			cell.solid = pen.Solid
			p.Put(x/2, y/4, char, style)
		}
	}
}
