package panel

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
)

// timeChart returns a chart over the run's iterations, with every change marked.
func timeChart(v Input) cells.Chart {
	return cells.Chart{
		X: cells.Axis{Max: v.axisEnd()}, XName: "iter", Marks: v.marks(v.Snapshot.Changes), AxisInk: ink.Border, LabelInk: ink.Dim,
	}
}

func (v Input) axisEnd() float64 { return AxisEnd(float64(max(v.Snapshot.Iteration, 20))) }

func (v Input) marks(changes []solver.Change) (marks []cells.Mark) {
	for i := 0; i < len(changes); i++ {
		first := changes[i]
		mark := cells.Mark{X: float64(first.At), Ink: ink.Accent, Minor: first.Automatic}
		if first.Automatic {
			mark.Ink = ink.Automatic
		}
		// A burst of key presses reads as one change.
		for ; i+1 < len(changes) && continues(changes[i], changes[i+1], v.axisEnd()/40); i++ {
			marks = append(marks, mark)
			mark.X = float64(changes[i+1].At)
		}
		if mark.Label = first.Name; first.Automatic {
			mark.Label = "reset"
		}
		if p, err := v.Snapshot.Algorithm.Parameter(first.Name); err == nil {
			if mark.Label = v.Notation.Name(p) + " " + first.Previous + "→" + changes[i].Value; p.Choices != nil {
				mark.Label = p.Label + " " + changes[i].Value
			}
		}
		marks = append(marks, mark)
	}
	return marks
}

// AxisEnd lets an axis grow in steps, so that curves advance across a picture that holds still.
func AxisEnd(x float64) float64 { return format.RoundUp(x, 1, 1.5, 2, 3, 4, 5, 6, 8) }

func continues(a, b solver.Change, within float64) bool {
	return a.Name == b.Name && a.Automatic == b.Automatic && float64(b.At-a.At) <= max(within, 10)
}

// curve returns one measure of the run's history.
func (v Input) curve(colour ink.Ink, shape cells.Shape, measure func(*solver.Sample) float64) cells.Curve {
	history := v.Snapshot.History
	c := cells.Curve{X: make([]float64, 0, len(history)), Y: make([]float64, 0, len(history)), Ink: colour, Shape: shape}
	for i := range history {
		if y := measure(&history[i]); !math.IsNaN(0 * y) { // There is no length until a tour keeps to the roads.
			c.X, c.Y = append(c.X, float64(history[i].Last)), append(c.Y, y)
		}
	}
	return c
}

// settled returns the range of some curves, without the first share of their
// points, which are often wild, and without the odd spike, such as follows a wipe.
func settled(share float64, curves ...cells.Curve) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, c := range curves {
		if values := slices.Sorted(slices.Values(c.Y[int(share*float64(len(c.Y))):])); len(values) > 0 {
			spikes := len(values) / 50
			low, high = min(low, values[spikes]), max(high, values[len(values)-1-spikes])
		}
	}
	return low, high
}
