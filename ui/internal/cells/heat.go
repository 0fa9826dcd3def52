package cells

import (
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Heat is a sparse square matrix of positive values, drawn on a log scale.
type Heat struct {
	Size       int
	Background float64 // The value of every entry that is not listed.
	Entries    []Entry
	// Ramp is the inks from the lowest value to the highest. Without one, shades of the default ink are used.
	Ramp     []ink.Ink
	Unit     string
	LabelInk ink.Ink
}

// Entry is one value of a matrix.
type Entry struct {
	Row, Column int
	Value       float64
}

// LegendWidth is the room that a heat map needs beside its matrix.
const LegendWidth = 10

// Side returns the width in cells that the matrix takes on a grid. It is half as many rows high.
func (h Heat) Side(g Grid) int {
	side := max(min(g.W-LegendWidth, 2*g.H), 0) &^ 1
	if even := side / h.Size * h.Size; 4*even >= 3*side { // Entries all of one size, if that wastes little.
		return even + even&1
	}
	return side
}

// Draw puts the matrix at the top left of the grid, with its legend on the right.
// Where entries outnumber pixels, a pixel shows the greatest of its entries.
func (h Heat) Draw(g Grid) {
	side := h.Side(g)
	if side < 2 {
		return
	}
	low, high := h.Background, h.Background
	for _, e := range h.Entries {
		low, high = min(low, e.Value), max(high, e.Value)
	}
	low = max(low, high/1e6) // Trails that have all but evaporated must not take up the scale.
	scale := Axis{Min: math.Log(low), Max: math.Log(max(high, 2*low))}
	pixels, perCell := side, 1
	if h.Ramp == nil || g.ASCII { // Without half blocks, a square pixel is two cells wide.
		pixels, perCell = side/2, 2
	}
	values := h.bin(pixels)
	for y := range side / 2 {
		for x := range side {
			top, bottom := 2*y/perCell, (2*y+1)/perCell
			h.paint(g, x, y, scale.share(math.Log(values[top*pixels+x/perCell])), scale.share(math.Log(values[bottom*pixels+x/perCell])))
		}
	}
	h.drawLegend(g.Part(Box(side+1, 0, g.W, side/2)), scale)
}

func (h Heat) bin(pixels int) []float64 {
	span := func(i int) (first, end int) {
		first = i * pixels / h.Size
		return first, max((i+1)*pixels/h.Size, first+1)
	}
	values, listed := make([]float64, pixels*pixels), make([]int, pixels*pixels)
	for _, e := range h.Entries {
		top, bottom := span(e.Row)
		left, right := span(e.Column)
		for y := top; y < bottom; y++ {
			for i := y*pixels + left; i < y*pixels+right; i++ {
				values[i], listed[i] = max(values[i], e.Value), listed[i]+1
			}
		}
	}
	across := make([]int, pixels) // How many rows of the matrix fall in each row of pixels.
	for i := range h.Size {
		first, _ := span(i)
		across[first]++
	}
	for i := range values {
		if listed[i] < max(across[i/pixels], 1)*max(across[i%pixels], 1) {
			values[i] = max(values[i], h.Background)
		}
	}
	return values
}

// paint fills a cell whose halves lie at two shares of the scale.
func (h Heat) paint(g Grid, x, y int, top, bottom float64) {
	level := func(share float64, levels int) int { return min(max(int(share*float64(levels)), 0), levels-1) }
	switch {
	case h.Ramp == nil:
		shades := []rune("·░▒▓█")
		if g.ASCII {
			shades = []rune(".:+*#@")
		}
		g.Put(x, y, shades[level((top+bottom)/2, len(shades))], ink.Style{})
	case g.ASCII:
		g.Put(x, y, ' ', ink.Style{Paper: h.Ramp[level((top+bottom)/2, len(h.Ramp))]})
	default:
		g.Put(x, y, '▀', ink.Style{Ink: h.Ramp[level(top, len(h.Ramp))], Paper: h.Ramp[level(bottom, len(h.Ramp))]})
	}
}

func (h Heat) drawLegend(g Grid, scale Axis) {
	last := float64(2*g.H - 1)
	for y := range g.H {
		h.paint(g, 0, y, 1-float64(2*y)/last, 1-float64(2*y+1)/last)
		if y == g.H-1 || y%4 == 0 && y <= g.H-3 || y == 0 {
			value := math.Exp(scale.Max - (scale.Max-scale.Min)*float64(y)/max(float64(g.H-1), 1))
			g.Text(2, y, h.LabelInk.In(format.Brief(value)+h.Unit))
		}
	}
}
