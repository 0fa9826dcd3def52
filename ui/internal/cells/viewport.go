package cells

import (
	"math"
	"slices"
)

// Viewport says which part of a map is in view. Its zero value shows the whole.
type Viewport struct {
	Zoom float64 // How many times the scale has been doubled.
	X, Y float64 // The centre's offset from that of the map, in the map's units.
}

// Bounds is the rectangle that holds a map's points.
type Bounds struct{ MinX, MaxX, MinY, MaxY float64 }

// BoundsOf returns the bounds of some points.
func BoundsOf(x, y []float64) Bounds {
	return Bounds{slices.Min(x), slices.Max(x), slices.Min(y), slices.Max(y)}
}

// Padded returns the bounds with a margin all round, which is a share of their longer side.
func (b Bounds) Padded(share float64) Bounds {
	margin := share * max(b.MaxX-b.MinX, b.MaxY-b.MinY)
	if margin == 0 {
		margin = 1
	}
	return Bounds{b.MinX - margin, b.MaxX + margin, b.MinY - margin, b.MaxY + margin}
}

// Projection turns a map's coordinates into dots, at one scale in both directions, with y upwards.
type Projection struct {
	Scale              float64
	midX, midY, x0, y0 float64
}

// Project fits the bounds into so many cells, and applies the viewport.
func (v Viewport) Project(b Bounds, columns, rows int) Projection {
	width, height := float64(2*columns-1), float64(4*rows-1)
	scale := min(max(width-3, 1)/(b.MaxX-b.MinX), max(height-2, 1)/(b.MaxY-b.MinY))
	if math.IsInf(scale, 0) {
		scale = 1 // All the points are in one place.
	}
	return Projection{scale * math.Exp2(v.Zoom), (b.MinX+b.MaxX)/2 + v.X, (b.MinY+b.MaxY)/2 + v.Y, width / 2, height / 2}
}

// Dot returns where a point of the map is drawn.
func (p Projection) Dot(x, y float64) (dotX, dotY float64) {
	return p.x0 + (x-p.midX)*p.Scale, p.y0 - (y-p.midY)*p.Scale
}

// Cell returns the cell in which a point of the map is drawn, which may lie outside the grid.
func (p Projection) Cell(x, y float64) (column, row int) {
	x, y = p.Dot(x, y)
	return int(math.Floor((x + 0.5) / 2)), int(math.Floor((y + 0.5) / 4))
}

// At returns the point of the map in the middle of a cell.
func (p Projection) At(column, row int) (x, y float64) {
	return p.midX + (float64(2*column)+0.5-p.x0)/p.Scale, p.midY - (float64(4*row)+1.5-p.y0)/p.Scale
}

// Zoomed returns the viewport with its scale doubled so many times, about a point of the map that stays where it is.
func (v Viewport) Zoomed(b Bounds, doublings, x, y float64) Viewport {
	zoom := min(max(v.Zoom+doublings, 0), 12)
	if zoom == 0 {
		return Viewport{}
	}
	pull := 1 - math.Exp2(v.Zoom-zoom)
	v.Zoom = zoom
	centreX, centreY := v.Centre(b)
	return v.Moved(b, pull*(x-centreX), pull*(y-centreY))
}

// Centre returns the point of the map in the middle of the view.
func (v Viewport) Centre(b Bounds) (x, y float64) {
	return (b.MinX+b.MaxX)/2 + v.X, (b.MinY+b.MaxY)/2 + v.Y
}

// Moved returns the viewport shifted, but with its centre still on the map.
func (v Viewport) Moved(b Bounds, dx, dy float64) Viewport {
	halfWidth, halfHeight := (b.MaxX-b.MinX)/2, (b.MaxY-b.MinY)/2
	v.X, v.Y = min(max(v.X+dx, -halfWidth), halfWidth), min(max(v.Y+dy, -halfHeight), halfHeight)
	return v
}
