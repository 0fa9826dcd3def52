package ui

import (
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

var convergencePanel = panel{number: 2, title: "Convergence", draw: drawConvergence, suits: iterates, hints: []hint{{"g", "gap or length", 1}}}

func iterates(v view) bool { return !v.snapshot.Algorithm.OneShot }

func drawConvergence(v view, g plot.Grid) (c captions) {
	if v.snapshot.Iteration > 0 && v.snapshot.Tour == nil {
		g.Paragraph(0, inkError.In("No tour yet: each one so far takes a missing road. There may be none."))
		return c
	}
	chart := timeChart(v)
	scaled := v.lengthScale(&chart)
	if v.instance.Fleet() != nil {
		c.title = "Longest route"
	}
	best := v.curve(inkBest, plot.Steps, func(s *solver.Sample) float64 { return scaled(s.Best) })
	round := v.curve(inkIterationBest, plot.Line, func(s *solver.Sample) float64 { return scaled(s.IterationBest.Mean) })
	mean := v.curve(inkMean, plot.Dotted, func(s *solver.Sample) float64 { return scaled(s.Mean.Mean) })
	c.key(inkBest, "━", "best")
	c.key(inkIterationBest, "─", []string{"iteration", "iteration best"}[one(g.W >= 50)])
	if chart.Curves = []plot.Curve{round, best}; len(v.snapshot.Ants) != 1 {
		chart.Curves = []plot.Curve{mean, round, best}
		c.key(inkMean, "∙", "mean")
	}

	if len(best.Y) > 0 {
		_, high := settled(0.15, chart.Curves...)
		v.fitLengths(&chart, &c, slices.Min(best.Y), max(high, best.Y[len(best.Y)/25], best.Y[len(best.Y)-1]))
		c.ruler = ruler{chart.Draw(g), 1}
	}
	return c
}

// lengthScale returns what turns a length into a value on a chart: itself, or its gap if the user wants that.
func (v view) lengthScale(chart *plot.Chart) func(length float64) float64 {
	if _, known := v.instance.Optimum(); known && v.layers.gap {
		chart.Y.Suffix = "%"
		return func(length float64) float64 { gap, _ := v.instance.Gap(length); return gap }
	}
	return func(length float64) float64 { return length }
}

// fitLengths sets a chart's scale to the run once it has settled: its first, bad iterations run off the top.
// The optimum or a bound on it is drawn too, unless reaching down to it would flatten the curves.
func (v view) fitLengths(chart *plot.Chart, c *captions, low, high float64) {
	name := "optimum"
	floor, known := v.instance.Optimum()
	if !known {
		name, floor, known = "bound", v.bound, v.bound > 0
	}
	if known {
		c.value = []plot.Span{inkDim.In(name + " "), inkOptimal.In(format.Digits(floor, 6))}
	}
	if floor = v.lengthScale(chart)(floor); known && (low-floor <= 2*(high-low) || high == low) {
		low = min(low, floor)
		chart.Levels = []plot.Level{{Y: floor, Ink: inkOptimal}}
		c.key(inkOptimal, "╌", name)
	} else {
		low = max(low-(high-low)/12, 0)
	}
	chart.Y.Min, chart.Y.Max = low, high
}
