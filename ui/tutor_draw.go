package ui

import (
	"fmt"
	"image"
	"strings"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/ui/internal/plot"
)

// divide makes room for the lesson: at the side of a wide screen, and otherwise at the bottom.
func (t *tutor) divide(body image.Rectangle) (rest, box image.Rectangle) {
	switch {
	case t == nil:
		return body, box
	case body.Dx() >= 130:
		return cutRight(body, min(body.Dx()*3/10, 60))
	}
	return cutBottom(body, min(9, body.Dy()*2/3))
}

// lines returns what the lesson now says, wrapped. If airy, paragraphs have a line between them.
func (t *tutor) lines(g plot.Grid, airy bool) (lines [][]plot.Span) {
	step := t.current()
	add := func(lead plot.Span, ink plot.Ink, text string, gap bool) {
		for paragraph := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
			if gap && airy && lines != nil {
				lines = append(lines, nil)
			}
			for _, line := range g.Wrap(paragraph, g.W-g.Width(lead)) {
				lines = append(lines, []plot.Span{lead, ink.In(line)})
				lead.Text = strings.Repeat(" ", g.Width(lead))
			}
		}
	}
	switch {
	case t.working():
		add(plot.Span{}, inkDim, lesson.Fill(step.Before, func(string) string { return "…" }), true)
	case t.tried && step.Choices != nil && t.surprise == "" && t.guess == step.Answer:
		add(inkOptimal.In("✓ ").Bold(), inkOptimal, "As you predicted: "+step.Choices[step.Answer], true)
	case t.tried && step.Choices != nil && t.surprise == "":
		add(inkAccent.In("✗ ").Bold(), inkAccent, "Not quite. The answer is: "+step.Choices[step.Answer], true)
	}
	if t.surprise != "" {
		add(plot.Span{}, inkError, "This run went otherwise than the text says: "+t.surprise+". Backspace starts the step again.", true)
	}
	if !t.working() {
		add(plot.Span{}, inkText, t.text, true)
	}
	for i, choice := range step.Choices {
		switch lead := fmt.Sprint(i+1, " "); {
		case i == t.guess && (!t.tried || t.working()):
			add(inkAccent.In("▸ "+lead).Bold(), inkAccent, choice, i == 0 || t.tried)
		case !t.tried:
			add(inkDim.In("  "+lead), inkText, choice, i == 0)
		}
	}
	return lines
}

func (t *tutor) draw(frame plot.Grid) {
	g := frame.Frame(inkAccent)
	g = g.Part(plot.Box(1, 0, g.W-2, g.H))
	title := t.current().Title
	if g.H >= 16 {
		y := g.Paragraph(1, inkBest.In(title).Bold())
		g, title = g.Part(plot.Box(0, y+1, g.W, g.H-y-1)), "Lesson"
	}
	lines := t.lines(g, true)
	if len(lines) > g.H {
		lines = t.lines(g, false)
	}
	t.scrolled = min(t.scrolled, max(len(lines)-g.H, 0))
	for y, line := range lines[t.scrolled:] {
		g.Text(0, y, line...)
	}
	c := captions{value: []plot.Span{inkDim.In(fmt.Sprintf("%s %d/%d", t.Name, t.step+1, len(t.Steps)))}}
	if len(lines) > g.H {
		c.add(inkAccent, "[ ] scroll for more")
	}
	caption(frame, numbered(0, title), c)
}

func (t *tutor) hints() []hint {
	next := hint{"enter", "next", 0}
	switch step := t.current(); {
	case t.working():
		return []hint{{"enter", "skip ahead", 0}, {"space", "pause", 1}, {"+ -", "speed", 2}, {"esc", "leave", 1}}
	case t.asking():
		return []hint{{"↑↓", "predict", 0}, {"enter", "try it", 0}, {"backspace", "back", 2}, {"esc", "leave", 1}}
	case !t.tried && step.Try != nil:
		next.meaning = "try it"
	case t.step+1 == len(t.Steps):
		next.meaning = "more lessons"
	}
	return []hint{next, {"backspace", "back", 2}, {"space", "pause", 3}, {"esc", "leave and play on", 1}}
}
