package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/plot"
)

// A question is answered with y or n.
type question struct {
	title, text string
	yes, no     answer
	cancel      answer // What esc does. Without it, esc says no.
}

type answer struct {
	meaning string
	act     event
}

func (q *question) press(m *model, key tea.KeyMsg) {
	escape := q.cancel
	if escape.act == nil {
		escape = q.no
	}
	if a, ok := map[string]answer{"y": q.yes, "Y": q.yes, "n": q.no, "N": q.no, "esc": escape}[key.String()]; ok {
		m.dialog = nil
		a.act(m)
	}
}

func (q *question) draw(_ *model, screen plot.Grid) {
	const width = 56
	g := dialogBox(screen, q.title, width, len(screen.Wrap(q.text, min(width, screen.W-4)))+2)
	g.Paragraph(0, inkText.In(q.text))
	g.Text(0, g.H-1, inkAccent.In("y").Bold(), inkText.In(" "+q.yes.meaning+"   "), inkAccent.In("n").Bold(), inkText.In(" "+q.no.meaning))
}

func (q *question) hints() []hint {
	hints := []hint{{"y", q.yes.meaning, 0}, {"n", q.no.meaning, 0}}
	if q.cancel.act != nil {
		hints = append(hints, hint{"esc", q.cancel.meaning, 1})
	}
	return hints
}
