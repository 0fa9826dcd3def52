package cells

import (
	"image"
	"math/bits"
	"slices"

	"github.com/NimbleMarkets/ntcharts/barchart"
	"github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/sparkline"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
)

// isArea reports whether an ink is one that lines are drawn over.
func isArea(colour ink.Ink) bool { return colour == ink.Land || colour == colour.Wash() }

// area fills the quarters of cells that lie inside some rings. Without colours enough it draws a wash's outline, and no land.
func (g Grid) area(to picture.Projection, a picture.Area) {
	colour := a.Ink
	rings := make([][]picture.Point, len(a.Rings))
	if a.Wash {
		colour = colour.Wash()
	}
	for i, ring := range a.Rings {
		if !g.Shaded && a.Wash && len(ring) > 0 {
			g.lines(to, picture.Lines{Pen: picture.Pen{Ink: ink.Border, Dashed: true}, Paths: [][]picture.Point{append(slices.Clip(ring), ring[0])}}, false)
		}
		for _, at := range ring {
			place := to.Place(at)
			rings[i] = append(rings[i], picture.Point{X: 2 * place.X, Y: 2 * place.Y})
		}
	}
	if len(rings) == 0 || g.W == 0 || !g.Shaded && isArea(colour) {
		return
	}
	cover := paint.Cover(rings, image.Rect(0, 0, 2*g.W, 2*g.H))
	for y := range g.H {
		for x := range g.W {
			filled := 0
			for quarter := range 4 {
				if cover.AlphaAt(2*x+quarter%2, 2*y+quarter/2).A >= 128 {
					filled |= 1 << quarter
				}
			}
			g.fill(x, y, filled, colour)
		}
	}
}

func (g Grid) fill(x, y, filled int, colour ink.Ink) {
	c := &g.Row(y)[x]
	most := bits.OnesCount(uint(filled)) > 2
	blank := c.Char == 0 || isArea(c.Style.Ink)
	switch {
	case filled == 0:
	case !isArea(colour):
		g.Put(x, y, quarters[filled], ink.Style{Ink: colour})
	case blank && filled == len(quarters)-1:
		*c = Cell{Style: ink.Style{Paper: colour}}
	case blank && !g.ASCII:
		g.Put(x, y, quarters[filled], ink.Style{Ink: colour})
	case most:
		c.Style.Paper = colour
	}
}

// tiles fills the grid with a matrix. It does not use ntcharts' heat map, which has
// one value to a cell: with half blocks there are two, and they are square.
func (g Grid) tiles(t picture.Tiles) {
	rows := len(t.Inks) / t.Columns
	for y := range g.H {
		for x := range g.W {
			at := func(half int) ink.Ink { return t.Inks[(4*y+2*half+1)*rows/(4*g.H)*t.Columns+(2*x+1)*t.Columns/(2*g.W)] }
			switch top, bottom := at(0), at(1); {
			case !g.Shaded:
				shades := []rune("·░▒▓█")
				if g.ASCII {
					shades = []rune(".:+*#@")
				}
				share, _ := max(top, bottom).Share()
				g.Put(x, y, shades[int(share*(float64(len(shades))-0.01))], ink.Style{})
			case g.ASCII || top == bottom:
				g.Put(x, y, ' ', ink.Style{Paper: max(top, bottom)})
			default:
				g.Put(x, y, '▀', ink.Style{Ink: top, Paper: bottom})
			}
		}
	}
}

func barChart(g Grid, shares []float64, options ...barchart.Option) *barchart.Model {
	chart := barchart.New(g.W, g.H, append(options, barchart.WithNoAxis(), barchart.WithMaxValue(1), barchart.WithNoAutoMaxValue())...)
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
	if width := g.W / len(b.Shares); width > 0 && g.H > 0 {
		gap := min(width-1, 1)
		chart := barChart(g, b.Shares, barchart.WithNoAutoBarWidth(), barchart.WithBarWidth(width-gap), barchart.WithBarGap(gap))
		g.copyCanvas(&chart.Canvas, func(x int) ink.Style { return ink.Style{Ink: b.Inks[min(x/width, len(b.Inks)-1)]} })
	}
}

// Bar fills a share of a row's width from a column on, to an eighth of a cell.
func (g Grid) Bar(x, y, width int, share float64, colour ink.Ink) {
	g = g.Part(Box(x, y, width, 1))
	if g.W > 0 {
		g.copyCanvas(&barChart(g, []float64{share}, barchart.WithHorizontalBars()).Canvas, func(int) ink.Style { return ink.Style{Ink: colour} })
	}
}

// sparkline stands in for a chart that has no room for axes. It shows the topmost curve.
func (g Grid) sparkline(d *picture.Drawing) {
	for _, mark := range slices.Backward(d.Marks) {
		if curve, ok := mark.(picture.Lines); ok && g.W > 0 && g.H > 0 {
			heights := make([]float64, g.W)
			g.segments(d.Projection, curve.Paths, 1, 8, func(a, b canvas.Point) {
				for x := a.X; x <= b.X; x++ {
					heights[x] = float64(8*g.H - b.Y)
				}
			})
			line := sparkline.New(g.W, g.H, sparkline.WithMaxValue(float64(8*g.H)), sparkline.WithData(heights))
			line.DrawColumnsOnly()
			g.copyCanvas(&line.Canvas, func(int) ink.Style { return ink.Style{Ink: curve.Ink} })
			return
		}
	}
}
