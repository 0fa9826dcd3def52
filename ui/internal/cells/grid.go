// Package cells draws with characters: data and a size go in, and text comes out.
//
// Everything draws on a [Grid] of cells, which clips, so nothing can overflow
// the screen. A [Theme] says what its inks look like.
package cells

import (
	"image"
	"strings"

	"github.com/antscope/antscope/internal/picture/ink"
)

type cell struct {
	char  rune // 0 is blank.
	style ink.Style
	wide  bool // Whether char also covers the next cell, which then holds covered.
}

const covered = -1

// Grid is a rectangle of cells. Copies and parts of a Grid share its cells.
type Grid struct {
	W, H   int
	ASCII  bool // Whether everything drawn is turned into ASCII.
	cells  []cell
	stride int
}

// NewGrid returns a blank grid.
func NewGrid(w, h int, ascii bool) Grid {
	w, h = max(w, 0), max(h, 0)
	return Grid{W: w, H: h, ASCII: ascii, cells: make([]cell, w*h), stride: w}
}

// Box returns the rectangle with a corner and a size. A negative size gives an empty one.
func Box(x, y, w, h int) image.Rectangle { return image.Rect(x, y, x+max(w, 0), y+max(h, 0)) }

// Part returns the part of the grid that lies in a rectangle.
func (g Grid) Part(r image.Rectangle) Grid {
	r = r.Intersect(image.Rect(0, 0, g.W, g.H))
	if r.Empty() {
		return Grid{ASCII: g.ASCII}
	}
	return Grid{W: r.Dx(), H: r.Dy(), ASCII: g.ASCII, cells: g.cells[r.Min.Y*g.stride+r.Min.X:], stride: g.stride}
}

func (g Grid) row(y int) []cell { return g.cells[y*g.stride:][:g.W] }

func (g Grid) holds(x, y int) bool { return x >= 0 && x < g.W && y >= 0 && y < g.H }

// Clear blanks the grid.
func (g Grid) Clear() {
	for y := range g.H {
		clear(g.row(y))
	}
}

// Copy draws another grid at the top left.
func (g Grid) Copy(from Grid) {
	for y := range min(g.H, from.H) {
		copy(g.row(y), from.row(y))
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
	c := &g.row(y)[x]
	if style.Paper == 0 {
		style.Paper = c.style.Paper
	}
	*c = cell{char: char, style: style}
}

// InkAt returns the ink of a cell, and whether anything is drawn there.
func (g Grid) InkAt(x, y int) (colour ink.Ink, drawn bool) {
	if !g.holds(x, y) {
		return 0, false
	}
	c := g.row(y)[x]
	return c.style.Ink, c.char != 0
}

// Render returns the grid as lines of text. begin gives the escape sequence that
// turns on a style, which is written once for each run of cells.
func (g Grid) Render(begin func(ink.Style) string) string {
	var out strings.Builder
	out.Grow(g.W * g.H * 3)
	for y := range g.H {
		if y > 0 {
			out.WriteByte('\n')
		}
		renderRow(&out, g.row(y), begin)
	}
	return out.String()
}

func renderRow(out *strings.Builder, row []cell, begin func(ink.Style) string) {
	for len(row) > 0 && row[len(row)-1] == (cell{}) {
		row = row[:len(row)-1]
	}
	const reset = "\x1b[0m"
	current, open := ink.Style{}, ""
	for x := 0; x < len(row); x++ {
		c := row[x]
		if c.wide && x+1 < len(row) && row[x+1].char == covered {
			x++
		} else if c.wide || c.char <= 0 { // Blank, or half of a wide character that was drawn over.
			c.char = ' '
		}
		invisible := c.char == ' ' && c.style.Paper == current.Paper && c.style.Reverse == current.Reverse
		if c.style != current && !invisible {
			if open != "" {
				out.WriteString(reset)
			}
			current, open = c.style, begin(c.style)
			out.WriteString(open)
		}
		out.WriteRune(c.char)
	}
	if open != "" {
		out.WriteString(reset)
	}
}
