package dialog

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// A Question is answered with y or n.
type Question struct {
	Title, Text string
	Yes, No     Answer
	Cancel      *Answer // What esc does. If it is nil, esc says no.

	buttons
}

// An Answer is what a key means, and the message that it sends, if any.
type Answer struct {
	Meaning string
	Then    message.Msg
}

// Press implements [Dialog].
func (q *Question) Press(key tea.KeyMsg) message.Msg {
	switch key.String() {
	case "y", "Y":
		return q.Yes.give()
	case "n", "N":
		return q.No.give()
	case "esc":
		if q.Cancel != nil {
			return q.Cancel.give()
		}
		return q.No.give()
	}
	return nil
}

func (a Answer) give() message.Msg { return message.Sequence{Close{}, a.Then} }

// View implements [Dialog]. The answers share a line if they fit it.
func (q *Question) View(screen cells.Grid) {
	const wanted, gap = 56, 3
	width := textWidth(screen, wanted)
	yes := []ink.Span{ink.Accent.In("y").Bold(), ink.Plain.In(" " + q.Yes.Meaning)}
	no := []ink.Span{ink.Accent.In("n").Bold(), ink.Plain.In(" " + q.No.Meaning)}
	noAt := image.Pt(screen.Width(yes...)+gap, 0)
	if noAt.X+screen.Width(no...) > width {
		noAt = image.Pt(0, 1)
	}
	answerRows := noAt.Y + 1
	g := drawBox(screen, q.Title, wanted, len(screen.Wrap(q.Text, width))+1+answerRows)
	top := g.H - answerRows
	g.Part(cells.Box(0, 0, g.W, top)).Paragraph(0, ink.Plain.In(q.Text))
	q.buttons = nil
	q.drawAnswer(g, image.Pt(0, top), yes, q.Yes)
	q.drawAnswer(g, noAt.Add(image.Pt(0, top)), no, q.No)
}

func (q *Question) drawAnswer(g cells.Grid, at image.Point, words []ink.Span, a Answer) {
	end := g.Text(at.X, at.Y, words...)
	q.add(g, cells.Box(at.X, at.Y, end-at.X, 1), a.give)
}

// Hints implements [Dialog].
func (q *Question) Hints() []keymap.Hint {
	hints := []keymap.Hint{keymap.Hinted("y", q.Yes.Meaning, 0), keymap.Hinted("n", q.No.Meaning, 0)}
	if q.Cancel != nil {
		hints = append(hints, keymap.Hinted("esc", q.Cancel.Meaning, 1))
	}
	return hints
}
