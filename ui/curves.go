package ui

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// timeChart returns a chart over the run's iterations, with every change marked.
func timeChart(v view) plot.Chart {
	return plot.Chart{
		X: plot.Axis{Max: v.axisEnd()}, XName: "iter", Marks: v.marks(v.snapshot.Changes), AxisInk: inkBorder, LabelInk: inkDim,
	}
}

func (v view) axisEnd() float64 { return axisEnd(float64(max(v.snapshot.Iteration, 20))) }

func (v view) marks(changes []solver.Change) (marks []plot.Mark) {
	for i := 0; i < len(changes); i++ {
		first := changes[i]
		mark := plot.Mark{X: float64(first.At), Ink: inkAccent, Minor: first.Automatic}
		if first.Automatic {
			mark.Ink = inkAutomatic
		}
		// A burst of key presses reads as one change.
		for ; i+1 < len(changes) && continues(changes[i], changes[i+1], v.axisEnd()/40); i++ {
			marks = append(marks, mark)
			mark.X = float64(changes[i+1].At)
		}
		if mark.Label = first.Name; first.Automatic {
			mark.Label = "reset"
		}
		if p, err := v.snapshot.Algorithm.Parameter(first.Name); err == nil {
			if mark.Label = v.notation.Name(p) + " " + first.Previous + "→" + changes[i].Value; p.Choices != nil {
				mark.Label = p.Label + " " + changes[i].Value
			}
		}
		marks = append(marks, mark)
	}
	return marks
}

// axisEnd lets an axis grow in steps, so that curves advance across a picture that holds still.
func axisEnd(x float64) float64 { return format.RoundUp(x, 1, 1.5, 2, 3, 4, 5, 6, 8) }

func continues(a, b solver.Change, within float64) bool {
	return a.Name == b.Name && a.Automatic == b.Automatic && float64(b.At-a.At) <= max(within, 10)
}

// curve returns one measure of the run's history.
func (v view) curve(ink plot.Ink, shape plot.Shape, measure func(*solver.Sample) float64) plot.Curve {
	history := v.snapshot.History
	c := plot.Curve{X: make([]float64, 0, len(history)), Y: make([]float64, 0, len(history)), Ink: ink, Shape: shape}
	for i := range history {
		if y := measure(&history[i]); !math.IsNaN(0 * y) { // There is no length until a tour keeps to the roads.
			c.X, c.Y = append(c.X, float64(history[i].Last)), append(c.Y, y)
		}
	}
	return c
}

// settled returns the range of some curves, without the first share of their
// points, which are often wild, and without the odd spike, such as follows a wipe.
func settled(share float64, curves ...plot.Curve) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, c := range curves {
		if values := slices.Sorted(slices.Values(c.Y[int(share*float64(len(c.Y))):])); len(values) > 0 {
			spikes := len(values) / 50
			low, high = min(low, values[spikes]), max(high, values[len(values)-1-spikes])
		}
	}
	return low, high
}

// A ruler tells which iteration a column of a chart stands for.
type ruler struct {
	plot.Ruler
	iterations float64 // For each unit of the axis.
}

func (r ruler) at(column int) (iteration int, on bool) {
	x, on := r.At(column)
	return int(math.Round(x * r.iterations)), on
}
