package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// inFile reports whether the heat map is for a file, whose text need not stand in cells.
func (h HeatMap) inFile() bool { return h.Device.Fine && h.Chosen < 0 }

// labelPlace returns where the text of a point goes.
func (h HeatMap) labelPlace(point int) picture.Point {
	if h.inFile() {
		return middle(h.box(point))
	}
	return centre(h.box(point))
}

func (h HeatMap) axisLabels(whole picture.Bounds) (marks []picture.Mark) {
	label := func(x, y float64, span ink.Span, align picture.Align) {
		marks = append(marks, picture.Label{At: picture.Point{X: x, Y: y}, Span: span, Align: align, Exact: h.inFile()})
	}
	free := 0.0
	for x, value := range h.X.Values {
		at := h.labelPlace(h.At(x, 0)).X
		half := float64(h.Device.Width(value)) / 2
		if at-half >= free {
			label(at, whole.MinY-0.5, ink.Dim.In(value), picture.Centre)
			free = at + half + 1
		}
	}
	free = 0
	for y, value := range h.Y.Values {
		if at := h.labelPlace(h.At(0, y)).Y; at >= free {
			label(whole.MinX-1.5, at, ink.Dim.In(value), picture.Right)
			free = at + 1
		}
	}
	label((whole.MinX+whole.MaxX)/2, whole.MinY-1.5, ink.Plain.In(h.XName+" →").Bold(), picture.Centre)
	if h.YName != "" {
		label(max(whole.MinX-3.5, 0.5), whole.MaxY+0.5, ink.Plain.In("↑ "+h.YName).Bold(), picture.Left)
	}
	return marks
}

func middle(b picture.Bounds) picture.Point {
	return picture.Point{X: (b.MinX + b.MaxX) / 2, Y: (b.MinY + b.MaxY) / 2}
}

// centre returns the middle of the text cell in the middle of a box.
func centre(b picture.Bounds) picture.Point {
	return picture.Point{X: math.Ceil((b.MinX+b.MaxX)/2) - 0.5, Y: math.Floor((b.MinY+b.MaxY)/2) + 0.5}
}

// hasNumbers reports whether a tile has room for a number. In a file, which has no cursor, it needs less.
func (h HeatMap) hasNumbers() bool {
	_, tile := h.tiling()
	narrowest := 5.0
	if h.inFile() {
		narrowest = 3
	}
	return tile.Y >= 1 && tile.X >= narrowest
}

// numbers writes on each point as much as fits.
func (h HeatMap) numbers(heat []ink.Ink) (marks []picture.Mark) {
	_, tile := h.tiling()
	points, inks := h.marked()
	write := func(point int, style ink.Style) {
		before, number, after := h.words(point)
		text := before + number + after
		if !h.hasNumbers() {
			text = ansi.Truncate(cmp.Or(before, after), max(int(tile.X), 1), "")
		} else if float64(h.Device.Width(text)) > tile.X {
			text = number + after
		}
		if h.inFile() && after == "=" && float64(h.Device.Width(text)) >= tile.X { // It would touch the next.
			text = after
		}
		if text != "" {
			span := ink.Span{Text: text, Style: style}
			marks = append(marks, picture.Label{At: h.labelPlace(point), Span: span, Align: picture.Centre, Exact: h.inFile()})
		}
	}
	for point := range h.Points {
		style := ink.Style{Bold: h.sign(point) != ""}
		if share, _ := heat[point].Share(); !h.Colourless {
			style.Paper = heat[point]
			if share > 0.5 {
				style.Ink = ink.Background
			}
		}
		if tile.Y >= 1 && tile.X >= 1 && (h.outlined() || !slices.Contains(points, point)) {
			write(point, style)
		}
	}
	for i, point := range points {
		if point >= 0 && !h.outlined() {
			write(point, ink.Style{Ink: inks[i], Paper: ink.Background, Bold: true, Reverse: true})
		}
	}
	return marks
}

// words returns a point's number, and the signs that go round it.
func (h HeatMap) words(point int) (before, number, after string) {
	if point == h.Chosen {
		before = "▸"
	}
	if point == h.Present {
		before += "●"
	}
	p := h.Points[point]
	number = percent(h.shown(p.Mean))
	if h.Measure == UnitTours {
		number = format.Brief(p.Mean)
	}
	if p.Trials == 0 {
		return before, "", h.sign(point)
	}
	return before, markCensored(number, p.Censored, p.Trials), h.sign(point)
}
