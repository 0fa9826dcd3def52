package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// A Summary is a text to read, with some things to do next. A long text scrolls.
type Summary struct {
	Title   string
	Items   []Item
	Actions []Action

	buttons
	scrolled int
}

// An Item is a paragraph of a summary, with a mark in the margin.
type Item struct{ Mark, Text ink.Span }

// An Action is an answer with a key of its own.
type Action struct {
	Key string
	Answer
}

// Press implements [Dialog].
func (s *Summary) Press(key tea.KeyMsg) message.Msg {
	switch key.String() {
	case "esc":
		return Close{}
	case "up":
		s.scrolled = max(s.scrolled-1, 0)
	case "down":
		s.scrolled++
	}
	for _, a := range s.Actions {
		if a.Key == key.String() {
			return a.give()
		}
	}
	return nil
}

// View implements [Dialog].
func (s *Summary) View(screen cells.Grid) {
	const width = 64
	const markColumns = 2
	var rows []Item
	for _, item := range s.Items {
		for _, line := range screen.Wrap(item.Text.Text, textWidth(screen, width)-markColumns) {
			item.Text.Text = line
			rows = append(rows, item)
			item.Mark = ink.Span{}
		}
	}
	footRows := 1 + len(s.Actions)
	g := drawBox(screen, s.Title, width, len(rows)+footRows)
	room := max(g.H-footRows, 0)
	hidden := max(len(rows)-room, 0)
	s.scrolled = min(s.scrolled, hidden)
	for y, row := range rows[s.scrolled:][:len(rows)-hidden] {
		g.Text(0, y, row.Mark)
		g.Text(markColumns, y, row.Text)
	}
	s.buttons = nil
	if hidden > 0 {
		s.drawPaging(g, room, hidden)
	}
	for i, a := range s.Actions {
		y := room + 1 + i
		g.Text(0, y, ink.Accent.In(a.Key).Bold(), ink.Plain.In(" "+a.Meaning))
		s.add(g, cells.Box(0, y, g.W, 1), a.give)
	}
}

// drawPaging says that some rows are out of sight. A click on the text turns the page, and from the last to the first.
func (s *Summary) drawPaging(g cells.Grid, room, hidden int) {
	label := "↓ more"
	next := s.scrolled + room
	if s.scrolled == hidden {
		label = "↑ more"
		next = 0
	}
	g.TextRight(g.W, room, ink.Dim.In(label))
	s.add(g, cells.Box(0, 0, g.W, room+1), func() message.Msg {
		s.scrolled = next
		return nil
	})
}

// Hints implements [Dialog].
func (s *Summary) Hints() (hints []keymap.Hint) {
	for _, a := range s.Actions {
		hints = append(hints, keymap.Hinted(a.Key, a.Meaning, 0))
	}
	return append(hints, keymap.Hinted("esc", "back", 1))
}
