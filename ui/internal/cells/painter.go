package cells

import (
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Detail follows room. These are the least spacings of a map's points, in widths of a cell, at which a detail is drawn.
const (
	spacingForLand  = 6.5
	spacingForDiscs = 6.5 // Below it, a point on a line only makes that line lighter.
)

// spacingForBlocks is the same for solid lines in each set of blocks. Below it they would merge, and are braille.
var spacingForBlocks = map[*dotSet]float64{quadrants: 4, sextants: 2.4, octants: 2}

// A painter draws the marks of one drawing on its plot.
type painter struct {
	Grid
	to       picture.Projection
	onChart  bool
	spacing  float64
	boxLines bool                   // Whether the main curve is drawn in box-drawing lines.
	discs    map[picture.Point]bool // The points of a map that have a whole character, even on a line.
	strokes  []stroke               // For each cell, row by row.

	pending []pattern // For each cell, the dots of the lines that are being drawn.
	touched []int     // The cells that have any.
}

// A stroke is the part of a line that is in one cell.
type stroke struct {
	dots     pattern
	solid    bool
	disc     bool // Whether a disc of a map has the cell.
	isolated bool // Whether that disc has room, so that no line takes its cell.
}

func newPainter(g Grid, d *picture.Drawing) *painter {
	plot := g.Part(d.Plot)
	p := &painter{
		Grid:    plot,
		to:      d.From(d.Plot.Min),
		onChart: d.Ticks != nil,
		spacing: d.Spacing,
		strokes: make([]stroke, plot.W*plot.H),
		pending: make([]pattern, plot.W*plot.H),
	}
	p.boxLines = p.usesBoxLines(d.Marks)
	if p.spacing >= spacingForDiscs || p.spacing > 0 && !p.Shaded { // Without colours, a lighter line does not show.
		p.discs = p.isolatedDiscs(d.Marks)
	}
	return p
}

// isolatedDiscs returns the discs that are in view, and have no other in the cells around them.
// Between discs that are closer, no line could be seen. A roomy map without colours keeps them all.
func (p *painter) isolatedDiscs(marks []picture.Mark) map[picture.Point]bool {
	inCell := map[image.Point][]picture.Point{}
	for _, mark := range marks {
		dots, isDots := mark.(picture.Dots)
		if !isDots || dots.Shape != picture.Disc {
			continue
		}
		for _, at := range dots.At {
			if cell := p.to.Cell(at); p.holds(cell.X, cell.Y) {
				inCell[cell] = append(inCell[cell], at)
			}
		}
	}
	discs := map[picture.Point]bool{}
	for cell, points := range inCell {
		taken := 0
		for i := range 9 {
			if inCell[cell.Add(image.Pt(i%3-1, i/3-1))] != nil {
				taken++
			}
		}
		for _, at := range points {
			discs[at] = taken == 1 || !p.Shaded && p.hasRoom(spacingForDiscs)
		}
	}
	return discs
}

// on returns a painter that goes on from this one, on a copy of its grid.
func (p *painter) on(g Grid, d *picture.Drawing) *painter {
	next := *p
	next.Grid = g.Part(d.Plot)
	next.strokes = slices.Clone(p.strokes)
	return &next
}

// hasRoom reports whether the points are at least so far apart. A picture that does not say has room for anything.
func (p *painter) hasRoom(spacing float64) bool { return p.spacing == 0 || p.spacing >= spacing }

// setFor returns the characters for a pen. Quadrants are too coarse for the curves of a chart.
func (p *painter) setFor(pen picture.Pen) *dotSet {
	blocks := p.blocks()
	tooCoarse := !p.hasRoom(spacingForBlocks[blocks]) || p.onChart && blocks == quadrants
	if !pen.Solid || p.Characters == display.Braille || tooCoarse {
		return braille
	}
	return blocks
}

func (p *painter) marks(marks []picture.Mark) {
	if p.W == 0 {
		return
	}
	for _, mark := range marks {
		switch mark := mark.(type) {
		case picture.Lines:
			p.lines(mark)
		case picture.Area:
			p.area(mark)
		case picture.Dots:
			p.markers(mark)
		case picture.Tiles:
			p.Part(p.cellsOf(mark.Bounds)).tiles(mark)
		case picture.Bars:
			p.Part(p.cellsOf(mark.Bounds)).bars(mark)
		}
		yield.Now()
	}
}

// cellsOf returns the cells that some bounds fill.
func (p *painter) cellsOf(b picture.Bounds) image.Rectangle {
	round := func(x, y float64) image.Point {
		place := p.to.Place(picture.Point{X: x, Y: y})
		return image.Pt(int(math.Round(place.X)), int(math.Round(place.Y)))
	}
	return image.Rectangle{Min: round(b.MinX, b.MaxY), Max: round(b.MaxX, b.MinY)}
}

// solidAt reports whether a solid line runs through a cell.
func (p *painter) solidAt(cell image.Point) bool {
	return p.holds(cell.X, cell.Y) && p.strokes[cell.Y*p.W+cell.X].solid
}

// cutsSolidLine reports whether a text would hide part of a solid line.
func (p *painter) cutsSolidLine(box image.Rectangle) bool {
	for x := box.Min.X; x < box.Max.X; x++ {
		if p.solidAt(image.Pt(x, box.Min.Y)) {
			return true
		}
	}
	return false
}

var markerChars = map[picture.Shape]rune{
	picture.Disc:     '●',
	picture.Square:   '■',
	picture.Arrow:    '▶',
	picture.Ant:      '◆',
	picture.LadenAnt: '◇',
}

// markers draws each point as a character, on the colour of the ground.
func (p *painter) markers(dots picture.Dots) {
	if dots.Shape == picture.Speck {
		specks := picture.Lines{Pen: picture.Pen{Ink: dots.Ink}}
		for _, at := range dots.At {
			specks.Paths = append(specks.Paths, []picture.Point{at, at})
		}
		p.lines(specks)
		return
	}
	isDisc := dots.Shape == picture.Disc
	char := markerChars[dots.Shape]
	isSmall := !p.hasRoom(spacingForDiscs) || p.spacing == 0 && dots.Radius < 3
	if isDisc && (isSmall || p.ASCII) {
		char = '•'
	}
	style := ink.Style{Ink: dots.Ink, Bold: !isDisc}
	for _, at := range dots.At {
		cell := p.to.Cell(at)
		if isDisc && p.spacing > 0 && !p.discs[at] && !p.ASCII && p.solidAt(cell) {
			line := &p.Row(cell.Y)[cell.X].Style
			line.Ink = line.Ink.Highlighted()
			line.Bold = true
			continue
		}
		p.Put(cell.X, cell.Y, char, style)
		if isDisc && p.spacing > 0 && p.holds(cell.X, cell.Y) {
			p.strokes[cell.Y*p.W+cell.X].disc = true
			p.strokes[cell.Y*p.W+cell.X].isolated = p.discs[at]
		}
	}
}
