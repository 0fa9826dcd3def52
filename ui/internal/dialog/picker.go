package dialog

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// A Picker is a list to choose from, narrowed by typing.
type Picker struct {
	title  string
	prompt prompt
	list   func(typed string) []Option
	pick   func(name string) message.Msg

	options []Option
	cursor  int
	rows    int // The most options that it has held, so that the box keeps its size.
}

// An Option is a row of a picker.
type Option struct{ Name, Detail string }

// NewPicker returns a picker with its cursor on one of the options. pick is given a name, or else what was typed.
func NewPicker(title, placeholder string, options []Option, cursor int, pick func(name string) message.Msg) *Picker {
	p := &Picker{title: title, prompt: newPrompt(placeholder), pick: pick}
	p.list = func(typed string) []Option { return matching(options, typed) }
	p.refresh()
	p.cursor = cursor
	return p
}

// matching returns the options whose name holds the typed text: an exact match first, then those that start with it.
func matching(options []Option, typed string) []Option {
	typed = strings.ToLower(typed)
	var tiers [3][]Option
	for _, o := range options {
		switch name := strings.ToLower(o.Name); {
		case name == typed:
			tiers[0] = append(tiers[0], o)
		case strings.HasPrefix(name, typed):
			tiers[1] = append(tiers[1], o)
		case strings.Contains(name, typed):
			tiers[2] = append(tiers[2], o)
		}
	}
	return slices.Concat(tiers[:]...)
}

func (p *Picker) refresh() {
	p.options = p.list(p.prompt.Value())
	p.cursor = 0
	p.rows = max(p.rows, len(p.options), 3)
}

// NeedsText implements [Prompter].
func (p *Picker) NeedsText() bool { return len(p.options) == 0 }

// Press implements [Dialog].
func (p *Picker) Press(key tea.KeyMsg) message.Msg {
	name := p.prompt.Value()
	count := max(len(p.options), 1)
	if len(p.options) > 0 {
		name = p.options[p.cursor].Name
	}
	switch key.String() {
	case "esc":
		return Close{}
	case "enter":
		return p.pick(name)
	case "up":
		p.cursor = (p.cursor + count - 1) % count
	case "down":
		p.cursor = (p.cursor + 1) % count
	case "pgup":
		p.cursor = max(p.cursor-10, 0)
	case "pgdown":
		p.cursor = min(p.cursor+10, count-1)
	case "tab":
		p.prompt.replace(name)
		p.refresh()
	default:
		p.prompt.press(key)
		p.refresh()
	}
	return nil
}

// View implements [Dialog].
func (p *Picker) View(g cells.Grid) {
	g = dialogBox(g, p.title, 70, min(p.rows, 24)+2)
	p.prompt.draw(g, 0)
	top := 2
	width := 0
	if g.H <= 4 {
		top = 1
	}
	for _, o := range p.options {
		width = max(width, g.Width(ink.Plain.In(o.Name)))
	}
	height := max(g.H-top, 1)
	first := max(p.cursor-height+1, 0)
	for y, o := range p.options[first:min(first+height, len(p.options))] {
		name := ink.Plain.In("  " + o.Name)
		if first+y == p.cursor {
			name = ink.Accent.In("▸ " + o.Name).Bold()
		}
		g.Text(max(g.Text(0, top+y, name), min(width, 20)+2)+2, top+y, ink.Dim.In(o.Detail))
	}
	if hidden := len(p.options) - first - height; hidden > 0 && top > 1 {
		g.TextRight(g.W, 1, ink.Dim.In(fmt.Sprintf("↓ %d more", hidden)))
	}
}

// Hints implements [Dialog].
func (*Picker) Hints() []keymap.Hint {
	return []keymap.Hint{keymap.Hinted("↑↓", "choose", 1), keymap.Hinted("enter", "take it", 0), keymap.Hinted("tab", "complete", 2), keymap.Hinted("esc", "cancel", 0)}
}
