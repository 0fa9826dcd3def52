package study

import (
	"cmp"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
)

// A chart is some named curves over shared axes.
type chart struct {
	title          string
	xTitle, yTitle string
	series         []*series
	x, y           picture.Axis // Where an axis has no range, it gets that of the series.
	logX           bool
	forPrint       bool // Its curves then differ by their patterns alone, as letters would crowd it.
	optimum        *float64
	ceiling        float64  // If not 0, values above this are off the top.
	spread         string   // What lies between a series' low and high.
	bars           bool     // Whether that is drawn as a bar at each point, and not as a band.
	value          string   // At the top right of a slide.
	notes          []string // In the legend.
}

// A series is one curve of a chart.
type series struct {
	label     string
	style     int // Decides its ink, its letter and its pattern.
	points    []picture.Point
	low, high []picture.Point // The ends of its spread, where that is known.
}

// begin adds a series.
func (c *chart) begin(label string, style int) *series {
	s := &series{label: label, style: style}
	c.series = append(c.series, s)
	return s
}

// add adds a point to the series with a label, which it begins if need be.
func (c *chart) add(label string, x, y float64) {
	i := slices.IndexFunc(c.series, func(s *series) bool { return s.label == label })
	if i < 0 {
		i = len(c.series)
		c.begin(label, i)
	}
	c.series[i].add(x, y)
}

// add adds a point, if it is finite.
func (s *series) add(x, y float64) {
	if stats.Finite(y) {
		s.points = append(s.points, picture.Point{X: x, Y: y})
	}
}

func (s *series) addSpread(x, low, high float64) {
	if stats.Finite(low + high) {
		s.low = append(s.low, picture.Point{X: x, Y: low})
		s.high = append(s.high, picture.Point{X: x, Y: high})
	}
}

// figure returns a chart under a file's name.
func (s FigureStyle) figure(c chart, name string) Figure {
	c.forPrint = s.Width > 0
	describe := func(_ image.Point, device picture.Device) picture.Picture { return c.picture(device) }
	title := strings.Join(append([]string{c.title}, c.notes...), "; ")
	return Figure{Name: name, Title: title, Describe: describe}
}

// placed returns points as they lie on the axes.
func (c chart) placed(points []picture.Point) []picture.Point {
	if !c.logX {
		return points
	}
	return mapped(points, func(p picture.Point) picture.Point { return picture.Point{X: math.Log10(p.X), Y: p.Y} })
}

// axes returns those that hold all the series.
func (c chart) axes() *picture.Axes {
	var all []picture.Point
	for _, s := range c.series {
		all = append(all, c.placed(slices.Concat(s.points, s.low, s.high))...)
	}
	if all == nil {
		all = []picture.Point{{}}
	}
	bounds := picture.BoundsOf(all...)
	axes := &picture.Axes{X: c.x, Y: c.y, XTitle: c.xTitle, YTitle: c.yTitle}
	if c.logX {
		axes.X = picture.Axis{Min: bounds.MinX, Max: bounds.MaxX, Ticks: logTicks(bounds.MinX, bounds.MaxX)}
	} else if c.x.Min == c.x.Max {
		axes.X.Max = bounds.MaxX
	}
	if c.y.Min == c.y.Max {
		axes.Y.Min = min(bounds.MinY, *cmp.Or(c.optimum, &bounds.MinY))
		axes.Y.Max = min(bounds.MaxY, cmp.Or(c.ceiling, bounds.MaxY))
	}
	return axes
}

// logTicks returns round numbers between two powers of ten, at their logarithms.
func logTicks(low, high float64) []picture.Tick {
	multiples := []float64{1}
	if high-low < 2 {
		multiples = []float64{1, 2, 5}
	}
	ticks := []picture.Tick{}
	for power := math.Floor(low); power <= high+1e-9; power++ {
		for _, multiple := range multiples {
			value := multiple * math.Pow(10, power)
			if at := math.Log10(value); at >= low-1e-9 && at <= high+1e-9 {
				ticks = append(ticks, picture.Tick{At: at, Label: format.Digits(value, 1)})
			}
		}
	}
	if len(ticks) < 2 {
		return mapped([]float64{low, high}, func(at float64) picture.Tick {
			return picture.Tick{At: at, Label: format.Digits(math.Pow(10, at), 3)}
		})
	}
	return ticks
}

func (c chart) picture(device picture.Device) picture.Picture {
	p := picture.Picture{Axes: c.axes()}
	p.Title = c.title
	p.Value = []ink.Span{ink.Dim.In(c.value)}
	if c.optimum != nil {
		p.Marks = append(p.Marks, picture.Level{Y: *c.optimum, Ink: ink.Optimal})
	}
	hasSpread := false
	for _, s := range c.series {
		if s.low != nil {
			p.Marks = append(p.Marks, c.spreadOf(s))
			hasSpread = true
		}
	}
	for _, s := range c.series {
		c.addCurve(&p, s, device)
	}
	if hasSpread && c.bars {
		p.Key(ink.Dim, "│", c.spread)
	} else if hasSpread {
		p.Key(ink.Dim, "░", c.spread)
	}
	if c.optimum != nil {
		p.Key(ink.Optimal, "╌", "optimum")
	}
	for _, note := range c.notes {
		p.Add(ink.Dim, note)
	}
	return p
}

func (c chart) spreadOf(s *series) picture.Mark {
	low := c.placed(s.low)
	high := c.placed(s.high)
	if !c.bars {
		return picture.Band{Ink: ink.Series(s.style), Low: low, High: high}
	}
	bars := picture.Lines{Pen: picture.Pen{Ink: ink.Series(s.style), Width: 1.6}}
	serif := (c.x.Max - c.x.Min) / 120
	for i := range low {
		bars.Paths = append(bars.Paths, []picture.Point{low[i], high[i]})
		for _, end := range []picture.Point{low[i], high[i]} {
			bars.Paths = append(bars.Paths, line(end.X-serif, end.Y, end.X+serif, end.Y))
		}
	}
	return bars
}

// addCurve draws a series, and names it in the legend. It differs from the others in its letter and its pattern too.
func (c chart) addCurve(p *picture.Picture, s *series, device picture.Device) {
	colour := ink.Series(s.style)
	curve := picture.Curve{Pen: picture.Pen{Ink: colour, Width: 2.4}, Points: c.placed(s.points)}
	var key []ink.Span
	if !device.Fine || !c.forPrint && len(c.series) > 1 {
		curve.Tag = format.Letter(s.style)
		key = append(key, colour.In(curve.Tag+" ").Bold())
	}
	if device.Fine {
		curve.Pattern = picture.Pattern(s.style)
		key = append(key, colour.In(page.Sample(curve.Pattern)), ink.Plain.In(" "))
	}
	p.Marks = append(p.Marks, curve)
	if c.bars || len(s.points) == 1 {
		p.Marks = append(p.Marks, picture.Dots{Ink: colour, Shape: picture.Disc, Radius: 4, At: curve.Points})
	}
	p.Legend = append(p.Legend, append(key, ink.Plain.In(s.label)))
}

func line(fromX, fromY, toX, toY float64) []picture.Point {
	return []picture.Point{{X: fromX, Y: fromY}, {X: toX, Y: toY}}
}
