package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

func (race) draw(m *model, g plot.Grid, a arrangement) {
	for i, box := range a.panels {
		switch {
		case box.Empty():
		case i == 0 || i == 3:
			for side, tile := range m.tiles(box) {
				m.drawSide(g.Part(tile), side, i+1)
			}
		default:
			draw := []func(plot.Grid) captions{m.drawRivalLengths, m.drawRivalNATS}[i-1]
			c := draw(g.Part(box).Frame(inkBorder))
			caption(g.Part(box), numbered(i+1, c.title), c)
			m.screen.rulers[i] = c.ruler
		}
	}
	m.drawRanking(g.Part(a.table))
}

// drawSide draws one run's map or pheromone, framed in its colour if it is the chosen one.
func (m *model) drawSide(g plot.Grid, side, number int) {
	s, border := m.stage.sides[side], inkBorder
	title := []plot.Span{seriesInk(side).In(m.sideName(s)).Bold()}
	if s == m.session {
		border, title = seriesInk(side), slices.Insert(title, 0, seriesInk(side).In("▸ "))
	}
	v, inside := m.viewOf(s), g.Frame(border)
	v.side, v.rival, v.layers.names = side, true, v.layers.names && inside.W >= 60
	var c captions
	if p := panelFor(v, number); p != nil {
		p.draw(v, inside)
	} else {
		inside.Paragraph(0, inkDim.In(lacksPheromone(s.scene)))
	}
	if s.snapshot.Tour != nil {
		c.legend = [][]plot.Span{{inkDim.In("best "), seriesInk(side).In(format.Digits(s.snapshot.Best, 6))}}
	}
	caption(g, title, c)
}

// rivalChart returns a chart of one measure of every run, over what they are level in, and the iterations of the first for a unit of that.
func (m *model) rivalChart(g plot.Grid, c *captions, shape plot.Shape, measure func(*solver.Sample) float64) (plot.Chart, float64) {
	level := m.stage.pacer.level
	chart, reach := plot.Chart{XName: level.axis, AxisInk: inkBorder, LabelInk: inkDim}, 20.0
	for side, s := range m.stage.sides {
		v := m.viewOf(s)
		curve := v.curve(seriesInk(side), shape, measure)
		for i := range curve.X {
			curve.X[i] = level.at(s, int(curve.X[i]))
			reach = max(reach, curve.X[i])
		}
		curve.Tag = seriesMark(side)
		chart.Curves = slices.Insert(chart.Curves, 0, curve) // What a fork shares is drawn in the first run's colour.
		// What a fork has in common with the first run is marked only once.
		own := slices.DeleteFunc(slices.Clone(s.snapshot.Changes), func(c solver.Change) bool {
			return c.Automatic || side > 0 && slices.Contains(m.stage.sides[0].snapshot.Changes, c)
		})
		for _, mark := range v.marks(own) {
			mark.X, mark.Ink = level.at(s, int(mark.X)), seriesInk(side)
			chart.Marks = append(chart.Marks, mark)
		}
		c.add(seriesInk(side), m.sideName(s))
	}
	if g.Width(slices.Concat(c.legend...)...)+2*len(c.legend) > g.W { // The others' names say how they differ from the first.
		c.legend[0][0].Text = seriesMark(0)
	}
	slices.SortStableFunc(chart.Marks, func(a, b plot.Mark) int { return cmp.Compare(a.X, b.X) })
	chart.X.Max = axisEnd(reach)
	first := m.stage.sides[0]
	return chart, float64(first.snapshot.Iteration) / max(level.at(first, first.snapshot.Iteration), 1e-9)
}

func (m *model) drawRivalLengths(g plot.Grid) (c captions) {
	c.title = "Best so far"
	v, suffixed := m.view(), plot.Chart{}
	scaled := v.lengthScale(&suffixed)
	chart, iterations := m.rivalChart(g, &c, plot.Steps, func(s *solver.Sample) float64 { return scaled(s.Best) })
	low, high := math.Inf(1), math.Inf(-1)
	for _, curve := range chart.Curves {
		if len(curve.Y) > 0 {
			low, high = min(low, slices.Min(curve.Y)), max(high, curve.Y[len(curve.Y)/25])
		}
	}
	if low <= high {
		v.fitLengths(&chart, &c, low, high)
		c.ruler = ruler{chart.Draw(g), iterations}
	}
	return c
}

func (m *model) drawRivalNATS(g plot.Grid) (c captions) {
	c.title = "nATS"
	chart, iterations := m.rivalChart(g, &c, plot.Line, func(s *solver.Sample) float64 { return s.NATS.Mean })
	if low, _ := settled(0.15, chart.Curves...); low <= 1 {
		chart.Y = plot.Axis{Min: min(math.Floor(low*20)/20, 0.85), Max: 1, Capped: true}
		c.ruler = ruler{chart.Draw(g), iterations}
	}
	return c
}

func (m *model) drawRanking(frame plot.Grid) {
	length := func(s *session) float64 {
		if s.snapshot.Tour == nil {
			return math.Inf(1)
		}
		return s.snapshot.Best
	}
	ranked := slices.SortedStableFunc(slices.Values(m.stage.sides), func(a, b *session) int { return cmp.Compare(length(a), length(b)) })
	g := frame.Frame(inkBorder)
	wide, top := g.W >= 52, one(g.H > len(ranked))
	row := func(y int, name plot.Span, ink plot.Ink, best, gap, tours string) {
		end := g.W - 1 - 10*one(wide)
		g.Part(plot.Box(0, 0, end-17, g.H)).Text(1, y, name)
		g.TextRight(end-9, y, ink.In(best))
		if g.TextRight(end, y, inkDim.In(gap)); wide {
			g.TextRight(g.W-1, y, inkDim.In(tours))
		}
	}
	if top > 0 {
		row(0, plot.Span{}, inkDim, "best", "behind", "tours")
	}
	for y, s := range ranked {
		place := 1 + slices.IndexFunc(ranked, func(other *session) bool { return length(other) >= length(s)*(1-1e-11) })
		best, behind := "–", ""
		if s.snapshot.Tour != nil {
			best = format.Digits(length(s), 6)
			if place > 1 && length(ranked[0]) > 0 {
				behind = format.Gap(100 * (length(s)/length(ranked[0]) - 1))
			}
		}
		ink := seriesInk(slices.Index(m.stage.sides, s))
		row(top+y, ink.In(fmt.Sprint(place, " ", m.sideName(s))), ink, best, behind, fmt.Sprint(s.snapshot.Tours))
	}
	caption(frame, numbered(0, "Ranking"), captions{value: []plot.Span{inkDim.In("level in " + m.stage.pacer.level.name)}})
}
