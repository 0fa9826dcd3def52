package board

import (
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A place is where a panel is drawn: its number, and in a race its configuration, if each has one.
type place struct {
	number int
	of     *live.Configuration
}

type drawnPanel struct {
	cells.Canvas
	inputs []panelInputs
}

// panelInputs is everything that a run's picture depends on.
type panelInputs struct {
	panel.Input
	version panel.Version
	name    string
	tours   int64 // Of all its seeds.
	can     cells.Abilities
}

// canvas returns a place's canvas, described anew only if what it shows has changed.
func (m *Model) canvas(
	at place, g cells.Grid, describe func() picture.Picture, shown ...panel.Configuration,
) *cells.Canvas {
	var inputs []panelInputs
	for _, v := range shown {
		v.Size = g.Size()
		inputs = append(inputs, panelInputs{v.Input, v.Version(), v.Name, v.Tours(), g.Abilities})
	}
	if m.drawn[at] == nil {
		m.drawn[at] = &drawnPanel{}
	}
	drawn := m.drawn[at]
	if !slices.Equal(inputs, drawn.inputs) {
		drawn.inputs = inputs
		drawn.Set(describe(), g)
	}
	return &drawn.Canvas
}

// Draw draws one of the chosen run's panels in its place.
func (m *Model) Draw(g cells.Grid, number int) {
	if frame := g.Part(*m.placed.box(number)); frame.W > 0 {
		c := m.DrawInside(frame.Frame(ink.Border), number)
		frame.Caption(numbered(number, c.Title), c)
	}
}

// DrawInside fills a grid with one of the chosen run's panels, with some marks over it, and returns its captions.
func (m *Model) DrawInside(g cells.Grid, number int, over ...picture.Mark) picture.Captions {
	v := m.Input()
	v.Size = g.Size()
	describe := func() picture.Picture { return m.Panel(number).Describe(v) }
	c := m.canvas(place{number: number}, g, describe, panel.Configuration{Input: v})
	c.Draw(g, append(moving(v, number), over...)...)
	return c.Picture.Captions
}

// moving returns the marks of a panel that change in every frame.
func moving(v panel.Input, number int) []picture.Mark {
	if number != Tour {
		return nil
	}
	return panel.Ants(v)
}

// numbered returns a panel's title after the key that enlarges it.
func numbered(number int, title string) []ink.Span {
	return append([]ink.Span{ink.Accent.In(strconv.Itoa(number) + " ")}, cells.Title(title)...)
}
