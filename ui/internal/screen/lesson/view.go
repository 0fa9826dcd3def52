package lesson

import (
	"fmt"
	"image"
	"strings"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// Divide makes room for the lesson: at the side of a wide screen, and otherwise at the bottom.
func (*tutor) Divide(body image.Rectangle) (rest, own image.Rectangle) {
	if body.Dx() >= 130 {
		return cells.CutRight(body, min(body.Dx()*3/10, 60))
	}
	return cells.CutBottom(body, min(9, body.Dy()*2/3))
}

// reword gives a text the symbols that are on screen.
func (t *tutor) reword(text string) string {
	if !t.Textbook {
		return text
	}
	return t.env.Display.Notation.Reword(text, t.env.Simulation().Algorithm())
}

// lines returns what the lesson now says, wrapped. If airy, paragraphs have a line between them.
func (t *tutor) lines(g cells.Grid, airy bool) (lines [][]ink.Span) {
	step := t.current()
	add := func(lead ink.Span, colour ink.Ink, text string, gap bool) {
		for paragraph := range strings.SplitSeq(strings.TrimSpace(t.reword(text)), "\n") {
			if gap && airy && lines != nil {
				lines = append(lines, nil)
			}
			for _, line := range g.Wrap(paragraph, g.W-g.Width(lead)) {
				span := colour.In(line)
				if strings.HasPrefix(paragraph, "$ ") {
					span = ink.Best.In(line).Bold()
				}
				lines = append(lines, []ink.Span{lead, span})
				lead.Text = strings.Repeat(" ", g.Width(lead))
			}
		}
	}
	switch {
	case t.lost:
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
	for i, choice := range step.Choices {
		switch lead := fmt.Sprint(i+1, " "); {
		case i == t.guess && (!t.tried || t.working()):
			add(ink.Accent.In("▸ "+lead).Bold(), ink.Accent, choice, i == 0 || t.tried)
		case !t.tried:
			add(ink.Dim.In("  "+lead), ink.Plain, choice, i == 0)
		}
	}
	return lines
}

func (t *tutor) View(frame cells.Grid) {
	g := frame.Frame(ink.Accent)
	g = g.Part(cells.Box(1, 0, g.W-2, g.H))
	title := t.reword(t.current().Title)
	if g.H >= 16 {
		y := g.Paragraph(1, ink.Best.In(title).Bold())
		g = g.Part(cells.Box(0, y+1, g.W, g.H-y-1))
		title = "Lesson"
	}
	lines := t.lines(g, true)
	if len(lines) > g.H {
		lines = t.lines(g, false)
	}
	t.scrolled = min(t.scrolled, max(len(lines)-g.H, 0))
	for y, line := range lines[t.scrolled:] {
		g.Text(0, y, line...)
	}
	c := picture.Captions{Value: []ink.Span{ink.Dim.In(fmt.Sprintf("%s %d/%d", t.Name, t.step+1, len(t.Steps)))}}
	t.overflow = len(lines) > g.H
	if t.aside() {
		c.Add(ink.Accent, "esc leads back to the lesson")
	} else if t.overflow {
		c.Add(ink.Accent, "[ ] scroll for more")
	}
	frame.Caption(cells.Title(title), c)
}
