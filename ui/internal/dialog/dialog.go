// Package dialog has the boxes that lie over a screen and take all the keys.
package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// A Dialog is a box over the screen.
type Dialog interface {
	// Press gets every key.
	Press(key tea.KeyMsg) message.Msg
	// View draws the box in the middle of a grid.
	View(g cells.Grid)
	Hints() []keymap.Hint
}

// Show returns the message that opens a dialog, in place of any other.
func Show(d Dialog) message.Msg { return Shown{Dialog: d} }

// The messages about dialogs.
type (
	// Shown opens a dialog.
	Shown struct {
		message.Base
		Dialog Dialog
	}
	// Close closes the dialog.
	Close struct{ message.Base }
	// IfOpen delivers a message only if a dialog is still open.
	IfOpen struct {
		message.Base
		Dialog Dialog
		Then   message.Msg
	}
)

func (p *prompt) draw(g cells.Grid, y int) {
	text := append([]rune(p.Value()), ' ')
	at := p.Position()
	before := text[max(at-g.W, 0):at]
	for len(before) > 0 && g.Width(ink.Plain.In(string(before))) > g.W-4 {
		before = before[1:]
	}
	x := g.Text(0, y, ink.Accent.In("▸ "), ink.Plain.In(string(before)),
		ink.Span{Text: string(text[at]), Style: ink.Style{Reverse: true}}, ink.Plain.In(string(text[at+1:])))
	if p.Value() == "" {
		g.Text(x+1, y, ink.Dim.In(p.Placeholder))
	}
}
