package study

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
)

// A StripChart has a strip for each of some things, one beneath another along a shared axis.
// Short labels stand beside their strips. Long ones stand above them, with the whole width, so none is ever cut short.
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

// axisRows is how many rows the numbers and the title of the axis take.
const axisRows = 2

// Figure returns the chart under a file's name.
func (c StripChart) Figure(name string) Figure {
	rows := func(columns int) int {
		if c.labelWidth(columns, page.Device) > 0 {
			return axisRows + (3*len(c.Strips)+1)/2
		}
		return axisRows + c.labelRows(columns, page.Device) + len(c.Strips)
	}
	return Figure{Name: name, Title: c.Title, Describe: c.picture, Rows: rows}
}

// labelWidth returns the cells that the labels take beside the strips, or 0 if they are too long for that.
func (c StripChart) labelWidth(columns int, device picture.Device) int {
	widest := slices.Max(mapped(c.Strips, func(s Strip) int { return device.Width(s.Label) }))
	if 5*widest > 2*columns {
		return 0
	}
	return widest + 1
}

// labelRows returns the rows that the labels take above the strips.
func (c StripChart) labelRows(columns int, device picture.Device) (rows int) {
	for _, strip := range c.Strips {
		rows += len(wrapped(strip.Label, columns, device))
	}
	return rows
}

// ruler returns the axis between two places, with room for its widest number.
func (c StripChart) ruler(left, right float64, device picture.Device) ruler {
	widest := 0.0
	for {
		r := newRuler(c.Low, c.High, left+widest/2, right-widest/2-0.5, widest+2)
		needed := float64(slices.Max(mapped(r.ticks(), func(tick picture.Tick) int { return device.Width(tick.Label) })))
		if needed <= widest {
			return r
		}
		widest = needed
	}
}

func (c StripChart) picture(size image.Point, device picture.Device) picture.Picture {
	const thickest = 3
	p := inCells(size, c.Title)
	p.Legend = c.Legend
	beside := float64(c.labelWidth(size.X, device))
	top := float64(size.Y)
	x := c.ruler(beside, float64(size.X), device)
	grid := picture.Lines{Pen: picture.Pen{Ink: ink.Grid, Width: 1}}
	for _, tick := range x.ticks() {
		grid.Paths = append(grid.Paths, line(tick.At, axisRows, tick.At, top))
		p.Marks = append(p.Marks, centred(tick.At, 1.5, ink.Dim.In(tick.Label)))
	}
	p.Marks = append(p.Marks, grid, centred((x.from+x.to)/2, 0.5, ink.Plain.In(c.XTitle+" →").Bold()))

	room := size.Y - axisRows
	if beside == 0 {
		room -= c.labelRows(size.X, device)
	}
	height := float64(room) / float64(len(c.Strips))
	for _, strip := range c.Strips {
		y := top - height/2
		if beside > 0 {
			at := picture.Point{X: beside - 1.5, Y: y}
			p.Marks = append(p.Marks, picture.Label{At: at, Span: ink.Plain.In(strip.Label), Align: picture.Right, Exact: true})
		} else {
			for _, text := range wrapped(strip.Label, size.X, device) {
				at := picture.Point{X: 0.5, Y: top - 0.5}
				p.Marks = append(p.Marks, picture.Label{At: at, Span: ink.Plain.In(text), Exact: true})
				top--
			}
			y = top - min(height, thickest)/2
		}
		p.Marks = append(p.Marks, strip.Draw(x.place, y, 0.34*min(height, thickest))...)
		top -= height
	}
	return p
}
