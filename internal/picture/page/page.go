// Package page puts pictures on a sheet, and writes that as PNG, SVG, PDF or a frame of a GIF.
// A sheet is a grid of text cells as a terminal is, so a picture is laid out as it is on screen.
// A [Document] is text with tables and pictures in it, for printing.
package page

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
)

// The size of a sheet in cells, and of a cell in points. They make 16:9.
const (
	Columns               = 128
	Rows                  = 36
	cellWidth, cellHeight = 7.5, 15.0
	textSize              = 12.5
)

// Device is what a sheet is to a picture. In its font, most texts take less room than a cell for each letter.
var Device = picture.Device{Fine: true, Aspect: cellHeight / cellWidth, Width: func(text string) int {
	return int(math.Ceil(textWidth(format.Printable(text), textSize, true)/cellWidth - 0.2))
}}

// A Sheet is a heading over some pictures.
type Sheet struct {
	Palette        ink.Palette
	Heading, Under string
	Parts          []Part

	// Those of a [Figure]. The zero values are for a slide of [Columns] by [Rows].
	cells  image.Point
	zoom   float64      // Its cells and its text, as a multiple of a slide's.
	legend [][]ink.Span // Lines of text in its last rows.
}

// size returns the sheet's size in cells, and how many times as large as a slide's they are.
func (s Sheet) size() (cells image.Point, zoom float64) {
	if s.zoom == 0 {
		return image.Pt(Columns, Rows), 1
	}
	return s.cells, s.zoom
}

// points returns the sheet's size in points.
func (s Sheet) points() (width, height float64) {
	cells, zoom := s.size()
	return float64(cells.X) * cellWidth * zoom, float64(cells.Y) * cellHeight * zoom
}

// A Part is a picture in a box. Its title takes the first row, and its legend the last.
type Part struct {
	Box     image.Rectangle
	Picture picture.Picture
	Moving  []picture.Mark // On top of its own.
}

// Body is the part of a sheet that is under its heading.
var Body = image.Rect(2, 4, Columns-2, Rows-1)

// Inside returns the size that a picture gets in a box.
func Inside(box image.Rectangle) image.Point { return box.Size().Sub(image.Pt(0, 3)) }

// Encode returns the sheet as a file of a kind: "png", "svg" or "pdf".
func (s Sheet) Encode(kind string) ([]byte, error) {
	switch kind {
	case "svg":
		return s.svg(), nil
	case "pdf":
		return s.pdf()
	}
	var data bytes.Buffer
	pixelsPerPoint := 2.0
	if _, zoom := s.size(); zoom < 1 { // It is for print.
		pixelsPerPoint = 300.0 / 72
	}
	err := png.Encode(yield.Writer(&data), s.Raster(pixelsPerPoint))
	return data.Bytes(), err
}

// A medium is a surface that can write too.
type medium interface {
	paint.Surface
	// Text writes from the left end of a baseline.
	Text(at picture.Point, text string, size float64, bold bool, c color.NRGBA)
}

// A printer puts a sheet on a medium that has so many of its units to a point.
type printer struct {
	medium
	palette ink.Palette
	scale   float64
	whole   image.Rectangle // The sheet, in cells.
}

func (s Sheet) print(on medium, scale float64) {
	cells, zoom := s.size()
	p := printer{on, s.Palette, scale * zoom, image.Rectangle{Max: cells}}
	p.Clip(p.box(p.whole))
	p.Box(p.box(p.whole), p.colour(ink.Background))
	p.write(picture.Point{X: 2, Y: 0.9}, ink.Plain.In(s.Heading).Bold(), 1.6)
	p.write(picture.Point{X: 2, Y: 2.2}, ink.Dim.In(s.Under), 1.1)
	for _, part := range s.Parts {
		p.part(part)
	}
	for i, line := range s.legend {
		top := float64(cells.Y-len(s.legend)+i) - 0.3
		p.line(picture.Point{X: float64(s.Parts[0].Box.Min.X) + 0.3, Y: top}, line...)
	}
}

func (p printer) colour(colour ink.Ink) color.NRGBA { return paint.Colour(p.palette, colour, 0) }

// place returns where a point that is given in cells lies on the medium.
func (p printer) place(cell picture.Point) picture.Point {
	return picture.Point{X: cell.X * cellWidth * p.scale, Y: cell.Y * cellHeight * p.scale}
}

func point(cell image.Point) picture.Point {
	return picture.Point{X: float64(cell.X), Y: float64(cell.Y)}
}

func (p printer) box(r image.Rectangle) picture.Bounds {
	return picture.BoundsOf(p.place(point(r.Min)), p.place(point(r.Max)))
}

// painter returns one for a drawing whose corner is given in cells.
func (p printer) painter(d *picture.Drawing, corner picture.Point) paint.Painter {
	return paint.Painter{
		Surface: p,
		Palette: p.palette,
		Drawing: d,
		Corner:  p.place(corner),
		Cell:    p.place(picture.Point{X: 1, Y: 1}),
	}
}

func (p printer) part(part Part) {
	corner := part.Box.Min.Add(image.Pt(0, 1))
	d := part.Picture.Fit(Inside(part.Box), Device)
	painter := p.painter(d, point(corner))
	painter.Ground()
	painter.Marks(slices.Concat(d.Marks, part.Moving))
	p.Clip(p.box(p.whole))
	p.texts(d, point(corner))
	p.captions(part.Box, part.Picture.Captions)
}

// texts writes the labels of a drawing whose corner is given in cells.
func (p printer) texts(d *picture.Drawing, corner picture.Point) {
	moved := func(cell image.Point) picture.Point {
		return picture.Point{X: corner.X + float64(cell.X), Y: corner.Y + float64(cell.Y)}
	}
	for _, t := range d.Texts {
		at := moved(t.Box.Min)
		if t.Span.Style.Reverse {
			p.Box(picture.BoundsOf(p.place(at), p.place(moved(t.Box.Max))), p.colour(t.Span.Style.Ink))
			t.Span.Style.Ink = ink.Background
			t.Align = picture.Centre
		}
		at.X += t.Nudge.X + (float64(t.Box.Dx())-spanWidth(t.Span))*float64(t.Align)/2
		at.Y += t.Nudge.Y
		p.write(at, t.Span, 1)
	}
}
