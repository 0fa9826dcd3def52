package ui

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/plot"
)

// dialogBox draws a titled box in the middle of the grid, and returns its inside, which is up to w×h.
func dialogBox(g plot.Grid, title string, w, h int) plot.Grid {
	if w, h = w+4, min(h+2, g.H); w+12 > g.W { // Slivers of the panels at its sides would only distract.
		w = g.W
	}
	box := g.Part(plot.Box((g.W-w)/2, (g.H-h)/2, w, h))
	box.Clear()
	inside := box.Frame(inkAccent)
	caption(box, []plot.Span{inkText.In(title).Bold()}, captions{})
	return inside.Part(plot.Box(1, 0, inside.W-2, inside.H))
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

func (p *prompt) press(key tea.KeyMsg) { p.Model, _ = p.Update(key) }

func (p *prompt) replace(text string) {
	p.SetValue(text)
	p.CursorEnd()
}

func (p *prompt) draw(g plot.Grid, y int) {
	text, at := append([]rune(p.Value()), ' '), p.Position()
	before := text[max(at-g.W, 0):at]
	for len(before) > 0 && g.Width(inkText.In(string(before))) > g.W-4 {
		before = before[1:]
	}
	x := g.Text(0, y, inkAccent.In("▸ "), inkText.In(string(before)),
		plot.Span{Text: string(text[at]), Style: plot.Style{Reverse: true}}, inkText.In(string(text[at+1:])))
	if p.Value() == "" {
		g.Text(x+1, y, inkDim.In(p.Placeholder))
	}
}
