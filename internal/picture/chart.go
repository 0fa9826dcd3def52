package picture

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Axes make a picture a chart.
type Axes struct {
	X, Y  Axis
	XName string // A short word, beside the labels.
	// XTitle and YTitle each take a row of their own, as in a report.
	XTitle, YTitle string
	Right          *Axis   // A second scale, or nil.
	RightInk       ink.Ink // Of its labels.
	// Iterations is how many of a run's iterations a unit of X stands for, or 0 if it stands for none.
	Iterations float64
}

// A Curve is a series of points in order of X. Where several fall on one column of the device, it shows their mean.
type Curve struct {
	Pen
	Points  []Point
	Steps   bool   // Whether it is a staircase, through the last of each column.
	OnRight bool   // Whether it is read on the second scale.
	Tag     string // If not empty, a letter to write on it.
}

// A Band is the area between two curves.
type Band struct {
	Ink       ink.Ink
	Low, High []Point
	Steps     bool
}

// A Level is a dashed line across the chart.
type Level struct {
	Y   float64
	Ink ink.Ink
}

// An Event is a line up the chart with a label, or without a label just a notch at the top.
type Event struct {
	X     float64
	Label string
	Minor bool // Whether its label is left out unless it hides nothing.
	Ink   ink.Ink
}

func (Curve) isMark() {}
func (Band) isMark()  {}
func (Level) isMark() {}
func (Event) isMark() {}

// Ticks are the columns and rows at which a chart's axes have labels.
type Ticks struct {
	Columns, Rows, RightRows []int
	Baseline                 bool // Whether a row is kept beneath the plot for the X axis.
}

func (l *layout) fitChart(axes Axes, marks []Mark) {
	var second scale
	first := l.fitAxes(&axes, &second)
	var curves []Curve
	var events []Event
	var tagged []Lines
	for _, mark := range marks {
		switch mark := mark.(type) {
		case Curve:
			if mark.OnRight {
				mark.Points = rescaled(mark.Points, second.Axis, first.Axis)
			}
			lines := l.addCurve(mark)
			curves = append(curves, mark)
			if mark.Tag != "" {
				tagged = append(tagged, lines)
			}
		case Band:
			l.addBand(mark)
		case Level:
			pen := Pen{Ink: mark.Ink, Width: 1.3, Dashed: true}
			l.Marks = append(l.Marks, line(pen, Point{axes.X.Min, mark.Y}, Point{axes.X.Max, mark.Y}))
		case Event:
			events = append(events, mark)
		default:
			l.add(mark)
		}
	}
	l.uncover(tagged)
	l.tagCurves(curves)
	l.addEvents(events, first.Axis)
}

// line returns the mark of a single path.
func line(pen Pen, path ...Point) Lines { return Lines{pen, [][]Point{path}} }

func (l *layout) addCurve(c Curve) Lines {
	lines := line(c.Pen, l.thinned(c.Points, c.Steps)...)
	l.cross(lines.Paths...)
	l.Marks = append(l.Marks, lines)
	return lines
}

func (l *layout) addBand(b Band) {
	back := l.thinned(b.Low, b.Steps)
	slices.Reverse(back)
	outline := append(l.thinned(b.High, b.Steps), back...)
	l.Marks = append(l.Marks, Area{Ink: b.Ink, Rings: [][]Point{outline}, Wash: true})
}

func rescaled(points []Point, from, to Axis) []Point {
	points = slices.Clone(points)
	for i, p := range points {
		points[i].Y = to.Min + (to.Max-to.Min)*(p.Y-from.Min)/(from.Max-from.Min)
	}
	return points
}

// thinned returns a path through some points, with at most one for each column that the device can tell apart.
func (l *layout) thinned(points []Point, steps bool) (path []Point) {
	perCell := 1.0
	if l.Fine {
		perCell = 3
	}
	column := func(p Point) float64 { return math.Floor(perCell * l.Place(p).X) }
	for len(points) > 0 {
		count := 1
		sum := points[0]
		for count < len(points) && column(points[count]) == column(points[0]) {
			sum.X += points[count].X
			sum.Y += points[count].Y
			count++
		}
		mean := Point{sum.X / float64(count), sum.Y / float64(count)}
		last := points[count-1]
		switch {
		case !steps && path == nil && count > 1: // The first point is shown as it was.
			path = append(path, points[0], mean)
		case !steps:
			path = append(path, mean)
		case path == nil:
			path = append(path, points[0], last)
		default:
			path = append(path, Point{last.X, path[len(path)-1].Y}, last)
		}
		points = points[count:]
	}
	return path
}

// tagCurves writes each tag by its curve, at a place of its own so that curves that coincide can still be told apart.
func (l *layout) tagCurves(curves []Curve) {
	for i, c := range curves {
		if c.Tag == "" || len(c.Points) == 0 {
			continue
		}
		at := c.Points[(len(c.Points)-1)*(2*len(curves)+i)/(3*len(curves)-1)]
		side := -1 // Above it, unless another curve is.
		if slices.ContainsFunc(curves, func(other Curve) bool { return other.valueAt(at.X) > at.Y }) {
			side = 1
		}
		l.writeTag(c.Ink.In(c.Tag).Bold(), l.Place(at), side)
	}
}

// valueAt returns the value of the curve's last point that is not beyond x, or NaN.
func (c Curve) valueAt(x float64) float64 {
	for _, p := range slices.Backward(c.Points) {
		if p.X <= x {
			return p.Y
		}
	}
	return math.NaN()
}

// writeTag writes a tag in the row above (−1) or below (1) a place, or in the other if that is taken.
// Only if both are does it hide the curve.
func (l *layout) writeTag(tag ink.Span, place Point, side int) {
	for l.count(cellBox(cellOf(place)), written) > 0 {
		place.X--
	}
	for _, rows := range []int{side, -side, 0} {
		box := cellBox(cellOf(place).Add(image.Pt(0, rows)))
		if box.In(l.Plot) && (rows == 0 || l.count(box, free) == 1) {
			// A device that can write between rows puts it close to the curve.
			near := Point{place.X, place.Y + 0.55*float64(cmp.Or(rows, side))}
			l.writeAround(near, box, tag)
			return
		}
	}
}
