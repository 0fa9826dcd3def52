package panel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

// notYet stands in a chart that has no points.
var notYet = ink.Dim.In("The curve starts with the first tour.")

// timeChart returns a chart over the run's iterations, with every change marked.
func (v Input) timeChart(title string) picture.Picture {
	p := picture.Picture{Axes: &picture.Axes{X: picture.Axis{Max: v.axisEnd()}, XName: "iter", Iterations: 1}}
	p.Title = title
	for _, e := range v.events(v.Snapshot.Changes) {
		p.Marks = append(p.Marks, e)
	}
	return p
}

func (v Input) axisEnd() float64 { return AxisEnd(float64(max(v.Snapshot.Iteration, 20))) }

// AxisEnd lets an axis grow in steps, so that curves advance across a picture that holds still.
func AxisEnd(x float64) float64 { return format.RoundUp(x, 1, 1.5, 2, 3, 4, 5, 6, 8) }

func (v Input) events(changes []solver.Change) (events []picture.Event) {
	for i := 0; i < len(changes); i++ {
		first := changes[i]
		e := picture.Event{X: float64(first.At), Ink: ink.Accent, Minor: first.Automatic}
		if first.Automatic {
			e.Ink = ink.Automatic
		}
		// A burst of key presses reads as one change.
		for ; i+1 < len(changes) && continues(changes[i], changes[i+1], v.axisEnd()/40); i++ {
			events = append(events, e)
			e.X = float64(changes[i+1].At)
		}
		e.Label = first.Name
		if first.Automatic {
			e.Label = "reset"
		}
		if p, err := v.Snapshot.Algorithm.Parameter(first.Name); err == nil {
			e.Label = v.Notation.Name(p) + " " + format.Compact(first.Previous) + "→" + format.Compact(changes[i].Value)
			if p.Choices != nil {
				e.Label = p.Label + " " + changes[i].Value
			} else if first.Until > 0 {
				schedule := strings.Replace(first.Value, "..", "→", 1)
				e.Label = fmt.Sprintf("%s %s by %d", v.Notation.Name(p), schedule, first.Until)
			}
		}
		events = append(events, e)
	}
	return events
}

func continues(a, b solver.Change, within float64) bool {
	return a.Name == b.Name && a.Automatic == b.Automatic && float64(b.At-a.At) <= max(within, 10)
}

// series returns one measure of the run's history.
func (v Input) series(measure func(*solver.Sample) float64) []picture.Point {
	history := v.Snapshot.History
	points := make([]picture.Point, 0, len(history))
	for i := range history {
		if y := measure(&history[i]); stats.Finite(y) { // There is no length until a tour keeps to the roads.
			points = append(points, picture.Point{X: float64(history[i].Last), Y: y})
		}
	}
	return points
}

// MainPen returns the pen for the curve that a chart is about.
func (l Look) MainPen(colour ink.Ink) picture.Pen {
	return picture.Pen{Ink: colour, Width: 2.4 * l.boldness(), Solid: true}
}

// ThinPen returns the pen for a lesser curve.
func (l Look) ThinPen(colour ink.Ink) picture.Pen {
	return picture.Pen{Ink: colour, Width: 1.3 * l.boldness()}
}

// rangeOf returns the axis that just holds some series. If they are all empty, its Min is above its Max.
func rangeOf(series ...[]picture.Point) picture.Axis {
	b := picture.BoundsOf(slices.Concat(series...)...)
	return picture.Axis{Min: b.MinY, Max: b.MaxY}
}
