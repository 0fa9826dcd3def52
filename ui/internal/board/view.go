package board

import (
	"image"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A place is where a panel is drawn: its number, and its side if each has one.
type place struct {
	number int
	side   *live.Configuration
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
func (m *Model) canvas(at place, g cells.Grid, describe func() picture.Picture, shown ...panel.Rival) *cells.Canvas {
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
	c := m.canvas(place{number: number}, g, func() picture.Picture { return m.Panel(number).Describe(v) }, panel.Rival{Input: v})
	c.Draw(g, append(moving(v, number), over...)...)
	return c.Picture.Captions
}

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

// DrawRace draws the panels of all the runs.
func (m *Model) DrawRace(g cells.Grid, race panel.Race) {
	for _, number := range []int{Tour, Pheromone} {
		for side, tile := range m.Tiles(*m.placed.box(number)) {
			m.drawSide(g.Part(tile), race.Sides[side], number, side == race.Chosen)
		}
	}
	charts := map[int]func(image.Point) picture.Picture{Convergence: race.Lengths, NATS: race.NATS}
	for number, describe := range charts {
		if frame := g.Part(*m.placed.box(number)); frame.W > 0 {
			inside := frame.Frame(ink.Border)
			c := m.canvas(place{number: number}, inside, func() picture.Picture { return describe(inside.Size()) }, race.Sides...)
			c.Draw(inside)
			frame.Caption(numbered(number, c.Picture.Title), c.Picture.Captions)
		}
	}
}

// drawSide draws one run's map or pheromone, framed in its colour if it is the chosen one.
func (m *Model) drawSide(frame cells.Grid, v panel.Rival, number int, chosen bool) {
	if frame.W == 0 {
		return
	}
	colour := ink.Series(v.Side)
	border := ink.Border
	title := []ink.Span{colour.In(v.Name).Bold()}
	if chosen {
		border = colour
		title = slices.Insert(title, 0, colour.In("▸ "))
	}
	inside := frame.Frame(border)
	if rows := m.figureRows(cells.Box(0, 0, frame.W, frame.H)); rows > 0 && number == Tour {
		above, below := cells.CutBottom(cells.Box(0, 0, inside.W, inside.H), rows)
		drawFigure(inside.Part(below), v.Median, colour)
		inside = inside.Part(above)
	}
	v.Size = inside.Size()
	c := m.canvas(place{number, m.live.Configurations()[v.Side]}, inside, func() picture.Picture { return panel.DescribeSide(v, number) }, v)
	c.Draw(inside, moving(v.Input, number)...)
	frame.Caption(title, c.Picture.Captions)
}

// drawFigure writes a length large enough for the back of a room, with as many digits as fit.
func drawFigure(g cells.Grid, length float64, colour ink.Ink) {
	if !stats.Finite(length) {
		return
	}
	const digitWidth = 4
	digits := 5
	for digits > 3 && digitWidth*len(format.Digits(length, digits))-1 > g.W {
		digits--
	}
	text := format.Digits(length, digits)
	margin := min(max(g.W-digitWidth*len(text), 0), 1)
	g.Part(cells.Box(margin, 0, g.W-margin, g.H)).Large(text, colour)
}
