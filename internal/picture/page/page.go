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
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
)

// The size of a sheet in cells, and of a cell in points. They make 16:9.
const (
	Columns               = 128
	Rows                  = 36
	cellWidth, cellHeight = 7.5, 15.0
	width, height         = Columns * cellWidth, Rows * cellHeight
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
}

// A Part is a picture in a box. Its title takes the first row, and its legend the last.
type Part struct {
	Box     image.Rectangle
	Picture picture.Picture
	Moving  []picture.Mark // On top of its own.
}

// Body is the part of a sheet that is under its heading.
var Body = image.Rect(2, 4, Columns-2, Rows-1)

// Whole is the box of a picture that has a sheet to itself.
var Whole = Body.Union(Body.Sub(image.Pt(0, 2)))

// Inside returns the size that a picture gets in a box.
func Inside(box image.Rectangle) image.Point { return box.Size().Sub(image.Pt(0, 3)) }

// Of returns a sheet on white with one picture, whose title is its heading.
func Of(p picture.Picture) Sheet {
	heading := p.Title
	p.Title = ""
	return Sheet{Palette: ink.Palette{Light: true}, Heading: heading, Parts: []Part{{Box: Whole, Picture: p}}}
}

// Encode returns the sheet as a file of a kind: "png", "svg" or "pdf".
func (s Sheet) Encode(kind string) ([]byte, error) {
	switch kind {
	case "svg":
		return s.svg(), nil
	case "pdf":
		return s.pdf()
	}
	var data bytes.Buffer
	err := png.Encode(&data, s.Raster(2))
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
}

func (s Sheet) print(on medium, scale float64) {
	p := printer{on, s.Palette, scale}
	p.Clip(p.box(image.Rect(0, 0, Columns, Rows)))
	p.Box(p.box(image.Rect(0, 0, Columns, Rows)), p.colour(ink.Background))
	p.write(picture.Point{X: 2, Y: 0.9}, ink.Plain.In(s.Heading).Bold(), 1.6)
	p.write(picture.Point{X: 2, Y: 2.2}, ink.Dim.In(s.Under), 1.1)
	for _, part := range s.Parts {
		p.part(part)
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

func (p printer) part(part Part) {
	corner := part.Box.Min.Add(image.Pt(0, 1))
	d := part.Picture.Fit(Inside(part.Box), Device)
	painter := paint.Painter{
		Surface: p,
		Palette: p.palette,
		Drawing: d,
		Corner:  p.place(point(corner)),
		Cell:    p.place(picture.Point{X: 1, Y: 1}),
	}
	painter.Ground()
	painter.Marks(slices.Concat(d.Marks, part.Moving))
	p.Clip(p.box(image.Rect(0, 0, Columns, Rows)))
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
