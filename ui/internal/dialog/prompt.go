package dialog

import (
	"slices"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
)

// A Prompter is a dialog with a line to type on.
type Prompter interface {
	// NeedsText reports whether the user must type. If not, the dialog also offers something to choose.
	NeedsText() bool
}

// A prompt is a line to type on.
type prompt struct{ textinput.Model }

func newPrompt(placeholder string) prompt {
	input := textinput.New()
	input.Placeholder = placeholder
	input.KeyMap.Paste.SetEnabled(false) // The terminal's own paste works, and starts no other program.
	input.Cursor.SetMode(cursor.CursorStatic)
	input.Focus()
	return prompt{input}
}

func (p *prompt) press(pressed tea.KeyMsg) {
	if key.Matches(pressed, p.KeyMap.DeleteWordForward) {
		p.deleteWordForward()
		return
	}
	p.Model, _ = p.Update(pressed)
}

// deleteWordForward deletes up to the end of the next word. The library's own panics before the last character.
func (p *prompt) deleteWordForward() {
	start := p.Position()
	p.Model, _ = p.Update(tea.KeyMsg{Type: tea.KeyRight, Alt: true})
	rest := slices.Delete([]rune(p.Value()), start, p.Position())
	p.SetValue(string(rest))
	p.SetCursor(start)
}

func (p *prompt) replace(text string) {
	p.SetValue(text)
	p.CursorEnd()
}
