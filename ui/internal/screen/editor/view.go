package editor

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (m *model) SetSize(w, h int) {
	var curves image.Rectangle
	m.mapBox = cells.Box(0, 0, w, h)
	m.how = image.Rectangle{}
	if w >= 72 && h >= 16 {
		m.mapBox, m.how = cells.CutRight(m.mapBox, max(w/4, 26))
	}
	if !m.blank && m.Board.Panel(2) != nil {
		m.how, curves = cells.CutBottom(m.how, max(m.how.Dy()-12, 0))
	}
	m.Board.Place([4]image.Rectangle{m.mapBox, curves})
	m.Sliders.Place(image.Rectangle{})
}

func (m *model) Header(g cells.Grid) {
	if !m.blank {
		m.RunHeader(g, m.Status())
		return
	}
	g.Line([]cells.Piece{screen.Brand, cells.Ranked(1, ink.Plain.In(" an empty map").Bold())}, []cells.Piece{cells.Ranked(0, ink.Dim.In("iteration 0  best – "))})
}

func (m *model) View(g cells.Grid) {
	m.Board.Draw(g, 2)
	m.drawMap(g.Part(m.mapBox))

	help := g.Part(m.how).Frame(ink.Border)
	help = help.Part(cells.Box(1, 0, help.W-2, help.H))
	mouse := "Click to add a city, drag one to move it, right-click to delete."
	if m.Display.NoMouse {
		mouse = "Enter adds a city, or picks one up to move it; d deletes it."
	}
	y := help.Paragraph(0, ink.Plain.In(mouse))
	help.Paragraph(y+1, ink.Dim.In("A colony keeps its pheromone and adapts. w saves the map as a .tsp file."))
	g.Part(m.how).Caption(cells.Title("How"), picture.Captions{})
}

func (m *model) drawMap(frame cells.Grid) {
	g := frame.Frame(ink.Accent)
	cursor := m.cursor()
	v := m.Board.Input()
	projection, _ := m.projection()
	var c picture.Captions
	var over []picture.Mark
	char := '┼'
	if m.carried >= 0 {
		pen := v.Pen(ink.Accent, 1.5)
		pen.Dashed = true
		char = '•'
		over = append(over, picture.Lines{Pen: pen, Paths: [][]picture.Point{{v.At[m.carried], m.at}}})
		c.Add(ink.Accent, "moving "+v.Label(m.carried))
	} else if under := m.cityAt(); under >= 0 {
		cursor = projection.Cell(v.At[under])
		char = '•'
		c.Add(ink.Accent, "on "+v.Label(under))
	}
	if m.blank {
		text := ink.Dim.In("Click, or press enter, to add the first city.")
		g.Text(max(g.W-g.Width(text), 0)/2, g.H/4, text)
	} else {
		c.Value = m.Board.DrawInside(g, 1, over...).Value
		c.Legend = slices.Insert(c.Legend, 0, []ink.Span{ink.Dim.In(format.Count(v.Instance.Len(), "city", "cities"))})
	}
	g.Put(cursor.X, cursor.Y, char, ink.Style{Ink: ink.Accent, Reverse: true})
	frame.Caption(cells.Title("Edit the map"), c)
}
