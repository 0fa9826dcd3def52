package dialog

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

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
	optionList
	rows int // The most rows that its options have needed, so that the box keeps its size.
}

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
	p.buttons = nil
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
func (p *Picker) View(screen cells.Grid) {
	const width, leastRows, mostRows = 70, 3, 36
	needed := countRows(wrapDetails(screen, p.options, textWidth(screen, width)))
	p.rows = min(max(p.rows, needed, leastRows), mostRows)
	g := drawBox(screen, p.title, width, promptRows+p.rows)
	p.prompt.draw(g, 0)
	move := func(to int) { p.cursor = to }
	options := p.options
	p.draw(g, options, p.cursor, move, func(i int) message.Msg { return p.pick(options[i].Name) })
}

// Hints implements [Dialog].
func (p *Picker) Hints() []keymap.Hint {
	hint := keymap.Hinted
	if len(p.options) == 0 {
		return []keymap.Hint{hint("enter", "take it", 0), hint("esc", "cancel", 0)}
	}
	return []keymap.Hint{
		hint("↑↓", "choose", 1),
		hint("enter", "take it", 0),
		hint("tab", "complete", 2),
		hint("esc", "cancel", 0),
	}
}
