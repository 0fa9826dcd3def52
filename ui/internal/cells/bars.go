package cells

import (
	"slices"
	"strings"

	"github.com/NimbleMarkets/ntcharts/barchart"
	"github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/canvas/runes"
	"github.com/NimbleMarkets/ntcharts/sparkline"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

func barChart(g Grid, shares []float64, options ...barchart.Option) *barchart.Model {
	options = append(options, barchart.WithNoAxis(), barchart.WithMaxValue(1), barchart.WithNoAutoMaxValue())
	chart := barchart.New(g.W, g.H, options...)
	for _, share := range shares {
		if !(share > 0) {
			share = 0
		}
		chart.Push(barchart.BarData{Values: []barchart.BarValue{{Value: min(share, 1)}}})
	}
	chart.Draw()
	return &chart
}

func (g Grid) bars(b picture.Bars) {
	width := g.W / len(b.Shares)
	if width == 0 || g.H == 0 {
		return
	}
	gap := min(width-1, 1)
	chart := barChart(g, b.Shares,
		barchart.WithNoAutoBarWidth(), barchart.WithBarWidth(width-gap), barchart.WithBarGap(gap))
	g.copyCanvas(&chart.Canvas, func(x int) ink.Ink { return b.Inks[min(x/width, len(b.Inks)-1)] })
}

// Bar fills a share of a row's width from a column on, to an eighth of a cell.
func (g Grid) Bar(x, y, width int, share float64, colour ink.Ink) {
	g = g.Part(Box(x, y, width, 1))
	if g.W > 0 {
		chart := barChart(g, []float64{share}, barchart.WithHorizontalBars())
		g.copyCanvas(&chart.Canvas, func(int) ink.Ink { return colour })
	}
}

// sparkline stands in for a chart that has no room for axes. It shows the topmost curve.
func (p *painter) sparkline(marks []picture.Mark) {
	const eighths = 8
	for _, mark := range slices.Backward(marks) {
		curve, isLine := mark.(picture.Lines)
		if !isLine || p.W == 0 {
			continue
		}
		heights := make([]float64, p.W)
		p.segments(curve.Paths, 1, eighths, func(a, b canvas.Point) {
			for x := a.X; x <= b.X; x++ {
				heights[x] = float64(eighths*p.H - b.Y)
			}
		})
		line := sparkline.New(p.W, p.H, sparkline.WithMaxValue(float64(eighths*p.H)), sparkline.WithData(heights))
		line.DrawColumnsOnly()
		p.copyCanvas(&line.Canvas, func(int) ink.Ink { return curve.Ink })
		return
	}
}

// copyCanvas takes the characters of one of ntcharts' canvases, in an ink for each column.
func (g Grid) copyCanvas(from *canvas.Model, inkOf func(x int) ink.Ink) {
	g.copyCanvasFrom(from, 0, inkOf)
}

// copyCanvasFrom leaves out some columns on the left of the canvas.
func (g Grid) copyCanvasFrom(from *canvas.Model, left int, inkOf func(x int) ink.Ink) {
	for y := range min(g.H, from.Height()) {
		for x := range min(g.W, from.Width()-left) {
			char := from.Cell(canvas.Point{X: left + x, Y: y}).Rune
			if g.ASCII && strings.ContainsRune("▄▅▆▇▉▊▋▌", char) { // Bars are whole cells or nothing.
				char = '█'
			} else if g.ASCII && strings.ContainsRune("▁▂▃▍▎▏", char) {
				continue
			}
			if char != runes.Null && char != ' ' {
				g.Put(x, y, char, ink.Style{Ink: inkOf(x)})
			}
		}
	}
}
