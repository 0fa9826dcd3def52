package ui

import (
	"os"

	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/panel"
)

// Plot returns pictures of a finished run as text for out: its tour, its curves, or both.
func Plot(out *os.File, r job.Result, display job.Display, tour, curves bool) string {
	page := newPage(out, display)
	v := panel.Input{
		Run: panel.NewRun(panel.NewMap(r.Instance), r.Snapshot), Theme: page.theme, Notation: display.Notation, Still: true,
		Layers: panel.Layers{Best: true, Clusters: true, Names: r.Instance.CityName(0) != ""},
	}
	text := ""
	for i, wanted := range []bool{tour, curves, curves} {
		if p := panel.For(v, i+1); p != nil && wanted {
			text += page.print([]int{page.width * 3 / 10, 16, 11}[i], func(g cells.Grid) { p.DrawFramed(v, g) })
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
		chart, c := cells.Chart{AxisInk: ink.Border, LabelInk: ink.Dim}, cells.Captions{Value: []ink.Span{ink.Dim.In("by " + f.XLabel)}}
		chart.X.Max, chart.Y.Min, chart.Y.Max = f.Bounds()
		if f.Level != nil {
			chart.Levels = []cells.Level{{Y: *f.Level, Ink: ink.Optimal}}
			c.Key(ink.Optimal, "╌", "optimum")
		}
		legend, x, y := cells.NewGrid(page.width, len(f.Series), page.ascii), 1, 0
		for i, s := range f.Series {
			chart.Curves = append(chart.Curves, cells.Curve{X: s.X, Y: s.Y, Ink: ink.Series(i), Tag: format.Letter(i)})
			item := []ink.Span{ink.Series(i).In(format.Letter(i)).Bold(), ink.Plain.In(" " + s.Label)}
			if x > 1 && x+legend.Width(item...) > legend.W {
				x, y = 1, y+1
			}
			x = legend.Text(x, y, item...) + 3
		}
		text += page.print(15, func(g cells.Grid) {
			chart.Draw(g.Frame(ink.Border))
			g.Caption(cells.Title(f.Title), c)
		}) + page.print(y+2, func(g cells.Grid) { g.Copy(legend) })
	}
	return text
}

// A page is where pictures go outside the live view: a terminal, or a file that gets no escape sequences.
type page struct {
	width int
	ascii bool
	theme *cells.Theme
	begin func(ink.Style) string
}

func newPage(out *os.File, display job.Display) page {
	if !term.IsTerminal(out.Fd()) {
		return page{80, display.ASCII, cells.NewTheme(termenv.Ascii, false), func(ink.Style) string { return "" }}
	}
	width, _, _ := term.GetSize(out.Fd())
	t, _ := detectTheme(&display)
	return page{min(max(width, 30), 120), display.ASCII, t, t.Begin}
}

func (p page) print(height int, draw func(cells.Grid)) string {
	g := cells.NewGrid(p.width, height, p.ascii)
	draw(g)
	return g.Render(p.begin) + "\n"
}
