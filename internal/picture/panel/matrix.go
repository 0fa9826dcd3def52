package panel

import (
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A matrix is a sparse square of positive values, drawn on a log scale.
type matrix struct {
	size       int
	background float64 // The value of every entry that is not listed.
	entries    []entry
}

type entry struct {
	row, column int
	value       float64
}

// addTo puts the matrix in a box as so many pixels a side, with its scale on the right.
func (m matrix) addTo(p *picture.Picture, box picture.Bounds, pixels int) {
	low := m.background
	high := m.background
	for _, e := range m.entries {
		low = min(low, e.value)
		high = max(high, e.value)
	}
	low = max(low, high/1e6) // Trails that have all but evaporated must not take up the scale.
	span := math.Log(max(high, 2*low) / low)
	tiles := picture.Tiles{Bounds: box, Columns: pixels, Inks: make([]ink.Ink, pixels*pixels)}
	background := ink.Heat(math.Log(m.background/low) / span)
	for i, value := range m.bin(pixels) {
		tiles.Inks[i] = background
		if value != m.background {
			tiles.Inks[i] = ink.Heat(math.Log(value/low) / span)
		}
	}
	beside := picture.Bounds{MinX: box.MaxX + 1, MaxX: box.MaxX + 2, MinY: box.MinY, MaxY: box.MaxY}
	p.Marks = append(p.Marks, tiles, picture.Scale(beside))
	rows := int(box.MaxY - box.MinY)
	for y := range rows {
		if y == rows-1 || y%4 == 0 && y <= rows-3 || y == 0 {
			value := low * math.Exp(span*(1-float64(y)/max(float64(rows-1), 1)))
			at := picture.Point{X: box.MaxX + 3.5, Y: box.MaxY - float64(y) - 0.5}
			p.Marks = append(p.Marks, picture.Label{At: at, Span: ink.Dim.In(format.Brief(value))})
		}
	}
}

// bin returns the matrix as so many pixels a side.
// Where entries outnumber pixels, a pixel has the greatest of its entries.
func (m matrix) bin(pixels int) []float64 {
	span := func(i int) (first, end int) {
		first = i * pixels / m.size
		return first, max((i+1)*pixels/m.size, first+1)
	}
	values := make([]float64, pixels*pixels)
	listed := make([]int, pixels*pixels)
	for _, e := range m.entries {
		top, bottom := span(e.row)
		left, right := span(e.column)
		for y := top; y < bottom; y++ {
			for i := y*pixels + left; i < y*pixels+right; i++ {
				values[i] = max(values[i], e.value)
				listed[i]++
			}
		}
	}
	across := make([]int, pixels) // How many rows of the matrix fall in each row of pixels.
	for i := range m.size {
		first, _ := span(i)
		across[first]++
	}
	for i := range values {
		if listed[i] < max(across[i/pixels], 1)*max(across[i%pixels], 1) {
			values[i] = max(values[i], m.background)
		}
	}
	return values
}
