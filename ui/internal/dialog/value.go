package dialog

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

type value struct {
	title     string
	parameter solver.Parameter
	prompt    prompt
	set       func(p solver.Parameter, value float64) message.Msg
}

// NewValue returns a dialog that takes a typed value for a parameter.
func NewValue(title string, s solver.Setting, set func(p solver.Parameter, value float64) message.Msg) Dialog {
	return &value{title, s.Parameter, newPrompt("now " + s.Format(s.Value)), set}
}

func (*value) NeedsText() bool { return true }

func (d *value) Press(key tea.KeyMsg) message.Msg {
	switch {
	case key.Type == tea.KeyEsc, key.Type == tea.KeyEnter && d.prompt.Value() == "":
		return Close{}
	case key.Type == tea.KeyEnter:
		typed, err := d.parameter.Parse(d.prompt.Value())
		if err != nil {
			return message.Fail(err)
		}
		return message.Sequence{d.set(d.parameter, typed), Close{}}
	default:
		d.prompt.press(key)
	}
	return nil
}

func (d *value) View(screen cells.Grid) {
	const width = 54
	p := d.parameter
	text := textWidth(screen, width)
	limits := p.Range() + "; the default is " + p.Format(p.Default)
	lines := slices.Concat(screen.Wrap(p.Meaning, text), screen.Wrap(limits, text))
	g := drawBox(screen, d.title, width, promptRows+len(lines))
	d.prompt.draw(g, 0)
	for y, line := range lines {
		g.Text(0, promptRows+y, ink.Dim.In(line))
	}
}

func (*value) Hints() []keymap.Hint {
	return []keymap.Hint{keymap.Hinted("enter", "set", 0), keymap.Hinted("esc", "cancel", 0)}
}
