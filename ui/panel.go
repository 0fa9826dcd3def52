package ui

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/plot"
)

// A view is a scene and the way to show it.
type view struct {
	*scene
	layers   layers
	viewport plot.Viewport
	theme    *theme
	notation job.Notation
	bound    float64 // A length that no tour can beat, or 0.
	side     int     // Which of the runs in a race it is, which decides its colour.
	rival    bool    // Whether it is in a race, where letters stand for runs.
	still    bool    // Whether the picture is printed, and will not move.
}

// A panel is one picture of a run.
type panel struct {
	number int // The key that enlarges it. Of the panels with one number, the first that suits is shown.
	title  string
	suits  func(view) bool // Nil if it suits every run.
	draw   func(v view, g plot.Grid) captions
	hints  []hint // Its keys, for when it is full screen.
}

// captions are what a panel says on its border.
type captions struct {
	title  string        // If not the panel's own.
	value  []plot.Span   // At the top right.
	legend [][]plot.Span // Along the bottom, as many as fit.
	ruler  ruler         // Of a chart over the run's iterations.
}

var panels = []*panel{&tourPanel, &convergencePanel, &gaugePanel, &attractionPanel, &natsPanel, &pheromonePanel}

func panelFor(v view, number int) *panel {
	for _, p := range panels {
		if p.number == number && (p.suits == nil || p.suits(v)) {
			return p
		}
	}
	return nil
}

// drawFramed draws the panel with its border.
func (p *panel) drawFramed(v view, g plot.Grid, number int) ruler {
	g.Clear()
	c := p.draw(v, g.Frame(inkBorder))
	caption(g, numbered(number, cmp.Or(c.title, p.title)), c)
	return c.ruler
}

// numbered returns a panel's title after the key that enlarges it, unless that is 0.
func numbered(number int, title string) []plot.Span {
	return []plot.Span{inkAccent.In(strconv.Itoa(number) + " "), inkText.In(title).Bold()}[one(number == 0):]
}

// caption writes on the border of a frame.
func caption(g plot.Grid, title []plot.Span, c captions) {
	g = g.Part(plot.Box(1, 0, g.W-2, g.H))
	space := []plot.Span{inkText.In(" ")}
	end := g.Text(0, 0, slices.Concat(space, title, space)...)
	if value := slices.Concat(space, c.value, space); len(c.value) > 0 && end+g.Width(value...) <= g.W {
		g.TextRight(g.W, 0, value...)
	}
	x := 0
	for _, item := range c.legend {
		if item = slices.Concat(space, item, space); g.H > 1 && x+g.Width(item...) <= g.W {
			x = g.Text(x, g.H-1, item...)
		}
	}
}

// add puts an item in the legend, in the ink of what it names.
func (c *captions) add(ink plot.Ink, text string) {
	c.legend = append(c.legend, []plot.Span{ink.In(text)})
}

// key puts a sample and its name in the legend.
func (c *captions) key(ink plot.Ink, sample, name string) {
	c.legend = append(c.legend, []plot.Span{ink.In(sample), inkDim.In(" " + name)})
}
