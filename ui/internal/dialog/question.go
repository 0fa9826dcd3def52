package dialog

import (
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
	Cancel      Answer // What esc does. Without it, esc says no.
}

// An Answer is what a key means, and the message that it sends, if any.
type Answer struct {
	Meaning string
	Then    message.Msg
}

// Press implements [Dialog].
func (q *Question) Press(key tea.KeyMsg) message.Msg {
	escape := q.Cancel
	if escape.Meaning == "" {
		escape = q.No
	}
	if a, ok := map[string]Answer{"y": q.Yes, "Y": q.Yes, "n": q.No, "N": q.No, "esc": escape}[key.String()]; ok {
		return message.Sequence{Close{}, a.Then}
	}
	return nil
}

// View implements [Dialog].
func (q *Question) View(screen cells.Grid) {
	const width = 56
	g := dialogBox(screen, q.Title, width, len(screen.Wrap(q.Text, min(width, screen.W-4)))+2)
	g.Paragraph(0, ink.Plain.In(q.Text))
	g.Text(0, g.H-1, ink.Accent.In("y").Bold(), ink.Plain.In(" "+q.Yes.Meaning+"   "), ink.Accent.In("n").Bold(), ink.Plain.In(" "+q.No.Meaning))
}

// Hints implements [Dialog].
func (q *Question) Hints() []keymap.Hint {
	hints := []keymap.Hint{keymap.Hinted("y", q.Yes.Meaning, 0), keymap.Hinted("n", q.No.Meaning, 0)}
	if q.Cancel.Meaning != "" {
		hints = append(hints, keymap.Hinted("esc", q.Cancel.Meaning, 1))
	}
	return hints
}
