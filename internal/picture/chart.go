package picture

import (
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
	var compared []Lines // The curves that have tags.
	for _, mark := range marks {
		switch mark := mark.(type) {
		case Curve:
			if mark.OnRight {
				mark.Points = rescaled(mark.Points, second.Axis, first.Axis)
			}
			path := l.thinned(mark.Points, mark.Steps)
			l.cross(path)
			l.Marks = append(l.Marks, Lines{mark.Pen, [][]Point{path}})
			curves = append(curves, mark)
			if mark.Tag != "" {
				compared = append(compared, Lines{mark.Pen, [][]Point{path}})
			}
		case Band:
			back := l.thinned(mark.Low, mark.Steps)
			slices.Reverse(back)
			l.Marks = append(l.Marks, Area{mark.Ink, [][]Point{append(l.thinned(mark.High, mark.Steps), back...)}, true})
		case Level:
			l.Marks = append(l.Marks, Lines{Pen{Ink: mark.Ink, Width: 1.3, Dashed: true}, [][]Point{{{axes.X.Min, mark.Y}, {axes.X.Max, mark.Y}}}})
		case Event:
			events = append(events, mark)
		default:
			l.add(mark)
		}
	}
	l.uncover(compared)
	l.tagCurves(curves)
	l.addEvents(events, first.Axis)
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
		for ; count < len(points) && column(points[count]) == column(points[0]); count++ {
			sum.X = sum.X + points[count].X
			sum.Y = sum.Y + points[count].Y
		}
		switch last := points[count-1]; {
		case !steps && path == nil && count > 1: // The start is shown as it was.
			path = append(path, points[0], Point{sum.X / float64(count), sum.Y / float64(count)})
		case !steps:
			path = append(path, Point{sum.X / float64(count), sum.Y / float64(count)})
		case path == nil:
			path = append(path, points[0], last)
		default:
			path = append(path, Point{last.X, path[len(path)-1].Y}, last)
		}
		points = points[count:]
	}
	return path
}

// tagCurves writes each tag on its curve, at a place of its own so that curves that coincide can still be told apart.
func (l *layout) tagCurves(curves []Curve) {
	for i, c := range curves {
		if c.Tag == "" || len(c.Points) == 0 {
			continue
		}
		place := l.Place(c.Points[(len(c.Points)-1)*(2*len(curves)+i)/(3*len(curves)-1)])
		for l.count(cellBox(cellOf(place)), written) > 0 {
			place.X--
		}
		if at := cellOf(place); at.In(l.Plot) {
			l.writeAround(Point{place.X, place.Y - 0.55}, cellBox(at), c.Ink.In(c.Tag).Bold()) // Just above it, where that can be.
		}
	}
}
