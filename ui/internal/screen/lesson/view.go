package lesson

import (
	"fmt"
	"image"
	"strings"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

// A line is a row of the lesson's text.
type line struct {
	spans  []ink.Span
	choice int // The answer that it is part of, or noGuess.
}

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

// reword gives a text the symbols that are on screen.
func (t *tutor) reword(text string) string {
	if !t.Textbook {
		return text
	}
	return t.env.Display.Notation.Reword(text, t.env.Simulation().Algorithm())
}

// lines returns what the lesson now says, wrapped. If airy, paragraphs have a line between them.
func (t *tutor) lines(g cells.Grid, airy bool) (lines []line) {
	step := t.current()
	choice := noGuess
	add := func(lead ink.Span, colour ink.Ink, text string, gap bool) {
		for paragraph := range strings.SplitSeq(strings.TrimSpace(t.reword(text)), "\n") {
			if gap && airy && lines != nil {
				lines = append(lines, line{choice: noGuess})
			}
			for _, row := range g.Wrap(paragraph, g.W-g.Width(lead)) {
				span := colour.In(row)
				if strings.HasPrefix(paragraph, "$ ") {
					span = ink.Best.In(row).Bold()
				}
				lines = append(lines, line{[]ink.Span{lead, span}, choice})
				lead.Text = strings.Repeat(" ", g.Width(lead))
			}
		}
	}
	switch {
	case t.phase == abandoned:
		add(ink.Span{}, ink.Accent, "You have taken the run off the lesson's course, so the lesson has no figures for it. Play on; enter does the step again.", true)
		return lines
	case t.working():
		add(ink.Span{}, ink.Dim, lesson.Fill(step.Before, func(string) string { return "…" }), true)
	case !t.tried || step.Choices == nil || t.surprise != "":
	case t.guess == noGuess:
		add(ink.Span{}, ink.Optimal, "The answer is: "+step.Choices[step.Answer], true)
	case t.guess == step.Answer:
		add(ink.Optimal.In("✓ ").Bold(), ink.Optimal, "As you predicted: "+step.Choices[step.Answer], true)
	default:
		add(ink.Accent.In("✗ ").Bold(), ink.Accent, "Not quite. The answer is: "+step.Choices[step.Answer], true)
	}
	if t.surprise != "" {
		add(ink.Span{}, ink.Error, "This run went otherwise than the text says: "+t.surprise+". Backspace starts the step again.", true)
	}
	if !t.working() {
		add(ink.Span{}, ink.Plain, t.text, true)
	}
	for i, answer := range step.Choices {
		choice = i
		switch lead := fmt.Sprint(i+1, " "); {
		case i == t.guess && (!t.tried || t.working()):
			add(ink.Accent.In("▸ "+lead).Bold(), ink.Accent, answer, i == 0 || t.tried)
		case !t.tried:
			add(ink.Dim.In("  "+lead), ink.Plain, answer, i == 0)
		}
	}
	return lines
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
