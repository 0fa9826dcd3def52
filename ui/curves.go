package ui

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// timeChart returns a chart over the run's iterations, with every change marked.
func timeChart(v view) plot.Chart {
	// The axis grows in steps, so that curves advance across a picture that holds still.
	end := format.RoundUp(float64(max(v.snapshot.Iteration, 20)), 1, 1.5, 2, 3, 4, 5, 6, 8)
	chart := plot.Chart{X: plot.Axis{Max: end}, XName: "iter", AxisInk: inkBorder, LabelInk: inkDim}
	changes := v.snapshot.Changes
	for i := 0; i < len(changes); i++ {
		first := changes[i]
		mark := plot.Mark{X: float64(first.At), Ink: inkAccent, Minor: first.Automatic}
		if first.Automatic {
			mark.Ink = inkAutomatic
		}
		// A burst of key presses reads as one change.
		for ; i+1 < len(changes) && continues(changes[i], changes[i+1], end/40); i++ {
			chart.Marks = append(chart.Marks, mark)
			mark.X = float64(changes[i+1].At)
		}
		mark.Label = []string{"wipe", "reset"}[one(first.Automatic)]
		if p, err := v.snapshot.Algorithm.Parameter(first.Name); err == nil {
			if mark.Label = v.notation.Name(p) + " " + first.Previous + "→" + changes[i].Value; p.Choices != nil {
				mark.Label = p.Label + " " + changes[i].Value
			}
		}
		chart.Marks = append(chart.Marks, mark)
	}
	return chart
}

func continues(a, b solver.Change, within float64) bool {
	return a.Name == b.Name && a.Automatic == b.Automatic && float64(b.At-a.At) <= max(within, 10)
}

// curve returns one measure of the run's history.
func (v view) curve(ink plot.Ink, shape plot.Shape, measure func(*solver.Sample) float64) plot.Curve {
	history := v.snapshot.History
	c := plot.Curve{X: make([]float64, len(history)), Y: make([]float64, len(history)), Ink: ink, Shape: shape}
	for i := range history {
		c.X[i], c.Y[i] = float64(history[i].Last), measure(&history[i])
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
