package export

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/figure"
	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// Slide returns the map beside the curves, as "svg" or "png".
func Slide(r job.Result, kind string) ([]byte, error) {
	paint, err := painter(r, moment{r.Instance, r.Instance.Layout(), r.Tour, r.Best, r.Iteration})
	if err != nil {
		return nil, err
	}
	return figure.Encode(kind, paint)
}

// A moment is the best tour at some iteration.
type moment struct {
	instance  *instances.Instance
	layout    instances.Layout
	tour      []int
	length    float64
	iteration int
}

// painter returns the function that draws a run as it was at a moment.
func painter(r job.Result, m moment) (func(draw.Canvas), error) {
	curves := []figure.Figure{convergence(r, m.iteration), similarity(r, m.iteration)}
	if r.Iteration == 1 {
		curves = nil
	}
	var charts []func(draw.Canvas)
	for _, f := range curves {
		p, err := f.Plot()
		if err != nil {
			return nil, err
		}
		charts = append(charts, p.Draw)
	}
	title := fmt.Sprintf("%s: length %s%s", m.instance.Name(), format.Digits(m.length, 6), job.Unit(m.instance))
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
		page.FillText(figure.Type(22, color.Black), corner, title)
		page.FillText(figure.Type(14, color.Gray{90}), corner.Sub(vg.Point{Y: 28}), about)
		drawMap(draw.Crop(page, 20, -side-40, 12, -66), m)
	}, nil
}

// series returns a measure of the history up to an iteration.
func series(r job.Result, label string, until int, measure func(solver.Sample) float64) figure.Series {
	s := figure.Series{Label: label}
	for i, sample := range r.History {
		if i == 0 || sample.Last <= until {
			s.X, s.Y = append(s.X, float64(sample.Last)), append(s.Y, measure(sample))
		}
	}
	return s
}

// framed returns a figure whose axes fit the whole run, whatever part of it is drawn, with the changes by hand marked.
func framed(r job.Result, until int, make func(until int) figure.Figure) figure.Figure {
	f := make(until)
	f.Frame = new(make(r.Iteration))
	for _, c := range r.Commands() {
		if c.At <= until {
			f.Marks = append(f.Marks, float64(c.At))
		}
	}
	return f
}

func convergence(r job.Result, until int) figure.Figure {
	return framed(r, until, func(until int) figure.Figure {
		f := figure.Figure{XLabel: "iteration", YLabel: "length", Level: Known(r.Instance.Optimum()), Series: []figure.Series{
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

func similarity(r job.Result, until int) figure.Figure {
	return framed(r, until, func(until int) figure.Figure {
		label, measure := "nATS", func(s solver.Sample) float64 { return s.NATS.Mean }
		if r.Algorithm.Gauge != nil {
			label, measure = r.Algorithm.Gauge.Name, func(s solver.Sample) float64 { return s.Gauge }
		}
		return figure.Figure{XLabel: "iteration", YLabel: label, Series: []figure.Series{series(r, "", until, measure)}}
	})
}

// drawMap draws a tour in true proportions.
func drawMap(c draw.Canvas, m moment) {
	l := m.layout
	left, right, bottom, top := plotter.XYRange(positions(l))
	scale := min(float64(c.Size().X)/(right-left), float64(c.Size().Y)/(top-bottom), 1e300)
	at := func(city int, shift float64) vg.Point {
		return c.Center().Add(vg.Point{X: vg.Length((l.X[city] + shift - (left+right)/2) * scale), Y: vg.Length((l.Y[city] - (bottom+top)/2) * scale)})
	}
	weight := vg.Length(min(2, 45/math.Sqrt(float64(len(l.X)))))
	lines := [][]vg.Point{{at(m.tour[0], 0)}}
	for i, from := range m.tour {
		to, last := m.tour[(i+1)%len(m.tour)], len(lines)-1
		if across := l.X[to] - l.X[from]; l.Wrap > 0 && math.Abs(across) > l.Wrap/2 { // It leaves at one side and returns at the other.
			shift := math.Copysign(l.Wrap, across)
			lines[last] = append(lines[last], at(to, -shift))
			lines, last = append(lines, []vg.Point{at(from, shift)}), last+1
		}
		lines[last] = append(lines[last], at(to, 0))
	}
	border := draw.Crop(c, -8, 8, -8, 8)
	c.StrokeLines(draw.LineStyle{Color: figure.Palette[0], Width: weight}, border.ClipLinesXY(lines...)...)
	var taken []vg.Rectangle
	for city := 0; city < len(l.X) && len(l.X) <= 3000; city++ {
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: color.Gray{40}, Radius: 1.3 * weight, Shape: draw.CircleGlyph{}}, at(city, 0))
		name, style := m.instance.CityName(city), figure.Type(10.5, color.Gray{70})
		corner := at(city, 0).Add(vg.Point{X: 4, Y: 12})
		corner.X = min(corner.X, c.Max.X+30-style.Width(name))
		box := vg.Rectangle{Min: corner.Sub(vg.Point{Y: 11}), Max: corner.Add(vg.Point{X: style.Width(name) + 3})}
		if name != "" && !slices.ContainsFunc(taken, func(o vg.Rectangle) bool {
			return box.Min.X < o.Max.X && o.Min.X < box.Max.X && box.Min.Y < o.Max.Y && o.Min.Y < box.Max.Y
		}) {
			taken = append(taken, box)
			c.FillText(style, corner, name)
		}
	}
}

type positions instances.Layout

func (p positions) Len() int { return len(p.X) }

func (p positions) XY(i int) (x, y float64) { return p.X[i], p.Y[i] }
