package study

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/internal/study/table"
)

// A ruler places values along a picture whose coordinates are text cells. It ends at round values.
type ruler struct {
	low, high, step float64
	from, to        float64 // The places of low and high.
}

// newRuler returns one that holds some values, with ticks at least so many cells apart.
func newRuler(least, most, from, to, apart float64) ruler {
	if most-least <= 1e-9*math.Abs(most) {
		most = least + cmp.Or(math.Abs(least)/100, 1)
	}
	steps := min(max(math.Floor((to-from)/apart), 2), 10)
	r := ruler{from: from, to: to, step: format.RoundUp((most-least)/steps, 1, 2, 5)}
	for {
		r.low = math.Floor(least/r.step+1e-9) * r.step
		r.high = math.Ceil(most/r.step-1e-9) * r.step
		if math.Round((r.high-r.low)/r.step) <= steps {
			return r
		}
		r.step = format.RoundUp(1.1*r.step, 1, 2, 5)
	}
}

func (r ruler) place(v float64) float64 { return r.from + (r.to-r.from)*(v-r.low)/(r.high-r.low) }

// ticks returns the round values, at their places.
func (r ruler) ticks() (ticks []picture.Tick) {
	var values []float64
	for i := range int(math.Round((r.high-r.low)/r.step)) + 1 {
		values = append(values, r.low+float64(i)*r.step+0)
	}
	decimals := max(int(math.Ceil(-math.Log10(r.step)-1e-9)), 0)
	for i, text := range table.Fixed(values, decimals) {
		ticks = append(ticks, picture.Tick{At: r.place(values[i]), Label: text})
	}
	return ticks
}

// inCells returns an empty picture whose coordinates are those of its cells, with Y going up.
func inCells(size image.Point, title string) picture.Picture {
	p := picture.Picture{Stretch: true, Bounds: picture.Bounds{MaxX: float64(size.X), MaxY: float64(size.Y)}}
	p.Title = title
	return p
}

func centred(x, y float64, span ink.Span) picture.Label {
	return picture.Label{At: picture.Point{X: x, Y: y}, Span: span, Align: picture.Centre, Exact: true}
}

// wrapped breaks a label into lines that fit so many cells.
func wrapped(label string, cells int, device picture.Device) []string {
	for letters := 2 * cells; ; letters-- {
		lines := format.Lines(label, letters)
		if letters <= 4 || !slices.ContainsFunc(lines, func(line string) bool { return device.Width(line) > cells }) {
			return lines
		}
	}
}

// A StripChart has a strip for each of some things, one beneath another along a shared axis.
// Each label has the whole width, above its strip, so none is ever cut short.
type StripChart struct {
	Title, XTitle string
	Low, High     float64 // What the axis must hold.
	Strips        []Strip
	Legend        [][]ink.Span
}

// A Strip is one line of a [StripChart].
type Strip struct {
	Label string
	// Draw returns its marks, at a height and at most half so far above and below it. Place gives the X of a value.
	Draw func(place func(float64) float64, y, half float64) []picture.Mark
}

// Figure returns the chart under a file's name.
func (c StripChart) Figure(name string) Figure {
	rows := func(columns int) int { return c.rows(columns, page.Device) }
	return Figure{Name: name, Title: c.Title, Describe: c.picture, Rows: rows}
}

// rows returns how many the labels, the strips and the axis take.
func (c StripChart) rows(columns int, device picture.Device) int {
	rows := 2
	for _, strip := range c.Strips {
		rows += len(wrapped(strip.Label, columns, device)) + 1
	}
	return rows
}

func (c StripChart) picture(size image.Point, device picture.Device) picture.Picture {
	p := inCells(size, c.Title)
	p.Legend = c.Legend
	width := float64(size.X)
	widest := float64(device.Width(format.Digits(c.High, 3)))
	x := newRuler(c.Low, c.High, widest/2+1, width-widest/2-1, widest+2)
	grid := picture.Lines{Pen: picture.Pen{Ink: ink.Grid, Width: 1}}
	for _, tick := range x.ticks() {
		grid.Paths = append(grid.Paths, line(tick.At, 2, tick.At, float64(size.Y)))
		p.Marks = append(p.Marks, centred(tick.At, 1.5, ink.Dim.In(tick.Label)))
	}
	p.Marks = append(p.Marks, grid, centred(width/2, 0.5, ink.Plain.In(c.XTitle+" →").Bold()))
	spare := max(size.Y-c.rows(size.X, device), 0) / len(c.Strips)
	height := float64(1 + spare)
	top := float64(size.Y)
	for _, strip := range c.Strips {
		for _, text := range wrapped(strip.Label, size.X, device) {
			p.Marks = append(p.Marks, picture.Label{At: picture.Point{X: 0.5, Y: top - 0.5}, Span: ink.Plain.In(text)})
			top--
		}
		thickness := min(height, 3)
		p.Marks = append(p.Marks, strip.Draw(x.place, top-thickness/2, 0.36*thickness)...)
		top -= height
	}
	return p
}
