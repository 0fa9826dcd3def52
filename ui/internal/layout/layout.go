// Package layout divides a screen among its panels. It knows only rectangles.
package layout

import (
	"image"
	"slices"
)

// Narrow is the width below which two panels cannot be read side by side.
const Narrow = 60

// Tall reports whether panels should stand one above another in a box: it is narrow, or taller than it is wide.
// A cell is about twice as high as it is wide.
func Tall(box image.Rectangle) bool {
	return box.Dx() < Narrow || 10*box.Dx() < 18*box.Dy()
}

// A Row is one of the boxes of a [Stack].
type Row struct {
	Box    *image.Rectangle // Where the result goes.
	Least  int              // The height below which it is of no use. With 0 the row is left out.
	Wanted int              // The height that it can make good use of.
	Rank   int              // Where the rows do not all fit, those of a higher rank are left out first.
	Grows  bool             // Whether it takes a share of what is left when every row has what it wants.
}

// Stack divides a box among rows, from the top down, and leaves no space over.
// A row that is left out gets an empty rectangle.
func Stack(box image.Rectangle, rows ...Row) {
	for _, row := range rows {
		*row.Box = image.Rectangle{}
	}
	rows = fitting(rows, box.Dy())
	top := box.Min.Y
	for i, height := range heights(rows, box.Dy()) {
		*rows[i].Box = image.Rect(box.Min.X, top, box.Max.X, top+height)
		top += height
	}
}

// fitting returns the rows that there is room for. The one with the lowest rank always stays.
func fitting(rows []Row, room int) []Row {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return row.Least <= 0 })
	for len(rows) > 1 && leastHeight(rows) > room {
		last := 0
		for i, row := range rows {
			if row.Rank >= rows[last].Rank {
				last = i
			}
		}
		rows = slices.Delete(rows, last, last+1)
	}
	return rows
}

func leastHeight(rows []Row) int {
	sum := 0
	for _, row := range rows {
		sum += row.Least
	}
	return sum
}

// heights gives each row its least height, and then hands out the rest of the room a line at a time.
func heights(rows []Row, room int) []int {
	if len(rows) == 0 {
		return nil
	}
	given := make([]int, len(rows))
	for i, row := range rows {
		given[i] = min(row.Least, room)
	}
	for range room - leastHeight(rows) {
		given[nextToGrow(rows, given)]++
	}
	return given
}

// nextToGrow returns the row that has the smallest share of what it wants. When all have what they want,
// only those that grow count. If there are none, it is the first.
func nextToGrow(rows []Row, given []int) int {
	share := func(i int) float64 { return float64(given[i]) / float64(max(rows[i].Wanted, rows[i].Least)) }
	next := -1
	for i, row := range rows {
		wantsMore := given[i] < row.Wanted || row.Grows
		if wantsMore && (next < 0 || share(i) < share(next)) {
			next = i
		}
	}
	return max(next, 0)
}

// Grid divides a box into a number of equal tiles, in some columns, row by row.
func Grid(box image.Rectangle, count, columns int) []image.Rectangle {
	rows := (count + columns - 1) / columns
	tiles := make([]image.Rectangle, count)
	for i := range tiles {
		x, y := i%columns, i/columns
		corner := image.Pt(box.Dx()*x/columns, box.Dy()*y/rows)
		opposite := image.Pt(box.Dx()*(x+1)/columns, box.Dy()*(y+1)/rows)
		tiles[i] = image.Rectangle{Min: corner, Max: opposite}.Add(box.Min)
	}
	return tiles
}
