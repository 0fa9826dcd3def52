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
	"github.com/antscope/antscope/ui/internal/cells"
)

// Plot returns pictures of a finished run as text for out: its tour, its curves, or both.
func Plot(out *os.File, r job.Result, options display.Options, tour, curves bool) (text string) {
	page := newPrintout(out, options)
	v := panel.Input{Run: panel.NewRun(panel.NewMap(r.Instance), r.Snapshot), Still: true, Colourless: !page.can.Shaded}
	v.Look = panel.Look{Notation: options.Notation, Layers: panel.Layers{Best: true, Clusters: true, Names: r.Instance.CityName(0) != ""}}
	for i, wanted := range []bool{tour, curves, curves} {
		if p := panel.For(v, i+1); p != nil && wanted {
			v.Size = image.Pt(page.width-2, []int{page.width*3/10 - 2, 14, 9}[i])
			text += page.print(v.Size.Y+2, func(g cells.Grid) { g.Panel(p.Describe(v)) })
		}
	}
	return text
}

// PlotFigures returns the main figures of a study as text for out, each with its whole legend beneath it.
func PlotFigures(out *os.File, figures []study.Figure, options display.Options) (text string) {
	page := newPrintout(out, options)
	for _, f := range figures {
		if !f.Main {
			continue
		}
		const height = 16
		p := f.Describe(image.Pt(page.width-2, height-2), cells.Grid{Abilities: page.can}.Device())
		legend := cells.NewGrid(page.width, len(p.Legend), page.can)
		x := 1
		y := 0
		for _, item := range p.Legend {
			if x > 1 && x+legend.Width(item...) > legend.W {
				x, y = 1, y+1
			}
			x = legend.Text(x, y, item...) + 3
		}
		p.Legend = nil
		text += page.print(height, func(g cells.Grid) { g.Panel(p) }) + page.print(y+2, func(g cells.Grid) { g.Copy(legend) })
	}
	return text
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
