// Package cells draws with characters.
//
// Everything draws on a [Grid] of cells, which clips, so nothing can overflow the screen. The grid is our own
// because a frame is put together thirty times a second, and BenchmarkLibraries shows what that costs otherwise:
// ntcharts' canvas styles each cell by itself, and Lip Gloss measures every line again at each border and join.
package cells

import (
	"image"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Abilities are what a grid's terminal can show.
type Abilities struct {
	ASCII  bool    // Whether everything drawn is turned into ASCII.
	Shaded bool    // Whether it has colours enough for areas.
	Pixels bool    // Whether pictures are left for a terminal's images.
	Aspect float64 // The height of a cell over its width, if it is known.

	Characters display.Characters // What lines are drawn with, unless there are pixels or only ASCII.
}

// A Cell is one place on a grid.
type Cell struct {
	Char  rune // 0 is blank.
	Style ink.Style
	Wide  bool // Whether Char also covers the next cell, which then holds Covered.
	Image bool // Whether a terminal's image lies beneath it.
}

// Covered stands in the second half of a wide character.
const Covered = -1

// Grid is a rectangle of cells. Copies and parts of a Grid share its cells.
type Grid struct {
	W, H int
	Abilities
	cells  []Cell
	stride int
	corner image.Point // Where it starts in the whole.
	images *[]Image
}

// An Image is a drawing that is left for pixels, and the marks that move over it.
type Image struct {
	Corner  image.Point
	Drawing *picture.Drawing
	Moving  []picture.Mark
}

// NewGrid returns a blank grid.
func NewGrid(w, h int, can Abilities) Grid {
	w = max(w, 0)
	h = max(h, 0)
	return Grid{W: w, H: h, Abilities: can, cells: make([]Cell, w*h), stride: w, images: new([]Image)}
}

// Box returns the rectangle with a corner and a size. A negative size gives an empty one.
func Box(x, y, w, h int) image.Rectangle { return image.Rect(x, y, x+max(w, 0), y+max(h, 0)) }

// Size returns the columns and rows.
func (g Grid) Size() image.Point { return image.Pt(g.W, g.H) }

// Bounds returns where the grid lies in the whole that it is a part of.
func (g Grid) Bounds() image.Rectangle { return Box(g.corner.X, g.corner.Y, g.W, g.H) }

// Part returns the part of the grid that lies in a rectangle.
func (g Grid) Part(r image.Rectangle) Grid {
	r = r.Intersect(image.Rect(0, 0, g.W, g.H))
	if r.Empty() {
		return Grid{Abilities: g.Abilities}
	}
	g.W = r.Dx()
	g.H = r.Dy()
	g.cells = g.cells[r.Min.Y*g.stride+r.Min.X:]
	g.corner = g.corner.Add(r.Min)
	return g
}

// Row returns the cells of a row.
func (g Grid) Row(y int) []Cell { return g.cells[y*g.stride:][:g.W] }

// Images returns the drawings that have been left for pixels.
func (g Grid) Images() []Image { return *g.images }

func (g Grid) holds(x, y int) bool { return x >= 0 && x < g.W && y >= 0 && y < g.H }

// Clear blanks the grid.
func (g Grid) Clear() {
	for y := range g.H {
		clear(g.Row(y))
	}
}

// Copy draws another grid at the top left.
func (g Grid) Copy(from Grid) {
	for y := range min(g.H, from.H) {
		copy(g.Row(y), from.Row(y))
	}
}

// Put draws a character that is one cell wide. A style without Paper keeps the cell's.
func (g Grid) Put(x, y int, char rune, style ink.Style) {
	if !g.holds(x, y) {
		return
	}
	if g.ASCII && char > '~' {
		char = rune(toASCII(char)[0])
	}
	c := &g.Row(y)[x]
	if style.Paper == 0 {
		style.Paper = c.Style.Paper
		if isBackdrop(c.Style.Ink) && g.blocks().mostlyFull(c.Char) { // The edge of an area.
			style.Paper = c.Style.Ink
		}
	}
	*c = Cell{Char: char, Style: style, Image: c.Image}
}

// Glyph returns the character to print for a cell of a row, and how many cells it takes.
func Glyph(row []Cell, x int) (char rune, width int) {
	switch c := row[x]; {
	case c.Wide && x+1 < len(row) && row[x+1].Char == Covered:
		return c.Char, 2
	case c.Wide || c.Char <= 0: // Blank, or half of a wide character that was drawn over.
		return ' ', 1
	default:
		return c.Char, 1
	}
}

// Render returns the grid as lines of text. begin gives the escape sequence that
// turns on a style, which is written once for each run of cells.
func (g Grid) Render(begin func(ink.Style) string) string {
	var out strings.Builder
	out.Grow(g.W * g.H * 4)
	for y := range g.H {
		if y > 0 {
			out.WriteByte('\n')
		}
		renderRow(&out, g.Row(y), begin)
	}
	return out.String()
}

func renderRow(out *strings.Builder, row []Cell, begin func(ink.Style) string) {
	for len(row) > 0 && row[len(row)-1] == (Cell{}) {
		row = row[:len(row)-1]
	}
	current := ink.Style{}
	open := ""
	for x := 0; x < len(row); {
		char, width := Glyph(row, x)
		style := row[x].Style
		invisible := char == ' ' && style.Paper == current.Paper && style.Reverse == current.Reverse
		if style != current && !invisible {
			if open != "" {
				out.WriteString(ansi.ResetStyle)
			}
			current = style
			open = begin(style)
			out.WriteString(open)
		}
		out.WriteRune(char)
		x += width
	}
	if open != "" {
		out.WriteString(ansi.ResetStyle)
	}
}
