package report

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/solver"
)

// Slide returns the map beside the curves, as "svg" or "png".
func Slide(r job.Result, kind string) ([]byte, error) {
	paint, err := painter(r, moment{r.Instance, r.Instance.Layout(), r.Tour, r.Routes, r.Best, r.Iteration})
	if err != nil {
		return nil, err
	}
	return picture.Encode(kind, paint)
}

// A moment is the best tour at some iteration.
type moment struct {
	instance  *instances.Instance
	layout    instances.Layout
	tour      []int
	routes    [][]int // Nil without a fleet.
	length    float64
	iteration int
}

// painter returns the function that draws a run as it was at a moment.
func painter(r job.Result, m moment) (func(draw.Canvas), error) {
	var curves []picture.Figure
	if r.Iteration != 1 && !r.MapOnly {
		curves = []picture.Figure{convergence(r, m.iteration), similarity(r, m.iteration)}
	}
	var charts []func(draw.Canvas)
	for _, f := range curves {
		p, err := f.Plot()
		if err != nil {
			return nil, err
		}
		charts = append(charts, p.Draw)
	}
	title := fmt.Sprintf("%s: %s %s%s", m.instance.Name(), measureOf(m.instance), format.Digits(m.length, 6), job.Unit(m.instance))
	if gap, known := m.instance.Gap(m.length); known {
		title += " (" + format.Gap(gap) + ")"
	}
	about := fmt.Sprintf("%s, seed %d, iteration %d", r.Algorithm.Name, r.Seed, m.iteration)
	if m.layout.Estimated {
		about += "; positions estimated by multidimensional scaling"
	}
	return func(page draw.Canvas) {
		size := page.Size()
		side := size.X * 0.4 * vg.Length(min(len(charts), 1))
		for i, chart := range charts {
			chart(draw.Crop(page, size.X-side, 0, size.Y*0.45*vg.Length(1-i), -size.Y*0.57*vg.Length(i)))
		}
		corner := vg.Point{X: page.Min.X, Y: page.Max.Y}
		page.FillText(picture.Type(22, color.Black), corner, title)
		page.FillText(picture.Type(14, color.Gray{90}), corner.Sub(vg.Point{Y: 28}), about)
		drawMap(draw.Crop(page, 20, -side-40, 12, -66), m)
	}, nil
}

func measureOf(in *instances.Instance) string {
	if in.Fleet() != nil {
		return "longest route"
	}
	return "length"
}

// series returns a measure of the history up to an iteration.
func series(r job.Result, label string, until int, measure func(solver.Sample) float64) picture.Series {
	s := picture.Series{Label: label}
	for _, sample := range r.History {
		if (s.X == nil || sample.Last <= until) && !math.IsInf(sample.Best, 0) {
			s.X, s.Y = append(s.X, float64(sample.Last)), append(s.Y, measure(sample))
		}
	}
	return s
}

// framed returns a figure whose axes fit the whole run, whatever part of it is drawn, with the changes by hand marked.
func framed(r job.Result, until int, upTo func(until int) picture.Figure) picture.Figure {
	f := upTo(until)
	f.Grey = r.Instance.Fleet() != nil
	f.Frame = new(upTo(r.Iteration))
	for _, c := range r.Commands() {
		if c.At <= until {
			f.Marks = append(f.Marks, float64(c.At))
		}
	}
	return f
}

func convergence(r job.Result, until int) picture.Figure {
	return framed(r, until, func(until int) picture.Figure {
		f := picture.Figure{XLabel: "iteration", YLabel: measureOf(r.Instance), Level: format.Known(r.Instance.Optimum()), Series: []picture.Series{
			series(r, "best", until, func(s solver.Sample) float64 { return s.Best }),
			series(r, "iteration best", until, func(s solver.Sample) float64 { return s.IterationBest.Mean }),
			series(r, "mean", until, func(s solver.Sample) float64 { return s.Mean.Mean }),
		}}
		means, low := f.Series[2].Y, slices.Min(f.Series[0].Y)
		f.Ceiling = low + 1.6*(slices.Max(means[len(means)/8:])-low) // With room for the legend.
		f.Headroom = true
		return f
	})
}

func similarity(r job.Result, until int) picture.Figure {
	return framed(r, until, func(until int) picture.Figure {
		label, measure := "nATS", func(s solver.Sample) float64 { return s.NATS.Mean }
		if r.Algorithm.Gauge != nil {
			label, measure = r.Algorithm.Gauge.Name, func(s solver.Sample) float64 { return s.Gauge }
		}
		return picture.Figure{XLabel: "iteration", YLabel: label, Series: []picture.Series{series(r, "", until, measure)}}
	})
}
