package ui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// A valueDialog takes a typed value for a parameter.
type valueDialog struct {
	parameter solver.Parameter
	prompt    prompt
}

func (m *model) askValue() {
	if s, ok := m.chosenSetting(); ok {
		m.dialog = &valueDialog{s.Parameter, newPrompt("now " + s.Format(s.Value))}
	}
}

func (d *valueDialog) press(m *model, key tea.KeyMsg) {
	switch {
	case key.Type == tea.KeyEsc, key.Type == tea.KeyEnter && d.prompt.Value() == "":
		m.dialog = nil
	case key.Type == tea.KeyEnter:
		value, err := d.parameter.Parse(d.prompt.Value())
		if !m.failed(err) && !m.failed(m.tuned().set(d.parameter, value)) {
			m.dialog = nil
			m.echoParameter()
		}
	default:
		d.prompt.press(key)
	}
}

func (d *valueDialog) draw(m *model, g plot.Grid) {
	p := d.parameter
	g = dialogBox(g, strings.TrimSpace(m.display.Notation.Symbol(p)+" "+p.Label), 54, 4)
	d.prompt.draw(g, 0)
	g.Text(0, 2, inkDim.In(p.Meaning))
	g.Text(0, 3, inkDim.In(p.Range()+"; the default is "+p.Format(p.Default)))
}

func (*valueDialog) hints() []hint { return []hint{{"enter", "set", 0}, {"esc", "cancel", 0}} }
