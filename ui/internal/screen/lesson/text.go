package lesson

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A block is a part of what the lesson says. Its text may have several paragraphs.
type block struct {
	lead   ink.Span // What stands before its first row. The others are indented as far.
	colour ink.Ink
	text   lesson.Text
	choice int  // The answer that it is, or noGuess.
	tight  bool // Whether it always follows the block before it without an empty row.
}

// A line is a row of the lesson's text.
type line struct {
	spans  []ink.Span
	choice int // The answer that it is part of, or noGuess.
}

func prose(colour ink.Ink, text string) block {
	return block{colour: colour, text: lesson.Plain(text), choice: noGuess}
}

// blocks returns what the lesson now says.
func (t *tutor) blocks() (blocks []block) {
	step := t.current()
	switch {
	case t.phase == abandoned:
		const text = "You have taken the run off the lesson's course, so the lesson has no figures for it. " +
			"Play on; enter does the step again."
		return []block{prose(ink.Accent, text)}
	case t.working():
		withoutFigures := step.Before.Fill(func(string) string { return "…" })
		blocks = append(blocks, block{colour: ink.Dim, text: withoutFigures, choice: noGuess})
	case t.tried && step.Choices != nil && t.surprise == "":
		blocks = append(blocks, t.verdict())
	}
	if t.surprise != "" {
		text := "This run went otherwise than the text says: " + t.surprise + ". Backspace starts the step again."
		blocks = append(blocks, prose(ink.Error, text))
	}
	if !t.working() {
		blocks = append(blocks, block{colour: ink.Plain, text: t.text, choice: noGuess})
	}
	return append(blocks, t.answers()...)
}

// verdict says whether the prediction was right.
func (t *tutor) verdict() block {
	step := t.current()
	answer := step.Choices[step.Answer]
	if t.guess == noGuess {
		return prose(ink.Optimal, "The answer is: "+answer)
	}
	b := prose(ink.Accent, "Not quite. The answer is: "+answer)
	mark := "✗ "
	if t.guess == step.Answer {
		b = prose(ink.Optimal, "As you predicted: "+answer)
		mark = "✓ "
	}
	b.lead = b.colour.In(mark).Bold()
	return b
}

// answers returns all the answers before the step is tried, and the predicted one while that goes on.
func (t *tutor) answers() (blocks []block) {
	for i, answer := range t.current().Choices {
		number := fmt.Sprint(i+1, " ")
		b := block{lead: ink.Dim.In("  " + number), text: lesson.Plain(answer), choice: i, tight: blocks != nil}
		predicted := i == t.guess
		if predicted {
			b.lead = ink.Accent.In("▸ " + number).Bold()
			b.colour = ink.Accent
		}
		if !t.tried || predicted && t.working() {
			blocks = append(blocks, b)
		}
	}
	return blocks
}

// reword gives a text the symbols that are on screen.
// Until the lesson has started a run, its text is not about the algorithm on show, and stays as it is.
func (t *tutor) reword(text string) string {
	hasCommands := func(s lesson.Step) bool { return s.Setup != nil || s.Try != nil }
	started := slices.ContainsFunc(t.Steps[:t.step], hasCommands) ||
		t.current().Setup != nil ||
		t.tried && t.current().Try != nil
	if !t.Textbook || !started {
		return text
	}
	return t.env.Display.Notation.Reword(text, t.env.Simulation().Algorithm())
}

// lines returns what the lesson now says, wrapped to a grid. If spaced, paragraphs have an empty row between them.
func (t *tutor) lines(g cells.Grid, spaced bool) (lines []line) {
	for _, b := range t.blocks() {
		lead := b.lead
		indent := g.Width(lead)
		for _, part := range b.text.Reword(t.reword) {
			if spaced && !b.tight && !part.Tight && lines != nil {
				lines = append(lines, line{choice: noGuess})
			}
			for _, spans := range (typesetter{g, b.colour}).block(part, g.W-indent) {
				lines = append(lines, line{slices.Concat(row{lead}, spans), b.choice})
				lead.Text = strings.Repeat(" ", indent)
			}
		}
	}
	return lines
}
