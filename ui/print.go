package ui

import (
	"image"
	"os"

	"github.com/antscope/antscope/internal/base/tty"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
)

// Plot returns pictures of a finished run as text for out: its tour, its curves, or both.
func Plot(out *os.File, r job.Result, options display.Options, tour, curves bool) string {
	page := newPrintout(out, options)
	input := panel.Input{
		Run:        panel.NewRun(panel.NewMap(r.Instance), r.Snapshot),
		Still:      true,
		Colourless: !page.can.Shaded,
	}
	input.Notation = options.Notation
	input.Layers = panel.Layers{Best: true, Clusters: true, Names: r.Instance.CityName(0) != ""}
	text := ""
	if tour {
		text += page.panel(input, board.Tour, page.width*3/10)
	}
	if curves {
		text += page.panel(input, board.Convergence, 16)
		text += page.panel(input, board.NATS, 11)
	}
	return text
}

// panel returns the panel that has a number, in a frame of some height, or "" if the run has none.
func (p printout) panel(input panel.Input, number, height int) string {
	described := panel.For(input, number)
	if described == nil {
		return ""
	}
	input.Size = image.Pt(p.width-2, height-2)
	return p.print(height, func(g cells.Grid) { g.Panel(described.Describe(input)) })
}

// PlotFigures returns the main figures of a study as text for out, each with its whole legend beneath it.
func PlotFigures(out *os.File, figures []study.Figure, options display.Options) string {
	const height = 16
	page := newPrintout(out, options)
	text := ""
	for _, f := range figures {
		if !f.Main {
			continue
		}
		p := f.Describe(image.Pt(page.width-2, height-2), cells.Grid{Abilities: page.can}.Device())
		legend := p.Legend
		p.Legend = nil
		text += page.print(height, func(g cells.Grid) { g.Panel(p) })
		text += page.legend(legend)
	}
	return text
}

// legend returns the items of a legend on as many rows as they need, and an empty row.
func (p printout) legend(items [][]ink.Span) string {
	const margin, gap = 1, 3
	drawn := cells.NewGrid(p.width, len(items), p.can)
	x := margin
	y := 0
	for _, item := range items {
		if x > margin && x+drawn.Width(item...) > drawn.W {
			x = margin
			y++
		}
		x = drawn.Text(x, y, item...) + gap
	}
	return p.print(y+2, func(g cells.Grid) { g.Copy(drawn) })
}

// A printout is where pictures go outside the live view: a terminal, or a file that gets no escape sequences.
type printout struct {
	width int
	can   cells.Abilities
	begin func(ink.Style) string
}

func newPrintout(out *os.File, options display.Options) printout {
	if !tty.IsScreen(out) {
		can := cells.Abilities{ASCII: options.ASCII, Characters: options.Graphics.Characters(display.Quadrants)}
		return printout{80, can, func(ink.Style) string { return "" }}
	}
	term := openTerminal(out)
	defer term.Close()
	theme, _ := probe(term, &options)
	width, _ := tty.Size(out)
	can := cells.Abilities{ASCII: options.ASCII, Characters: options.Characters, Shaded: theme.Shaded()}
	return printout{min(max(width, 30), 120), can, theme.Begin}
}

func (p printout) print(height int, draw func(cells.Grid)) string {
	g := cells.NewGrid(p.width, height, p.can)
	draw(g)
	return g.Render(p.begin) + "\n"
}
