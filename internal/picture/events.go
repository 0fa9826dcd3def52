package picture

import (
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
)

// addEvents draws the events beneath the curves, and labels the latest few.
func (l *layout) addEvents(events []Event, y Axis) {
	var minor, major []Event
	var lines []Mark
	for _, e := range events {
		notch := l.At(Point{0, 0.6}).Y
		lines = append(lines, Lines{Pen{Ink: e.Ink, Width: 1.5}, [][]Point{{{e.X, y.Max}, {e.X, notch}}}})
		if e.Label != "" && e.Minor {
			minor = append(minor[:0], e)
		} else if e.Label != "" {
			major = append(major, e)
		}
	}
	labelled := slices.Concat(minor, major[max(len(major)-8, 0):])
	for i, e := range slices.Backward(labelled) {
		lines = append(lines, Lines{Pen{Ink: e.Ink, Width: 1, Fade: 0.2, Dashed: true}, [][]Point{{{e.X, y.Max}, {e.X, y.Min}}}})
		l.labelEvent(e, i == len(labelled)-1 && !e.Minor)
	}
	first := slices.IndexFunc(l.Marks, func(m Mark) bool { lines, is := m.(Lines); return is && lines.Ink != ink.Grid })
	l.Marks = slices.Insert(l.Marks, max(first, 0), lines...)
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
			if hidden := l.count(box, crossed); box.In(l.Plot) && hidden < least && l.count(widened(box, 1), written) == 0 {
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
	box.Min.X, box.Max.X = box.Min.X-by, box.Max.X+by
	return box
}
