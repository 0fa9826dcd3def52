// Package panel draws runs. Each panel is a pure function of a snapshot and some options.
package panel

import (
	"cmp"
	"strconv"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// Input is a run and the way to show it.
type Input struct {
	*Run
	Layers   Layers
	Viewport cells.Viewport
	Theme    *cells.Theme
	Notation job.Notation
	Bound    float64 // A length that no tour can beat, or 0.
	Side     int     // Which of the runs in a race it is, which decides its colour.
	Rival    bool    // Whether it is in a race, where letters stand for runs.
	Still    bool    // Whether the picture is printed, and will not move.
}

// Layers are the switches that say what the panels show.
type Layers struct {
	Best, Trails, Ants, Optimal, Names, Raised, Clusters bool // On the map.
	Gap, Branching, FileOrder, Attraction                bool // In the other panels.
}

// A Panel is one picture of a run.
type Panel struct {
	Draw  func(v Input, g cells.Grid) cells.Captions
	Hints []keymap.Hint // Its keys, for when it is full screen.

	number int // The key that enlarges it. Of the panels with one number, the first that suits is shown.
	title  string
	suits  func(Input) bool // Nil if it suits every run.
}

var panels = []*Panel{&Tour, &convergencePanel, &gaugePanel, &attractionPanel, &natsPanel, &pheromonePanel}

// For returns the panel that has a number for a run, or nil.
func For(v Input, number int) *Panel {
	for _, p := range panels {
		if p.number == number && (p.suits == nil || p.suits(v)) {
			return p
		}
	}
	return nil
}

// DrawFramed draws the panel with its border.
func (p *Panel) DrawFramed(v Input, g cells.Grid) cells.Ruler {
	g.Clear()
	c := p.Draw(v, g.Frame(ink.Border))
	if title := cmp.Or(c.Title, p.title); v.Still {
		g.Caption(cells.Title(title), c)
	} else {
		g.Caption(numbered(p.number, title), c)
	}
	return c.Ruler
}

// numbered returns a panel's title after the key that enlarges it.
func numbered(number int, title string) []ink.Span {
	return append([]ink.Span{ink.Accent.In(strconv.Itoa(number) + " ")}, cells.Title(title)...)
}
