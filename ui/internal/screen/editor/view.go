package editor

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
	"github.com/antscope/antscope/ui/internal/screen"
)

// SetSize lays out an empty map like any other, so that the first city does not move or resize it.
func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	l := board.Layout{Tour: body}
	m.how = image.Rectangle{}
	curves := m.Board.Row(&l, board.Convergence, body.Size(), 2)
	switch {
	case layout.Tall(body):
		layout.Stack(body,
			layout.Row{Box: &l.Tour, Least: 14, Wanted: width / 2, Grows: true},
			layout.Row{Box: &m.how, Least: m.howHeight(width), Rank: 1},
			curves)
	case height >= 16:
		var right image.Rectangle
		l.Tour, right = cells.CutRight(body, max(width/4, 26))
		layout.Stack(right, layout.Row{Box: &m.how, Least: m.howHeight(right.Dx())}, curves)
	}
	m.mapBox = l.Tour
	m.curves = image.Rectangle{}
	if m.blank { // The run that is out of sight must not be drawn there.
		m.curves = *curves.Box
		*curves.Box = image.Rectangle{}
	}
	m.Board.Place(l)
	m.Sliders.Place(image.Rectangle{})
}

// instructions returns the paragraphs that say how to edit.
func (m *model) instructions() []ink.Span {
	how := "Click to add a city, drag to move, d or right-click to delete."
	if m.Display.NoMouse {
		how = "Enter adds a city, or picks one up to move it; d deletes it."
	}
	return []ink.Span{
		ink.Plain.In(how),
		ink.Dim.In("A colony keeps its pheromone and adapts. w saves the map as a .tsp file."),
	}
}

// howHeight returns the rows that the instructions take, with their frame, in some width.
func (m *model) howHeight(width int) int {
	rows := 2
	for _, paragraph := range m.instructions() {
		rows += len(format.Lines(paragraph.Text, width-4))
	}
	return rows
}

func (m *model) Header(g cells.Grid) {
	if !m.blank {
		m.RunHeader(g, m.Status())
		return
	}
	screen.DrawHeader(g,
		[]cells.Piece{screen.Brand, cells.Ranked(1, ink.Plain.In(" an empty map").Bold())},
		[]cells.Piece{cells.Ranked(0, ink.Dim.In("iteration 0  best – "))})
}

func (m *model) View(g cells.Grid) {
	m.Board.Draw(g, board.Convergence)
	if frame := g.Part(m.curves); frame.W > 0 {
		frame.Frame(ink.Border)
		frame.Caption(cells.Title("Convergence"), picture.Captions{})
	}
	m.drawMap(g.Part(m.mapBox))
	m.drawInstructions(g.Part(m.how))
}

func (m *model) drawInstructions(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	g = g.Part(cells.Box(1, 0, g.W-2, g.H))
	y := 0
	for _, paragraph := range m.instructions() {
		y = g.Paragraph(y, paragraph)
	}
	frame.Caption(cells.Title("How"), picture.Captions{})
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
		for i, line := range g.Wrap("Click, or press enter, to add the first city.", g.W-2) {
			text := ink.Dim.In(line)
			g.Text((g.W-g.Width(text))/2, g.H/4+i, text)
		}
	} else {
		c.Value = m.Board.DrawInside(g, board.Tour, over...).Value
		c.Legend = slices.Insert(c.Legend, 0, []ink.Span{ink.Dim.In(format.Count(v.Instance.Len(), "city", "cities"))})
	}
	g.Put(cursor.X, cursor.Y, char, ink.Style{Ink: ink.Accent, Reverse: true})
	frame.Caption(cells.Title("Edit the map"), c)
}
