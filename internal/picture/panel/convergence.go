package panel

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

func describeConvergence(v Input) picture.Picture {
	p := v.timeChart("Convergence")
	if v.Instance.Fleet() != nil {
		p.Title = "Longest route"
	}
	if v.Snapshot.Iteration > 0 && v.Snapshot.Tour == nil {
		p.Note = ink.Error.In("No tour yet: each one so far takes a missing road. There may be none.")
		return p
	}
	scaled := v.lengthScale()
	best := v.series(func(s *solver.Sample) float64 { return scaled(s.Best) })
	iterationBest := v.series(func(s *solver.Sample) float64 { return scaled(s.IterationBest.Mean) })
	mean := v.series(func(s *solver.Sample) float64 { return scaled(s.Mean.Mean) })
	before := v.earlierCurve(scaled)
	if len(best)+len(before) == 0 {
		p.Note = notYet
		return p
	}
	p.Key(ink.Best, "━", "best")
	if before != nil {
		p.Key(ink.Accent, "─", "before "+format.Digits(v.Earlier.Best, 5))
	}
	switch roomy := v.Size.X >= 56; {
	case len(v.Snapshot.Ants) == 1:
		p.Marks = append(p.Marks, picture.Curve{Pen: v.ThinPen(ink.IterationBest), Points: iterationBest})
		p.Key(ink.IterationBest, "─", "this iteration")
	case roomy || v.Fine:
		p.Marks = append(
			p.Marks,
			picture.Band{Ink: ink.IterationBest, Low: iterationBest, High: mean},
			picture.Curve{Pen: v.ThinPen(ink.IterationBest), Points: mean},
		)
		p.Key(ink.IterationBest, "─", "mean")
		if roomy {
			p.Key(ink.IterationBest, "░", "down to iteration best")
		}
	default:
		p.Marks = append(p.Marks, picture.Curve{Pen: v.ThinPen(ink.IterationBest), Points: mean})
		p.Key(ink.IterationBest, "─", "mean")
	}
	v.fitLengths(&p, rangeOf(best, iterationBest, mean, before))
	if before != nil {
		p.Marks = append(p.Marks, picture.Curve{Pen: v.ThinPen(ink.Accent), Points: before, Steps: true})
	}
	p.Marks = append(p.Marks, picture.Curve{Pen: v.MainPen(ink.Best), Points: best, Steps: true})
	return p
}

// earlierCurve returns the best lengths of the run to compare with, as far as the chart reaches.
func (v Input) earlierCurve(scaled func(length float64) float64) (points []picture.Point) {
	if v.Earlier == nil {
		return nil
	}
	for _, s := range v.Earlier.History {
		if end := v.axisEnd(); float64(s.First) <= end && !math.IsInf(s.Best, 1) {
			points = append(points, picture.Point{X: min(float64(s.Last), end), Y: scaled(s.Best)})
		}
	}
	return points
}

func (v Input) showsGap() bool {
	_, known := v.Instance.Optimum()
	return known && v.Layers.Gap
}

// lengthScale returns what turns a length into a value on a chart: itself, or its gap if the user wants that.
func (v Input) lengthScale() func(length float64) float64 {
	if v.showsGap() {
		return func(length float64) float64 {
			gap, _ := v.Instance.Gap(length)
			return gap
		}
	}
	return func(length float64) float64 { return length }
}

// fitLengths sets a chart's scale to hold every length, from the first iteration on.
// The optimum or a bound on it is drawn too, unless reaching down to it would flatten the curves.
func (v Input) fitLengths(p *picture.Picture, lengths picture.Axis) {
	low := lengths.Min
	high := lengths.Max
	name := "optimum"
	floor, known := v.Instance.Optimum()
	if !known {
		name = "bound"
		floor = v.Bound
		known = v.Bound > 0
	}
	if known {
		p.Value = []ink.Span{ink.Dim.In(name + " "), ink.Optimal.In(format.Digits(floor, 6))}
	}
	floor = v.lengthScale()(floor)
	if known && (low-floor <= 2*(high-low) || high == low) {
		low = min(low, floor)
		p.Marks = slices.Insert(p.Marks, 0, picture.Mark(picture.Level{Y: floor, Ink: ink.Optimal}))
		p.Key(ink.Optimal, "╌", name)
	} else {
		low = max(low-(high-low)/12, 0)
	}
	p.Axes.Y = picture.Axis{Min: low, Max: high}
	if v.showsGap() {
		p.Axes.Y.Suffix = "%"
	}
}
