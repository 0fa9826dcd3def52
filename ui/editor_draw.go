package ui

import (
	"image"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/ui/internal/plot"
)

func (e *editor) arrange(m *model, body image.Rectangle) (a arrangement) {
	var right image.Rectangle
	a.panels[0], right = cutRight(body, max(body.Dx()/4, 26)*one(body.Dx() >= 72 && body.Dy() >= 16))
	a.story, a.panels[1] = cutBottom(right, max(right.Dy()-12, 0)*one(!e.blank && m.panel(2) != nil))
	return a
}

func (e *editor) header(*model) (left, right []piece) {
	if !e.blank {
		return nil, nil
	}
	return []piece{brand, ranked(1, inkText.In(" an empty map").Bold())}, []piece{ranked(0, inkDim.In("iteration 0  best – "))}
}

func (e *editor) draw(m *model, g plot.Grid, a arrangement) {
	frame := g.Part(a.panels[0])
	a.panels[0] = image.Rectangle{}
	dashboard{}.draw(m, g, a)
	e.drawMap(m, frame)

	help := g.Part(a.story).Frame(inkBorder)
	help = help.Part(plot.Box(1, 0, help.W-2, help.H))
	mouse := "Click to add a city, drag one to move it, right-click to delete."
	if m.display.NoMouse {
		mouse = "Enter adds a city, or picks one up to move it; d deletes it."
	}
	y := help.Paragraph(0, inkText.In(mouse))
	help.Paragraph(y+1, inkDim.In("A colony keeps its pheromone and adapts. w saves the map as a .tsp file."))
	caption(g.Part(a.story), numbered(0, "How"), captions{})
}

func (e *editor) drawMap(m *model, frame plot.Grid) {
	g, cursor, v := frame.Frame(inkAccent), e.cursor(m), m.view()
	var c captions
	char, under := '┼', e.cityAt(m)
	if e.blank {
		text := inkDim.In("Click, or press enter, to add the first city.")
		g.Text(max(g.W-g.Width(text), 0)/2, g.H/4, text)
	} else {
		v.layers.best = true
		c.value = drawTour(v, g).value
		c.add(inkDim, format.Count(v.instance.Len(), "city", "cities"))
	}
	if mp := newMapper(v, g); e.carried >= 0 {
		dots := g.Dots()
		x0, y0 := mp.Dot(v.X[e.carried], v.Y[e.carried])
		dots.Line(x0, y0, float64(2*cursor.X), float64(4*cursor.Y+2), 2)
		dots.Draw(plot.Style{Ink: inkAccent})
		char = '•'
		c.add(inkAccent, "moving "+v.label(e.carried))
	} else if under >= 0 {
		cursor.X, cursor.Y = mp.Cell(v.X[under], v.Y[under])
		char = '•'
		c.add(inkAccent, "on "+v.label(under))
	}
	g.Put(cursor.X, cursor.Y, char, plot.Style{Ink: inkAccent, Reverse: true})
	caption(frame, numbered(0, "Edit the map"), c)
}
