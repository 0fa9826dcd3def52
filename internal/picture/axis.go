package picture

import (
	"math"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
)

// Axis is a range of values and the way to write them.
//
// The axes are not those of ntcharts' line chart. That labels whatever value falls on a row, such as
// 24,377, where these put round values in the very middle of one; and pixels and files need the same ticks.
type Axis struct {
	Min, Max float64
	Suffix   string
	Capped   bool     // Whether values cannot pass Max, so that spare room goes below Min.
	Names    []string // If not nil, the labels of 0, 1, 2 and so on, in place of numbers.
	Ticks    []Tick   // If not nil, the labels of an X axis, in place of round numbers.
}

// A Tick is a label at a value of an axis.
type Tick struct {
	At    float64
	Label string
}

// safe returns the axis with a finite range that is not empty.
func (a Axis) safe() Axis {
	if !stats.Finite(a.Min + a.Max) {
		a.Min = 0
		a.Max = 1
	}
	if size := math.Abs(a.Min); a.Max-a.Min <= 1e-9*size {
		if size == 0 {
			size = 100
		}
		a.Max = a.Min + size/100
	}
	return a
}

// A scale is an axis fitted to some rows, so that each tick lies in the very middle of one.
type scale struct {
	Axis
	step     float64
	unsigned bool // Whether the values are never negative, so that spare room below 0 gets no ticks.
}

// fewRows is the height of a plot below which no row can be spared for the sake of round numbers.
const fewRows = 7

// overhang returns how far an axis reaches beyond the middle of its outer rows, in rows.
func overhang(rows int) float64 {
	if rows < fewRows {
		return 0.48
	}
	return 3.0 / 8
}

// fit returns the tightest scale that covers the axis, with round ticks a whole number of rows apart.
func (a Axis) fit(rows int) scale {
	a = a.safe()
	if a.Names != nil {
		return scale{Axis: a, step: 1}
	}
	best := scale{Axis{Max: math.Inf(1), Suffix: a.Suffix}, 1, a.Min >= 0}
	fewestApart := min(1+rows/5, 3)
	mostApart := max(min(rows/2, 6), fewestApart)
	for apart := fewestApart; apart <= mostApart; apart++ {
		if s := a.fitTicks(rows, apart); s.Max-s.Min < best.Max-best.Min {
			best.Min = s.Min
			best.Max = s.Max
			best.step = s.step
		}
	}
	return best
}

// fitTicks returns the tightest scale that covers the axis with round ticks so many rows apart.
func (a Axis) fitTicks(rows, apart int) scale {
	round := []float64{1, 2, 5}
	if rows < 2*fewRows && !a.Capped {
		round = []float64{1, 2, 3, 4, 5}
	}
	beyond := overhang(rows)
	height := float64(rows-1) + 2*beyond
	step := format.RoundUp((a.Max-a.Min)/height*float64(apart), round...)
	for {
		perRow := step / float64(apart)
		low := (math.Floor(a.Min/perRow+beyond) - beyond) * perRow
		if a.Capped {
			low = (math.Ceil(a.Max/perRow-beyond) + beyond - height) * perRow
		}
		high := low + height*perRow
		slack := 1e-6 * perRow
		if low-slack <= a.Min && high+slack >= a.Max {
			return scale{Axis: Axis{Min: low, Max: high}, step: step}
		}
		step = format.RoundUp(step*1.1, round...)
	}
}

// ticks returns the multiples of a step that lie on the axis.
func (a Axis) ticks(step float64) (values []float64) {
	for i := math.Ceil(a.Min/step - 1e-9); i*step <= a.Max+1e-9*step; i++ {
		values = append(values, i*step)
	}
	return values
}

// labelled returns the axis's own ticks, or else the multiples of a step.
func (a Axis) labelled(step float64) (ticks []Tick) {
	if a.Ticks != nil {
		return a.Ticks
	}
	for _, v := range a.ticks(step) {
		ticks = append(ticks, Tick{v, a.label(v, step)})
	}
	return ticks
}

// label writes a tick with just the digits that its step needs.
func (a Axis) label(v, step float64) string {
	size := max(math.Abs(a.Min), math.Abs(a.Max))
	switch i := int(math.Round(v)); {
	case a.Names != nil && i >= 0 && i < len(a.Names):
		return a.Names[i]
	case a.Names != nil:
		return ""
	case v == 0 && step >= 1:
		return "0" + a.Suffix
	case size >= 1e12 || size < 1e-4:
		return strconv.FormatFloat(v, 'g', 2+int(math.Log10(size/step)), 64) + a.Suffix
	case size >= 1e6 && step >= 1e4:
		return format.Digits(v/1e6, 8) + "M" + a.Suffix
	case size >= 1e4 && step >= 1e3:
		return format.Digits(v/1e3, 8) + "k" + a.Suffix
	}
	return strconv.FormatFloat(v+0, 'f', max(0, int(math.Ceil(-math.Log10(step)-1e-9))), 64) + a.Suffix
}
