package panel

import (
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

var convergencePanel = Panel{number: 2, title: "Convergence", Draw: drawConvergence, suits: iterates, Hints: []keymap.Hint{keymap.Hinted("g", "gap or length", 1)}}

func iterates(v Input) bool { return !v.Snapshot.Algorithm.OneShot }

func drawConvergence(v Input, g cells.Grid) (c cells.Captions) {
	if v.Snapshot.Iteration > 0 && v.Snapshot.Tour == nil {
		g.Paragraph(0, ink.Error.In("No tour yet: each one so far takes a missing road. There may be none."))
		return c
	}
	chart := timeChart(v)
	scaled := v.lengthScale(&chart)
	if v.Instance.Fleet() != nil {
		c.Title = "Longest route"
	}
	best := v.curve(ink.Best, cells.Steps, func(s *solver.Sample) float64 { return scaled(s.Best) })
	round := v.curve(ink.IterationBest, cells.Line, func(s *solver.Sample) float64 { return scaled(s.IterationBest.Mean) })
	mean := v.curve(ink.Mean, cells.Dotted, func(s *solver.Sample) float64 { return scaled(s.Mean.Mean) })
	c.Key(ink.Best, "━", "best")
	if g.W >= 50 {
		c.Key(ink.IterationBest, "─", "iteration best")
	} else {
		c.Key(ink.IterationBest, "─", "iteration")
	}
	if chart.Curves = []cells.Curve{round, best}; len(v.Snapshot.Ants) != 1 {
		chart.Curves = []cells.Curve{mean, round, best}
		c.Key(ink.Mean, "∙", "mean")
	}

	if len(best.Y) > 0 {
		_, high := settled(0.15, chart.Curves...)
		v.fitLengths(&chart, &c, slices.Min(best.Y), max(high, best.Y[len(best.Y)/25], best.Y[len(best.Y)-1]))
		c.Ruler = chart.Draw(g)
	}
	return c
}

// lengthScale returns what turns a length into a value on a chart: itself, or its gap if the user wants that.
func (v Input) lengthScale(chart *cells.Chart) func(length float64) float64 {
	if _, known := v.Instance.Optimum(); known && v.Layers.Gap {
		chart.Y.Suffix = "%"
		return func(length float64) float64 { gap, _ := v.Instance.Gap(length); return gap }
	}
	return func(length float64) float64 { return length }
}

// fitLengths sets a chart's scale to the run once it has settled: its first, bad iterations run off the top.
// The optimum or a bound on it is drawn too, unless reaching down to it would flatten the curves.
func (v Input) fitLengths(chart *cells.Chart, c *cells.Captions, low, high float64) {
	name := "optimum"
	floor, known := v.Instance.Optimum()
	if !known {
		name, floor, known = "bound", v.Bound, v.Bound > 0
	}
	if known {
		c.Value = []ink.Span{ink.Dim.In(name + " "), ink.Optimal.In(format.Digits(floor, 6))}
	}
	if floor = v.lengthScale(chart)(floor); known && (low-floor <= 2*(high-low) || high == low) {
		low = min(low, floor)
		chart.Levels = []cells.Level{{Y: floor, Ink: ink.Optimal}}
		c.Key(ink.Optimal, "╌", name)
	} else {
		low = max(low-(high-low)/12, 0)
	}
	chart.Y.Min, chart.Y.Max = low, high
}
