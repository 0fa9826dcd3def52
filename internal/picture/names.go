package picture

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Names are labels for points. Each is written beside its point if there is a place where it covers
// no point, no path and no other label, and where no other point is as near to it. Otherwise it is left out.
type Names struct {
	At    []Point
	Name  func(i int) string
	Style ink.Style
	Most  int       // How many to write. Those of the points that are farthest from any other come first.
	Avoid [][]Point // The paths.
}

func (Names) isMark() {}

// A namedPoint is a point that is in view.
type namedPoint struct {
	index int
	at    Point   // In widths of a cell, both ways.
	room  float64 // The distance to the nearest other point.
}

// mostPoints bounds the work, which grows as its square. Among more points than this, no label would be clear.
const mostPoints = 600

const dotRadius = 0.42

func (l *layout) placeNames(n Names) {
	points := l.pointsInView(n.At)
	if len(points) > mostPoints {
		return
	}
	for i, s := range points {
		l.take(l.cover(l.Place(n.At[s.index]), dotRadius), dotted)
		for j, other := range points {
			if j != i {
				points[i].room = min(points[i].room, s.at.Distance(other.at))
			}
		}
	}
	l.cross(n.Avoid...)
	slices.SortStableFunc(points, func(a, b namedPoint) int { return cmp.Compare(b.room, a.room) })
	left := n.Most
	for _, s := range points {
		if left == 0 {
			return
		}
		label := ink.Span{Text: n.Name(s.index), Style: n.Style}
		dot := l.cover(l.Place(n.At[s.index]), dotRadius)
		if text, placed := l.placeName(label, s, dot, points); placed {
			l.put(text)
			left--
		}
	}
}

func (l *layout) pointsInView(all []Point) (points []namedPoint) {
	for i, p := range all {
		if place := l.Place(p); cellOf(place).In(l.Plot) && len(points) <= mostPoints {
			if !l.Fine { // A character stands in the middle of its cell.
				place = Point{math.Floor(place.X) + 0.5, math.Floor(place.Y) + 0.5}
			}
			points = append(points, namedPoint{i, Point{place.X, place.Y * l.Aspect}, math.Inf(1)})
		}
	}
	return points
}

func (l *layout) placeName(label ink.Span, s namedPoint, dot image.Rectangle, points []namedPoint) (Text, bool) {
	column := int(s.at.X)
	row := int(s.at.Y / l.Aspect)
	for _, c := range []struct {
		x, y  int
		align Align
	}{
		{dot.Max.X, row, Left}, {dot.Min.X - 1, row, Right},
		{column, dot.Min.Y - 1, Centre}, {column, dot.Max.Y, Centre},
		{column, dot.Min.Y - 1, Left}, {column, dot.Min.Y - 1, Right},
		{column, dot.Max.Y, Left}, {column, dot.Max.Y, Right},
	} {
		box := l.boxOf(label, image.Pt(c.x, c.y), c.align)
		free := l.count(box, crossed) == 0 && box.In(l.Plot) && l.count(box, dotted) == 0
		if free && l.count(widened(box, 2), written) == 0 && l.isNearest(box, s, points) {
			return Text{Box: box, Span: label, Align: c.align, Optional: true}, true
		}
	}
	return Text{}, false
}

// isNearest reports whether a point is close to a box, and clearly the nearest.
func (l *layout) isNearest(box image.Rectangle, s namedPoint, points []namedPoint) bool {
	bounds := Bounds{
		MinX: float64(box.Min.X),
		MaxX: float64(box.Max.X),
		MinY: float64(box.Min.Y) * l.Aspect,
		MaxY: float64(box.Max.Y) * l.Aspect,
	}
	away := func(s namedPoint) float64 { return s.at.Distance(bounds.clamp(s.at)) }
	apart := away(s) + 1
	asNear := func(other namedPoint) bool { return other.index != s.index && away(other) < apart }
	return away(s) <= 1.45 && !slices.ContainsFunc(points, asNear)
}
