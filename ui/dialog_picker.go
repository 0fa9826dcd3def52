package ui

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/plot"
)

// A picker is a list to choose from, narrowed by typing.
type picker struct {
	title  string
	prompt prompt
	list   func(typed string) []option
	pick   func(m *model, name string)

	options []option
	cursor  int
	rows    int // The most options that it has held, so that the box keeps its size.
}

type option struct{ name, detail string }

// matching returns the options whose name holds the typed text: an exact match first, then those that start with it.
func matching(options []option, typed string) []option {
	typed = strings.ToLower(typed)
	var tiers [3][]option
	for _, o := range options {
		if name := strings.ToLower(o.name); strings.Contains(name, typed) {
			tier := one(name != typed) + one(!strings.HasPrefix(name, typed))
			tiers[tier] = append(tiers[tier], o)
		}
	}
	return slices.Concat(tiers[:]...)
}

func (p *picker) refresh() {
	p.options, p.cursor = p.list(p.prompt.Value()), 0
	p.rows = max(p.rows, len(p.options), 3)
}

func (p *picker) press(m *model, key tea.KeyMsg) {
	name, count := p.prompt.Value(), max(len(p.options), 1)
	if len(p.options) > 0 {
		name = p.options[p.cursor].name
	}
	switch key.String() {
	case "esc":
		m.dialog = nil
	case "enter":
		p.pick(m, name)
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
}

func (p *picker) draw(_ *model, g plot.Grid) {
	g = dialogBox(g, p.title, 70, min(p.rows, 24)+2)
	p.prompt.draw(g, 0)
	top, width := 1+one(g.H > 4), 0
	for _, o := range p.options {
		width = max(width, g.Width(inkText.In(o.name)))
	}
	height := max(g.H-top, 1)
	first := max(p.cursor-height+1, 0)
	for y, o := range p.options[first:min(first+height, len(p.options))] {
		name := inkText.In("  " + o.name)
		if first+y == p.cursor {
			name = inkAccent.In("▸ " + o.name).Bold()
		}
		g.Text(max(g.Text(0, top+y, name), min(width, 20)+2)+2, top+y, inkDim.In(o.detail))
	}
	if hidden := len(p.options) - first - height; hidden > 0 && top > 1 {
		g.TextRight(g.W, 1, inkDim.In(fmt.Sprintf("↓ %d more", hidden)))
	}
}

func (*picker) hints() []hint {
	return []hint{{"↑↓", "choose", 1}, {"enter", "take it", 0}, {"tab", "complete", 2}, {"esc", "cancel", 0}}
}
