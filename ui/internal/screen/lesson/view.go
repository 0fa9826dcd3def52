package lesson

import (
	"fmt"
	"image"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

// Divide makes room for the lesson: at the side of a wide screen, and otherwise at the bottom,
// where it takes the rows that its text needs, but leaves the panels enough to be read.
func (t *tutor) Divide(body image.Rectangle) (rest, own image.Rectangle) {
	t.beside = body.Dx() >= 130 && !layout.Tall(body)
	if t.beside {
		return cells.CutRight(body, min(body.Dx()*3/10, 60))
	}
	const frameRows = 2
	g := cells.Grid{Abilities: t.env.Board.Abilities()}
	g.W = max(body.Dx()-4, 1)
	rows := len(t.lines(g, true)) + frameRows
	if rows > body.Dy()/3 {
		rows = len(t.lines(g, false)) + frameRows
	}
	forPanels := min(body.Dy()/3, 10)
	return cells.CutBottom(body, min(rows, body.Dy()-forPanels))
}

func (t *tutor) View(frame cells.Grid) {
	g := frame.Frame(ink.Accent)
	g = g.Part(cells.Box(1, 0, g.W-2, g.H))
	title := t.reword(t.current().Title)
	if t.beside && g.H >= 16 {
		y := g.Paragraph(1, ink.Best.In(title).Bold())
		g = g.Part(cells.Box(0, y+1, g.W, g.H-y-1))
		title = "Lesson"
	}
	lines := t.lines(g, true)
	if len(lines) > g.H {
		lines = t.lines(g, false)
	}
	t.scrolled = min(t.scrolled, max(len(lines)-g.H, 0))
	t.inSight = lines[t.scrolled:min(t.scrolled+g.H, len(lines))]
	t.textBox = g.Bounds()
	t.below = len(lines) - t.scrolled - len(t.inSight)
	for y, l := range t.inSight {
		g.Text(0, y, l.spans...)
	}
	place := fmt.Sprintf("%d/%d", t.step+1, len(t.Steps))
	if named := t.Name + " " + place; g.Width(ink.Plain.In(title+named))+2 <= g.W {
		place = named
	}
	c := picture.Captions{Value: []ink.Span{ink.Dim.In(place)}}
	t.overflow = len(lines) > g.H
	if t.aside() {
		c.Add(ink.Accent, "esc leads back to the lesson")
	} else if t.overflow {
		c.Add(ink.Accent, "[ ] scroll for more")
	}
	frame.Caption(cells.Title(title), c)
}
