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

// fit returns the tightest scale that covers the axis, with round ticks a whole number of rows apart.
func (a Axis) fit(rows int) scale {
	a = a.safe()
	if a.Names != nil {
		return scale{Axis: a, step: 1}
	}
	best := scale{Axis{Max: math.Inf(1), Suffix: a.Suffix}, 1, a.Min >= 0}
	const overhang = 3.0 / 8 // How far the axis reaches beyond the middle of its outer rows.
	needed := (a.Max - a.Min) / (float64(rows-1) + 2*overhang)
	fewest := min(1+rows/5, 3)
	round := []float64{1, 2, 5}
	if rows < 7 && !a.Capped { // So few rows cannot be spared for the sake of round numbers.
		round = []float64{1, 2, 3, 4, 5}
	}
	for apart := fewest; apart <= max(min(rows/2, 6), fewest); apart++ {
		for step := format.RoundUp(needed*float64(apart), round...); ; step = format.RoundUp(step*1.1, round...) {
			row := step / float64(apart)
			span := (float64(rows-1) + 2*overhang) * row
			low := (math.Floor(a.Min/row+overhang) - overhang) * row
			if a.Capped {
				low = (math.Ceil(a.Max/row-overhang)+overhang)*row - span
			}
			if slack := 1e-6 * row; low-slack <= a.Min && low+span+slack >= a.Max {
				if span < best.Max-best.Min {
					best.Min = low
					best.Max = low + span
					best.step = step
				}
				break
			}
		}
	}
	return best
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
