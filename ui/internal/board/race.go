package board

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/cells"
)

// DrawRace draws the panels of all the runs.
func (m *Model) DrawRace(g cells.Grid, race panel.Race) {
	for _, number := range []int{Tour, Pheromone} {
		for i, tile := range m.Tiles(*m.placed.box(number)) {
			m.drawTile(g.Part(tile), race.Configurations[i], number, i == race.Chosen)
		}
	}
	m.drawChart(g, race, Convergence, race.Lengths)
	m.drawChart(g, race, NATS, race.NATS)
}

// drawChart draws a panel that has a curve for each run.
func (m *Model) drawChart(g cells.Grid, race panel.Race, number int, chart func(size image.Point) picture.Picture) {
	frame := g.Part(*m.placed.box(number))
	if frame.W == 0 {
		return
	}
	inside := frame.Frame(ink.Border)
	describe := func() picture.Picture { return chart(inside.Size()) }
	c := m.canvas(place{number: number}, inside, describe, race.Configurations...)
	c.Draw(inside)
	frame.Caption(numbered(number, c.Picture.Title), c.Picture.Captions)
}

// drawTile draws one run's map or pheromone, framed in its colour if it is the chosen one.
func (m *Model) drawTile(frame cells.Grid, v panel.Configuration, number int, chosen bool) {
	if frame.W == 0 {
		return
	}
	colour := ink.Series(v.Index)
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
	describe := func() picture.Picture { return panel.DescribeInRace(v, number) }
	c := m.canvas(place{number, m.live.Configurations()[v.Index]}, inside, describe, v)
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
