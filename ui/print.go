package ui

import (
	"os"

	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/plot"
)

// Plot returns pictures of a finished run as text for out: its tour, its curves, or both.
func Plot(out *os.File, r job.Result, display job.Display, tour, curves bool) string {
	page := newPage(out, display)
	s := newScene(newAtlas(r.Instance), r.Snapshot)
	v := view{scene: s, layers: layers{best: true, clusters: true, names: r.Instance.CityName(0) != ""}, theme: page.theme, notation: display.Notation, still: true}
	text := ""
	for i, height := range []int{page.width * 3 / 10 * one(tour), 16 * one(curves), 11 * one(curves)} {
		if p := panelFor(v, i+1); p != nil && height > 0 {
			text += page.print(height, func(g plot.Grid) { p.drawFramed(v, g, 0) })
		}
	}
	return text
}

// PlotFigures returns figures as text for out.
func PlotFigures(out *os.File, figures []picture.Figure, display job.Display) (text string) {
	page := newPage(out, display)
	for _, f := range figures {
		if len(f.Series) == 0 {
			continue
		}
		chart, c := plot.Chart{AxisInk: inkBorder, LabelInk: inkDim}, captions{value: []plot.Span{inkDim.In("by " + f.XLabel)}}
		chart.X.Max, chart.Y.Min, chart.Y.Max = f.Bounds()
		if f.Level != nil {
			chart.Levels = []plot.Level{{Y: *f.Level, Ink: inkOptimal}}
			c.key(inkOptimal, "╌", "optimum")
		}
		legend, x, y := plot.NewGrid(page.width, len(f.Series), page.ascii), 1, 0
		for i, s := range f.Series {
			chart.Curves = append(chart.Curves, plot.Curve{X: s.X, Y: s.Y, Ink: seriesInk(i), Tag: seriesMark(i)})
			item := []plot.Span{seriesInk(i).In(seriesMark(i)).Bold(), inkText.In(" " + s.Label)}
			if x > 1 && x+legend.Width(item...) > legend.W {
				x, y = 1, y+1
			}
			x = legend.Text(x, y, item...) + 3
		}
		text += page.print(15, func(g plot.Grid) {
			chart.Draw(g.Frame(inkBorder))
			caption(g, []plot.Span{inkText.In(f.Title).Bold()}, c)
		}) + page.print(y+2, func(g plot.Grid) { g.Copy(legend) })
	}
	return text
}

// A page is where pictures go outside the live view: a terminal, or a file that gets no escape sequences.
type page struct {
	width int
	ascii bool
	theme *theme
	begin func(plot.Style) string
}

func newPage(out *os.File, display job.Display) page {
	if !term.IsTerminal(out.Fd()) {
		return page{80, display.ASCII, newTheme(termenv.Ascii, false), func(plot.Style) string { return "" }}
	}
	width, _, _ := term.GetSize(out.Fd())
	t, _ := detectTheme(&display)
	return page{min(max(width, 30), 120), display.ASCII, t, t.begin}
}

func (p page) print(height int, draw func(plot.Grid)) string {
	g := plot.NewGrid(p.width, height, p.ascii)
	draw(g)
	return g.Render(p.begin) + "\n"
}
