package ui

import (
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// gaugePanel takes the place of nATS for an algorithm with a measure of its own, such as a temperature.
var gaugePanel = panel{number: 3, draw: drawGauge, suits: func(v view) bool { return v.snapshot.Algorithm.Gauge != nil }}

func drawGauge(v view, g plot.Grid) (c captions) {
	gauge := v.snapshot.Algorithm.Gauge
	c.title, c.value = gauge.Name, []plot.Span{inkNATS.In(format.Digits(v.snapshot.Gauge, 3))}
	c.add(inkDim, gauge.Meaning)
	chart := timeChart(v)
	chart.Curves = []plot.Curve{v.curve(inkNATS, plot.Line, func(s *solver.Sample) float64 { return s.Gauge })}
	for _, y := range chart.Curves[0].Y {
		chart.Y.Max = max(chart.Y.Max, y)
	}
	c.ruler = ruler{chart.Draw(g), 1}
	return c
}
