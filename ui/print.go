package ui

import (
	"os"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// Plot returns pictures of a finished run as text for out: its tour, its curves, or both.
func Plot(out *os.File, r job.Result, display job.Display, tour, curves bool) string {
	page := newPage(out, display)
	s := &scene{atlas: newAtlas(r.Instance), snapshot: &solver.Snapshot{}}
	s.show(r.Snapshot, time.Time{})
	v := view{scene: s, layers: layers{best: true, names: r.Instance.CityName(0) != ""}, theme: page.theme, notation: display.Notation}
	text := ""
	for i, height := range []int{page.width * 3 / 10 * one(tour), 16 * one(curves), 11 * one(curves)} {
		if p := panelFor(v, i+1); p != nil && height > 0 {
			text += page.print(height, func(g plot.Grid) { p.drawFramed(v, g, 0) })
		}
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
