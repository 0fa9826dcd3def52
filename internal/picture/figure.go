package picture

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Figure is some named series over shared axes, as a report has them.
type Figure struct {
	Title          string
	XLabel, YLabel string
	Series         []Series
	Level          *float64 // The optimum, or nil.
	Ceiling        float64  // If not 0, values above this run off the top.
}

// Series is one curve of a figure.
type Series struct {
	Label     string
	X, Y      []float64
	Low, High []float64 // If not nil, the quartiles round it.
}

// Add adds a point to the series with a label, which it begins if need be, and returns that series.
func (f *Figure) Add(label string, x, y float64) *Series {
	i := slices.IndexFunc(f.Series, func(s Series) bool { return s.Label == label })
	if i < 0 {
		i = len(f.Series)
		f.Series = append(f.Series, Series{Label: label})
	}
	s := &f.Series[i]
	s.X = append(s.X, x)
	s.Y = append(s.Y, y)
	return s
}

func (s Series) points(ys []float64) (points []Point) {
	for i, y := range ys {
		points = append(points, Point{s.X[i], y})
	}
	return points
}

// Bounds returns the range to show.
func (f Figure) Bounds() (maxX, minY, maxY float64) {
	minY = math.Inf(1)
	maxY = math.Inf(-1)
	for _, s := range f.Series {
		if len(s.X) > 0 {
			ys := slices.Concat(s.Low, s.Y, s.High)
			maxX = max(maxX, slices.Max(s.X))
			minY = min(minY, slices.Min(ys))
			maxY = max(maxY, slices.Max(ys))
		}
	}
	if f.Level != nil {
		minY = min(minY, *f.Level)
	}
	if f.Ceiling > minY {
		maxY = min(maxY, f.Ceiling)
	}
	return maxX, minY, maxY
}

// Picture returns the figure as a chart.
func (f Figure) Picture() Picture {
	p := Picture{Axes: &Axes{XTitle: f.XLabel, YTitle: f.YLabel}}
	p.Title = f.Title
	p.Axes.X.Max, p.Axes.Y.Min, p.Axes.Y.Max = f.Bounds()
	for i, s := range f.Series {
		curve := Curve{Pen: Pen{Ink: ink.Series(i), Width: 2.4}, Tag: format.Letter(i)}
		curve.Points = s.points(s.Y)
		if s.Low != nil {
			p.Marks = slices.Insert(p.Marks, 0, Mark(Band{Ink: curve.Ink, Low: s.points(s.Low), High: s.points(s.High)}))
		}
		p.Marks = append(p.Marks, curve)
		p.Legend = append(p.Legend, []ink.Span{curve.Ink.In(curve.Tag).Bold(), ink.Plain.In(" " + s.Label)})
	}
	if len(f.Series) > 0 && f.Series[0].Low != nil {
		p.Key(ink.Dim, "░", "middle half of the trials")
	}
	if f.Level != nil {
		p.Marks = slices.Insert(p.Marks, 0, Mark(Level{Y: *f.Level, Ink: ink.Optimal}))
		p.Key(ink.Optimal, "╌", "optimum")
	}
	return p
}
