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

func (h HeatMap) axisLabels(whole picture.Bounds) (marks []picture.Mark) {
	label := func(x, y float64, span ink.Span, align picture.Align) {
		marks = append(marks, picture.Label{At: picture.Point{X: x, Y: y}, Span: span, Align: align})
	}
	free := 0.0
	for x, value := range h.X.Values {
		middle := centre(h.box(h.At(x, 0))).X
		half := float64(h.Device.Width(value)) / 2
		if middle-half >= free {
			label(middle, whole.MinY-0.5, ink.Dim.In(value), picture.Centre)
			free = middle + half + 1
		}
	}
	free = 0
	for y, value := range h.Y.Values {
		if middle := centre(h.box(h.At(0, y))).Y; middle >= free {
			label(whole.MinX-1.5, middle, ink.Dim.In(value), picture.Right)
			free = middle + 1
		}
	}
	label((whole.MinX+whole.MaxX)/2, whole.MinY-1.5, ink.Plain.In(h.XName+" →").Bold(), picture.Centre)
	if h.YName != "" {
		label(max(whole.MinX-3.5, 0.5), whole.MaxY+0.5, ink.Plain.In("↑ "+h.YName).Bold(), picture.Left)
	}
	return marks
}

// centre returns the middle of the text cell in the middle of a box.
func centre(b picture.Bounds) picture.Point {
	return picture.Point{X: math.Ceil((b.MinX+b.MaxX)/2) - 0.5, Y: math.Floor((b.MinY+b.MaxY)/2) + 0.5}
}

// numbers writes on each point as much as fits.
func (h HeatMap) numbers(heat []ink.Ink) (marks []picture.Mark) {
	_, tile := h.tiling()
	points, inks := h.marked()
	write := func(point int, style ink.Style) {
		before, number, after := h.words(point)
		text := before + number + after
		if tile.Y < 1 || tile.X < 5 {
			text = ansi.Truncate(cmp.Or(before, after), max(int(tile.X), 1), "")
		} else if float64(h.Device.Width(text)) > tile.X {
			text = number + after
		}
		if text != "" {
			marks = append(marks, picture.Label{At: centre(h.box(point)), Span: ink.Span{Text: text, Style: style}, Align: picture.Centre})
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
	s := h.Points[point]
	best := h.Points[h.Best].Mean
	switch {
	case s.Trials == 0:
	case h.Measure == "tours":
		number = s.allowing(format.Brief(s.Mean))
	case h.Measure == "length":
		number = percent(100 * (s.Mean - best) / cmp.Or(best, 1))
	default:
		number = percent(s.Mean)
	}
	return before, number, h.sign(point)
}
