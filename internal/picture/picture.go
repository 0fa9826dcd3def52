// Package picture describes a picture once: lines, areas, dots, labels and axes in the coordinates of its data,
// with inks by role. [Picture.Fit] lays it out on a grid of text cells, and characters, terminal images,
// PNG, SVG, PDF and GIF all draw that same [Drawing].
package picture

import (
	"math"

	"github.com/antscope/antscope/internal/picture/ink"
)

// A Picture is a map, a chart or a diagram.
type Picture struct {
	Captions
	Note ink.Span // Words to show in its place, if there is nothing to draw.

	// With Axes it is a chart. Otherwise Bounds fill the space: in true proportions and
	// through the Viewport, or with Stretch from edge to edge.
	Axes     *Axes
	Bounds   Bounds
	Viewport Viewport
	Stretch  bool

	// Spacing is roughly how far apart the points of a map are drawn, in widths of a cell.
	// Characters leave out the detail that has no room. At 0 they leave out none.
	Spacing float64

	Ground *Ground // Beneath the marks, or nil.
	Marks  []Mark  // Later ones are on top.
}

// Captions are what a picture says round its edge.
type Captions struct {
	Title  string
	Value  []ink.Span   // At the top right.
	Legend [][]ink.Span // Along the bottom, as many as fit.
}

// Add puts an item in the legend, in the ink of what it names.
func (c *Captions) Add(colour ink.Ink, text string) {
	c.Legend = append(c.Legend, []ink.Span{colour.In(text)})
}

// Key puts a sample and its name in the legend.
func (c *Captions) Key(colour ink.Ink, sample, name string) {
	c.Legend = append(c.Legend, []ink.Span{colour.In(sample), ink.Dim.In(" " + name)})
}

// A Point is a place in a picture.
type Point struct{ X, Y float64 }

// Toward returns the point a share of the way to another.
func (p Point) Toward(q Point, share float64) Point {
	return Point{p.X + share*(q.X-p.X), p.Y + share*(q.Y-p.Y)}
}

// Distance returns how far away another point is.
func (p Point) Distance(q Point) float64 { return math.Hypot(q.X-p.X, q.Y-p.Y) }

// Ground is land: an area that stays the same from frame to frame, so that a back end can keep what it has made of it.
type Ground struct {
	// Within returns the outlines that show within some bounds, without detail that is finer than a distance.
	Within func(b Bounds, finest float64) [][]Point
}

// A Mark is one of the types in this file, [Names], or one of those for a chart.
type Mark interface{ isMark() }

// A Pen draws lines. Sizes here and in [Dots] are in tenths of a text cell's width, which is about a pixel.
type Pen struct {
	Ink     ink.Ink
	Width   float64
	Fade    float64 // From 0 for opaque to 1 for invisible.
	Dashed  bool
	Pattern Pattern // On a fine device, which of several kinds of line it draws.
	Solid   bool    // Whether it is a main line. Characters draw that in blocks where they can, and others in dots.
}

// A Pattern is a kind of line that can be told from the others without colour. The zero Pattern is unbroken.
type Pattern int

// Dashes returns the lengths of the pattern's dashes and gaps in turn, in the units of a [Pen], or nil.
func (p Pattern) Dashes() []float64 {
	patterns := [][]float64{
		nil, {9, 7}, {0.1, 5.5}, {13, 6, 0.1, 6}, {24, 7}, {10, 6, 0.1, 6, 0.1, 6}, {3, 6}, {0.1, 5, 0.1, 12},
	}
	return patterns[int(p)%len(patterns)]
}

// Lines are some paths in one pen.
type Lines struct {
	Pen
	Paths [][]Point
}

// An Area is the inside of some outlines. One that runs the other way round is a hole.
type Area struct {
	Ink   ink.Ink
	Rings [][]Point
	Wash  bool // Whether it is pale, and lets what is beneath it show.
}

// Shape is what a dot looks like.
type Shape uint8

// The shapes.
const (
	Speck Shape = iota // The least that can be seen.
	Disc
	Square
	Arrow
	Ant
	LadenAnt
)

// Dots are some points in one shape.
type Dots struct {
	Ink      ink.Ink
	Shape    Shape
	Radius   float64
	At       []Point
	Headings []float64 // For ants: the way that each faces, in radians from the right towards up.
}

// Tiles fill some bounds with a matrix of inks, row by row from the top.
type Tiles struct {
	Bounds  Bounds
	Columns int
	Inks    []ink.Ink
}

// Scale returns the inks of a heat map as a column, with the highest at the top.
func Scale(b Bounds) Tiles {
	scale := Tiles{Bounds: b, Columns: 1}
	for level := range ink.HeatLevels {
		scale.Inks = append(scale.Inks, ink.Heat(1-(float64(level)+0.5)/ink.HeatLevels))
	}
	return scale
}

// Bars stand side by side in some bounds, each up to a share of the height.
type Bars struct {
	Bounds Bounds
	Shares []float64
	Inks   []ink.Ink
}

// Align says which part of a text is at its place.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// A Label is text at a place.
type Label struct {
	At    Point
	Span  ink.Span
	Align Align
	Shift bool // Whether it moves right until it covers no earlier label.
	Exact bool // Whether a fine device writes it at its very place, and not on a cell.
}

func (Lines) isMark() {}
func (Area) isMark()  {}
func (Dots) isMark()  {}
func (Tiles) isMark() {}
func (Bars) isMark()  {}
func (Label) isMark() {}

// Box returns the outline of some bounds.
func (b Bounds) Box() []Point {
	return []Point{{b.MinX, b.MinY}, {b.MaxX, b.MinY}, {b.MaxX, b.MaxY}, {b.MinX, b.MaxY}}
}
