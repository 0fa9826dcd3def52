package ui

import (
	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

var convergencePanel = panel{number: 2, title: "Convergence", draw: drawConvergence, suits: iterates, hints: []hint{{"g", "gap or length", 1}}}

func iterates(v view) bool { return !v.snapshot.Algorithm.OneShot }

func drawConvergence(v view, g plot.Grid) (c captions) {
	chart := timeChart(v)
	optimum, known := v.instance.Optimum()
	scaled := func(length float64) float64 { return length }
	if v.layers.gap && known {
		chart.Y.Suffix = "%"
		scaled = func(length float64) float64 { gap, _ := v.instance.Gap(length); return gap }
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

	// The scale fits the run once it has settled. Its first, bad iterations run off the top.
	if len(best.Y) == 0 {
		return c
	}
	_, high := settled(0.15, chart.Curves...)
	low, high := best.Y[len(best.Y)-1], max(high, best.Y[len(best.Y)/25])
	if known {
		c.value = []plot.Span{inkDim.In("optimum "), inkOptimal.In(format.Digits(optimum, 6))}
	}
	if known && low-scaled(optimum) <= 2*(high-low) || known && high == low { // Unless reaching down to it would flatten the curves.
		low = scaled(optimum)
		chart.Levels = []plot.Level{{Y: low, Ink: inkOptimal}}
		c.key(inkOptimal, "╌", "optimum")
	} else {
		low = max(low-(high-low)/12, 0)
	}
	chart.Y.Min, chart.Y.Max = low, high
	chart.Draw(g)
	return c
}
