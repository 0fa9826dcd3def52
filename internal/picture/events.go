package picture

import (
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
)

// addEvents draws the events beneath the curves, and labels the latest few.
func (l *layout) addEvents(events []Event, y Axis) {
	const mostLabels = 8
	var minor, major []Event
	var lines []Mark
	notchEnd := l.At(Point{0, 0.6}).Y
	for _, e := range events {
		lines = append(lines, line(Pen{Ink: e.Ink, Width: 1.5}, Point{e.X, y.Max}, Point{e.X, notchEnd}))
		if e.Label != "" && e.Minor {
			minor = []Event{e}
		} else if e.Label != "" {
			major = append(major, e)
		}
	}
	labelled := slices.Concat(minor, major[max(len(major)-mostLabels, 0):])
	for i, e := range slices.Backward(labelled) {
		pen := Pen{Ink: e.Ink, Width: 1, Fade: 0.2, Dashed: true}
		lines = append(lines, line(pen, Point{e.X, y.Max}, Point{e.X, y.Min}))
		l.labelEvent(e, i == len(labelled)-1 && !e.Minor)
	}
	firstCurve := slices.IndexFunc(l.Marks, func(m Mark) bool {
		lines, isLines := m.(Lines)
		return isLines && lines.Ink != ink.Grid
	})
	l.Marks = slices.Insert(l.Marks, max(firstCurve, 0), lines...)
}

// labelEvent puts a label on the row where it hides least. Unless it must be shown, it may hide nothing.
func (l *layout) labelEvent(e Event, must bool) {
	label := e.Ink.In(e.Label)
	column := l.Cell(Point{e.X, 0}).X
	best := Text{}
	least := 1
	if must {
		least = math.MaxInt
	}
	for row := range l.Plot.Dy() {
		for _, align := range []Align{Left, Right} {
			box := l.boxOf(label, image.Pt(column+1-int(align), row), align)
			hidden := l.count(box, crossed)
			if box.In(l.Plot) && hidden < least && l.count(widened(box, 1), written) == 0 {
				best = Text{Box: box, Span: label, Align: align}
				least = hidden
			}
		}
	}
	if !best.Box.Empty() {
		l.write(best.Box, label, best.Align)
	}
}

func widened(box image.Rectangle, by int) image.Rectangle {
	box.Min.X -= by
	box.Max.X += by
	return box
}
