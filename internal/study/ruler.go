package study

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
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
		values = append(values, r.low+float64(i)*r.step)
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
