package panel

import (
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
)

// gaugePanel takes the place of nATS for an algorithm with a measure of its own, such as a temperature.
var gaugePanel = Panel{number: 3, Draw: drawGauge, suits: func(v Input) bool { return v.Snapshot.Algorithm.Gauge != nil }}

func drawGauge(v Input, g cells.Grid) (c cells.Captions) {
	gauge := v.Snapshot.Algorithm.Gauge
	c.Title, c.Value = gauge.Name, []ink.Span{ink.NATS.In(format.Digits(v.Snapshot.Gauge, 3))}
	c.Add(ink.Dim, gauge.Meaning)
	chart := timeChart(v)
	chart.Curves = []cells.Curve{v.curve(ink.NATS, cells.Line, func(s *solver.Sample) float64 { return s.Gauge })}
	for _, y := range chart.Curves[0].Y {
		chart.Y.Max = max(chart.Y.Max, y)
	}
	c.Ruler = chart.Draw(g)
	return c
}
