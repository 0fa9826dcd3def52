package ui

import (
	"image"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// layOut gives the screen its size, and returns where it and the companion go.
func (m *model) layOut() (body, beside image.Rectangle) {
	body = cells.Box(0, 1, m.size.X, m.size.Y-2)
	if m.companion != nil {
		body, beside = m.companion.Divide(body)
	}
	m.env.Showing.SetSize(body.Dx(), body.Dy())
	return body, beside
}

// View implements [tea.Model].
func (m *model) View() string { return m.host.view(m) }

// draw returns the whole screen.
func (m *model) draw() cells.Grid {
	g := cells.NewGrid(m.size.X, m.size.Y, m.env.Board.Abilities())
	body, beside := m.layOut()
	m.env.Showing.View(g.Part(body))
	if m.companion != nil {
		m.companion.View(g.Part(beside))
	}
	if m.dialog != nil {
		m.dialog.View(g.Part(body.Union(beside)))
	}
	m.env.Showing.Header(g.Part(cells.Box(0, 0, g.W, 1)))
	if m.notice.Text != "" {
		m.notice.draw(g)
	} else if g.H > 1 {
		drawHints(g.Part(cells.Box(0, g.H-1, g.W, 1)), m.hints())
	}
	return g
}

func (m *model) hints() []keymap.Hint {
	if m.dialog != nil {
		return m.dialog.Hints()
	}
	hints := m.env.Showing.Hints()
	if m.companion != nil && m.companion.Hints() != nil {
		hints = m.companion.Hints()
	}
	return append(hints, keymap.Hinted("?", "help", 0), keymap.Hinted("q", "quit", 0))
}

func drawHints(g cells.Grid, hints []keymap.Hint) {
	var line []cells.Piece
	for i, h := range hints {
		if i < len(hints)-1 {
			h.Meaning += " "
		}
		line = append(line, cells.Ranked(h.Rank, ink.Plain.In(" "+h.Keys).Bold(), ink.Dim.In(" "+h.Meaning)))
	}
	g.Line(line, nil)
}
