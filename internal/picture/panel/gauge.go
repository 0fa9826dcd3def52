package panel

import (
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

// describeGauge takes the place of nATS for an algorithm with a measure of its own, such as a temperature.
func describeGauge(v Input) picture.Picture {
	gauge := v.Snapshot.Algorithm.Gauge
	points := v.series(func(s *solver.Sample) float64 { return s.Gauge })
	p := v.timeChart(gauge.Name)
	p.Value = []ink.Span{ink.NATS.In(format.Digits(v.Snapshot.Gauge, 3))}
	p.Add(ink.Dim, gauge.Meaning)
	p.Axes.Y.Max = max(picture.BoundsOf(points...).MaxY, 0)
	p.Marks = append(p.Marks, picture.Curve{Pen: v.MainPen(ink.NATS), Points: points})
	return p
}
