package ui

import (
	"math"
	"strings"

	"github.com/antscope/antscope/solver"
)

// chosenSetting returns the parameter that the arrow keys change, or says that there is none.
func (m *model) chosenSetting() (solver.Setting, bool) {
	settings := m.tuned().settings()
	if len(settings) == 0 {
		if a := m.tuned().algorithm(); len(a.Parameters) == 0 {
			m.say("%s has no parameters. Press s to choose another solver.", a.Name)
		}
		return solver.Setting{}, false
	}
	m.chosen = min(m.chosen, len(settings)-1)
	return settings[m.chosen], true
}

func (m *model) choose(way int) {
	if _, ok := m.chosenSetting(); ok {
		count := len(m.tuned().settings())
		m.chosen = (m.chosen + way + count) % count
		m.echoParameter()
	}
}

// nudge moves the chosen parameter to the next multiple of its step.
func (m *model) nudge(way int) {
	if s, ok := m.chosenSetting(); ok {
		steps := math.Floor(float64(way)*s.Value/s.Step+1e-9) + 1
		m.setChosen(s.Parameter, float64(way)*steps*s.Step)
	}
}

func (m *model) nudgeSymbol(symbol string, way int) {
	a := m.tuned().algorithm()
	i := m.display.Notation.Index(a, symbol)
	if i < 0 {
		m.say("%s has no %s.", a.Name, symbol)
		return
	}
	m.chosen = i
	m.nudge(way)
}

func (m *model) setChosen(p solver.Parameter, value float64) {
	if !m.failed(m.tuned().set(p, min(max(math.Round(value*1e9)/1e9, p.Min), p.Max))) {
		m.echoParameter()
	}
}

// echoParameter shows the chosen parameter in the bottom line while its panel is out of sight.
func (m *model) echoParameter() {
	if s, ok := m.chosenSetting(); ok && m.arrange().parameters.Empty() {
		m.say("%s %s", strings.TrimSpace(m.display.Notation.Symbol(s.Parameter)+" "+s.Label), s.Format(s.Value))
	}
}

func (m *model) resetParameters() {
	for _, s := range m.tuned().settings() {
		if m.failed(m.tuned().set(s.Parameter, s.Default)) {
			return
		}
	}
	m.say("Parameters are back at their defaults.")
}
