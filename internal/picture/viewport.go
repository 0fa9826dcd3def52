package picture

import (
	"image"
	"math"

	"github.com/antscope/antscope/internal/base/stats"
)

// Viewport says which part of a map is in view. Its zero value shows the whole.
type Viewport struct {
	Zoom float64 // How many times the scale has been doubled.
	X, Y float64 // The centre's offset from that of the map, in the map's units.
}

// Bounds is the rectangle that holds a map's points.
type Bounds struct{ MinX, MaxX, MinY, MaxY float64 }

// BoundsOf returns the bounds of some points.
func BoundsOf(points ...Point) Bounds {
	b := Bounds{math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)}
	for _, p := range points {
		b = Bounds{min(b.MinX, p.X), max(b.MaxX, p.X), min(b.MinY, p.Y), max(b.MaxY, p.Y)}
	}
	return b
}

// Padded returns the bounds with a margin all round, which is a share of their longer side.
func (b Bounds) Padded(share float64) Bounds {
	margin := share * max(b.MaxX-b.MinX, b.MaxY-b.MinY)
	if margin == 0 {
		margin = 1
	}
	return Bounds{b.MinX - margin, b.MaxX + margin, b.MinY - margin, b.MaxY + margin}
}

// Clip returns the part of a line that lies within the bounds, and false if there is none or the line is not finite.
func (b Bounds) Clip(from, to Point) (Point, Point, bool) {
	if b.holds(from) && b.holds(to) {
		return from, to, true
	}
	enter := 0.0
	leave := 1.0
	for _, axis := range [][4]float64{{from.X, to.X, b.MinX, b.MaxX}, {from.Y, to.Y, b.MinY, b.MaxY}} {
		start := axis[0]
		delta := axis[1] - axis[0]
		low := axis[2]
		high := axis[3]
		if !stats.Finite(delta) || delta == 0 && (start < low || start > high) {
			return from, to, false
		} else if delta != 0 {
			first := (low - start) / delta
			second := (high - start) / delta
			enter = max(enter, min(first, second))
			leave = min(leave, max(first, second))
		}
	}
	return b.clamp(from.Toward(to, enter)), b.clamp(from.Toward(to, leave)), enter <= leave
}

func (b Bounds) holds(p Point) bool {
	return p.X >= b.MinX && p.X <= b.MaxX && p.Y >= b.MinY && p.Y <= b.MaxY
}

func (b Bounds) clamp(p Point) Point {
	return Point{min(max(p.X, b.MinX), b.MaxX), min(max(p.Y, b.MinY), b.MaxY)}
}

// A Projection turns a picture's coordinates, in which y grows upwards, into columns and rows.
// The first cell runs from 0 to 1 in both.
type Projection struct {
	Scale    Point // The columns and the rows to a unit.
	from, to Point // A point of the picture, and where it goes.
}

// stretch returns the projection that makes some bounds fill others.
func stretch(b, onto Bounds) Projection {
	scale := Point{(onto.MaxX - onto.MinX) / (b.MaxX - b.MinX), (onto.MaxY - onto.MinY) / (b.MaxY - b.MinY)}
	return Projection{scale, Point{b.MinX, b.MaxY}, Point{onto.MinX, onto.MinY}}
}

// Project fits the bounds into so many cells of an aspect, in true proportions, and applies the viewport.
func (v Viewport) Project(b Bounds, size image.Point, aspect float64) Projection {
	width := float64(size.X)
	height := float64(size.Y)
	scale := min(max(0.96*width-1.5, 0.5)/(b.MaxX-b.MinX), aspect*max(0.96*height-0.6, 0.25)/(b.MaxY-b.MinY))
	if math.IsInf(scale, 0) {
		scale = 1 // All the points are in one place.
	}
	scale *= math.Exp2(v.Zoom)
	x, y := v.Centre(b)
	return Projection{Point{scale, scale / aspect}, Point{x, y}, Point{width / 2, height / 2}}
}

// Place returns where a point is drawn.
func (p Projection) Place(q Point) Point {
	return Point{p.to.X + (q.X-p.from.X)*p.Scale.X, p.to.Y - (q.Y-p.from.Y)*p.Scale.Y}
}

// From returns the projection with cells counted from another corner.
func (p Projection) From(corner image.Point) Projection {
	p.to = Point{p.to.X - float64(corner.X), p.to.Y - float64(corner.Y)}
	return p
}

// At is the reverse of Place.
func (p Projection) At(place Point) Point {
	return Point{p.from.X + (place.X-p.to.X)/p.Scale.X, p.from.Y - (place.Y-p.to.Y)/p.Scale.Y}
}

// Cell returns the cell in which a point is drawn, which may lie outside the drawing.
func (p Projection) Cell(q Point) image.Point { return cellOf(p.Place(q)) }

// InCell returns the point that is drawn in the middle of a cell.
func (p Projection) InCell(cell image.Point) Point {
	return p.At(Point{float64(cell.X) + 0.5, float64(cell.Y) + 0.5})
}

func cellOf(place Point) image.Point {
	const far = 1 << 20
	if math.IsNaN(place.X + place.Y) {
		return image.Pt(far, far)
	}
	place = Bounds{-far, far, -far, far}.clamp(place)
	return image.Pt(int(math.Floor(place.X)), int(math.Floor(place.Y)))
}

// Zoomed returns the viewport with its scale doubled so many times, about a point of the map that stays where it is.
func (v Viewport) Zoomed(b Bounds, doublings, x, y float64) Viewport {
	zoom := min(max(v.Zoom+doublings, 0), 12)
	if zoom == 0 {
		return Viewport{}
	}
	share := 1 - math.Exp2(v.Zoom-zoom)
	v.Zoom = zoom
	centreX, centreY := v.Centre(b)
	return v.Moved(b, share*(x-centreX), share*(y-centreY))
}

// Centre returns the point of the map in the middle of the view.
func (v Viewport) Centre(b Bounds) (x, y float64) {
	return (b.MinX+b.MaxX)/2 + v.X, (b.MinY+b.MaxY)/2 + v.Y
}

// Moved returns the viewport shifted, but with its centre still on the map.
func (v Viewport) Moved(b Bounds, dx, dy float64) Viewport {
	halfWidth := (b.MaxX - b.MinX) / 2
	halfHeight := (b.MaxY - b.MinY) / 2
	v.X = min(max(v.X+dx, -halfWidth), halfWidth)
	v.Y = min(max(v.Y+dy, -halfHeight), halfHeight)
	return v
}
