package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// hasProfile reports whether the tiles are just a strip, under a curve of their means.
func (h HeatMap) hasProfile() bool { return len(h.Y.Values) == 1 && h.Size.Y >= 12 }

// profileMargin returns the room on the left for the numbers of the curve's axis.
func (h HeatMap) profileMargin() int {
	if h.Measure == UnitTours {
		return 7
	}
	return 4
}

// profile draws the means of a single row above it, each with its 95% interval.
func (h HeatMap) profile(strip picture.Bounds) []picture.Mark {
	var ends []float64
	for _, point := range h.Points {
		if !math.IsNaN(point.Mean) {
			ends = append(ends, h.shown(point.Mean))
		}
		if point.Interval != nil {
			ends = append(ends, max(h.shown(point.Interval[0]), 0), h.shown(point.Interval[1]))
		}
	}
	if ends == nil {
		return nil
	}
	bottom := strip.MaxY + 1.5
	y := newRuler(slices.Min(ends), slices.Max(ends), bottom, float64(h.Size.Y)-0.5, 2)
	grid := picture.Lines{Pen: picture.Pen{Ink: ink.Grid, Width: 1}}
	var labels []picture.Mark
	for _, tick := range y.ticks() {
		grid.Paths = append(grid.Paths, line(strip.MinX, tick.At, strip.MaxX, tick.At))
		at := picture.Point{X: strip.MinX - 0.5, Y: tick.At}
		labels = append(labels, picture.Label{At: at, Span: ink.Dim.In(tick.Label), Align: picture.Right, Exact: true})
	}
	var means []picture.Point
	intervals := picture.Lines{Pen: picture.Pen{Ink: ink.Plain, Width: 1.5}}
	for i, point := range h.Points {
		x := centre(h.box(i)).X
		if !math.IsNaN(point.Mean) {
			means = append(means, picture.Point{X: x, Y: y.place(h.shown(point.Mean))})
		}
		if point.Interval != nil {
			low := y.place(max(h.shown(point.Interval[0]), 0))
			intervals.Paths = append(intervals.Paths, line(x, low, x, y.place(h.shown(point.Interval[1]))))
		}
	}
	marks := []picture.Mark{
		picture.Lines{Pen: picture.Pen{Ink: ink.Mean, Width: 2}, Paths: [][]picture.Point{means}},
		intervals,
		picture.Dots{Ink: ink.Plain, Shape: picture.Disc, Radius: 4, At: means},
	}
	if h.Device.Fine { // In characters, lines across would hide the curve.
		marks = slices.Insert(marks, 0, picture.Mark(grid))
	}
	return append(marks, labels...)
}

// shown returns the number that stands for a mean.
// A length is too long for a tile, and is given in per cent above the best.
func (h HeatMap) shown(mean float64) float64 {
	if h.Measure != UnitLength {
		return mean
	}
	best := h.Points[h.Best].Mean
	return 100 * (mean - best) / cmp.Or(best, 1)
}
