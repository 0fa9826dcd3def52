package ui

import (
	"image"

	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/hintline"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/layout"
)

// margins returns the rows of the header and of the hints. A narrow screen with rows to spare has two of each.
func (m *model) margins() (header, hints int) {
	header = 1
	hints = 1
	if m.size.X < layout.Narrow && m.size.Y >= 32 {
		header = 2
	}
	if m.size.X < layout.Narrow && m.size.Y >= 46 {
		hints = 2
	}
	if m.host.hasButtons() {
		hints = 0
	}
	return header, hints
}

// hintsBox returns where the hints are. It may be empty.
func (m *model) hintsBox() image.Rectangle {
	header, hints := m.margins()
	rows := min(hints, m.size.Y-header)
	return cells.Box(0, m.size.Y-rows, m.size.X, rows)
}

// layOut gives the screen its size, and returns where it and the companion go.
func (m *model) layOut() (body, beside image.Rectangle) {
	header, hints := m.margins()
	body = cells.Box(0, header, m.size.X, m.size.Y-header-hints)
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
	header, _ := m.margins()
	m.env.Showing.Header(g.Part(cells.Box(0, 0, g.W, header)))
	if m.notice.Text != "" {
		m.notice.draw(g)
	} else if box := m.hintsBox(); !box.Empty() {
		hintline.Draw(g.Part(box), m.hints())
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
	return append(hints, keymap.Hinted("?", "help", 0), keymap.Hinted("q", "quit", 1))
}
