package picture

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Figure is some named series over shared axes, as a report has them.
type Figure struct {
	Name           string // A file's name, without its extension.
	Title          string
	XLabel, YLabel string
	Series         []Series
	Level          *float64 // The optimum, or nil.
	Ceiling        float64  // If not 0, values above this run off the top.
}

// Series is one curve of a figure.
type Series struct {
	Label string
	X, Y  []float64
}

// Bounds returns the range to show.
func (f Figure) Bounds() (maxX, minY, maxY float64) {
	minY, maxY = math.Inf(1), math.Inf(-1)
	for _, s := range f.Series {
		if len(s.X) > 0 {
			maxX, minY, maxY = max(maxX, slices.Max(s.X)), min(minY, slices.Min(s.Y)), max(maxY, slices.Max(s.Y))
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
	p := Picture{Axes: &Axes{}}
	p.Title, p.Value = f.Title, []ink.Span{ink.Dim.In(f.YLabel + " by " + f.XLabel)}
	p.Axes.X.Max, p.Axes.Y.Min, p.Axes.Y.Max = f.Bounds()
	for i, s := range f.Series {
		curve := Curve{Pen: Pen{Ink: ink.Series(i), Width: 2.4}, Tag: format.Letter(i)}
		for j := range s.X {
			curve.Points = append(curve.Points, Point{s.X[j], s.Y[j]})
		}
		p.Marks = append(p.Marks, curve)
		p.Legend = append(p.Legend, []ink.Span{curve.Ink.In(curve.Tag).Bold(), ink.Plain.In(" " + s.Label)})
	}
	if f.Level != nil {
		p.Marks = slices.Insert(p.Marks, 0, Mark(Level{Y: *f.Level, Ink: ink.Optimal}))
		p.Key(ink.Optimal, "╌", "optimum")
	}
	return p
}
