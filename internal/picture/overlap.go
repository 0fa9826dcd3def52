package picture

import (
	"math"
	"slices"
)

// stripeWidth is how many cells a curve stays on top, where several coincide.
const stripeWidth = 2

// uncover keeps every one of some curves visible. The plot is divided into upright stripes,
// and where curves coincide each is drawn again, on top, in its share of them.
func (l *layout) uncover(curves []Lines) {
	near := 0.15 // In rows.
	if !l.Fine {
		near = 0 // Sharing a row is what counts.
	}
	pieces := make([][][]Point, len(curves))
	for left := l.Plot.Min.X; left < l.Plot.Max.X; left += stripeWidth {
		parts := make([][][]Point, len(curves))
		rows := make([]Bounds, len(curves))
		for i, curve := range curves {
			parts[i] = l.partBetween(curve.Paths[0], float64(left), float64(left+stripeWidth)-1e-6)
			rows[i] = l.rowsOf(parts[i], near)
		}
		stripe := (left - l.Plot.Min.X) / stripeWidth
		for i := range curves {
			var meeting []int // The curves that meet this one here, and itself.
			for j := range curves {
				if rows[i].MinY <= rows[j].MaxY && rows[j].MinY <= rows[i].MaxY {
					meeting = append(meeting, j)
				}
			}
			if len(meeting) > 1 && meeting[stripe%len(meeting)] == i {
				pieces[i] = append(pieces[i], parts[i]...)
			}
		}
	}
	for i, curve := range curves[:max(len(curves)-1, 0)] { // The last is on top already.
		if pieces[i] != nil {
			l.Marks = append(l.Marks, Lines{curve.Pen, pieces[i]})
		}
	}
}

// partBetween returns the part of a curve that lies between two columns.
func (l *layout) partBetween(path []Point, left, right float64) (part [][]Point) {
	stripe := Bounds{l.At(Point{X: left + 1e-6}).X, l.At(Point{X: right}).X, math.Inf(-1), math.Inf(1)}
	first, _ := slices.BinarySearchFunc(path, stripe.MinX, func(p Point, x float64) int {
		if p.X < x {
			return -1
		}
		return 1
	})
	var piece []Point
	for i := max(first, 1); i < len(path) && path[i-1].X <= stripe.MaxX; i++ {
		a, b, visible := stripe.Clip(path[i-1], path[i])
		if visible && piece == nil {
			piece = []Point{a}
		}
		if visible {
			piece = append(piece, b)
		}
	}
	if piece == nil {
		return nil
	}
	return [][]Point{piece}
}

// rowsOf returns the rows that some paths reach, with a margin. In characters they are whole rows.
func (l *layout) rowsOf(paths [][]Point, margin float64) Bounds {
	b := BoundsOf()
	for _, at := range slices.Concat(paths...) {
		row := l.Place(at).Y
		if !l.Fine {
			row = math.Floor(row)
		}
		b.MinY = min(b.MinY, row-margin)
		b.MaxY = max(b.MaxY, row+margin)
	}
	return b
}
