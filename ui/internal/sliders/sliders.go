// Package sliders is the panel of parameters, with the keys and the mouse that change them.
package sliders

import (
	"image"
	"math"
	"strings"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// Model is the parameters of a simulation, of which one is chosen.
type Model struct {
	simulation live.Simulation
	options    *display.Options

	box       image.Rectangle
	chosen    int             // An index into the settings.
	showsAll  bool            // Whether the list has every parameter, and not just a few.
	first     int             // How far the list is scrolled.
	algorithm string          // The algorithm whose parameters are listed.
	held      image.Rectangle // The slider that the mouse holds, or empty.
}

// New returns the sliders of a simulation.
func New(simulation live.Simulation, options *display.Options) *Model {
	return &Model{simulation: simulation, options: options}
}

// Place says where the panel is. It may be empty.
func (m *Model) Place(box image.Rectangle) {
	a := m.simulation.Algorithm()
	m.box = box
	if a.Name != m.algorithm {
		m.chosen = 0
		m.showsAll = false
		m.algorithm = a.Name
	}
}

// symbolKeys holds the keys that lower and raise the parameter with a symbol.
var symbolKeys = []struct{ symbol, down, up string }{
	{"q0", "e", "E"},
	{"ρ", "r", "R"},
	{"α", "a", "A"},
	{"β", "b", "B"},
}

// Keys returns the keys that change parameters.
func (m *Model) Keys() (keys keymap.Map) {
	const group = keymap.Parameters
	for _, k := range symbolKeys {
		adjust := func(way int) message.Msg { return m.adjustSymbol(k.symbol, way) }
		b := group.TwoWays(k.down+" "+k.up, k.symbol+" down, up", adjust, k.down, k.up)
		b.Unlisted = m.options.Notation.Index(m.simulation.Algorithm(), k.symbol) < 0
		keys = append(keys, b)
	}
	return append(keys,
		group.TwoWays("↑ ↓ k j", "choose a parameter", m.choose, "up", "down", "k", "j"),
		group.TwoWays("← → h l", "adjust it", m.adjust, "left", "right", "h", "l"),
		group.Do("enter", "type a value", m.askValue, "enter"),
		group.Do(allKey, "show more, fewer", m.toggleAll, allKey),
		group.Do("X", "back to the defaults", m.reset, "X"),
	)
}

// withChosen does something with the chosen parameter, or says that there is none.
func (m *Model) withChosen(do func(s solver.Setting) message.Msg) message.Msg {
	if settings := m.simulation.Settings(); len(settings) > 0 {
		return do(settings[min(m.chosen, len(settings)-1)])
	}
	if a := m.simulation.Algorithm(); len(a.Parameters) == 0 {
		return message.Say("%s has no parameters. Press s to choose another solver.", a.Name)
	}
	return nil
}

func (m *Model) choose(way int) message.Msg {
	m.step(way)
	return m.withChosen(m.announce)
}

// adjust moves the chosen parameter to the next multiple of its step.
func (m *Model) adjust(way int) message.Msg {
	return m.withChosen(func(s solver.Setting) message.Msg {
		const rounding = 1e-9
		steps := s.Value / s.Step
		next := math.Floor(steps+rounding) + 1
		if way < 0 {
			next = math.Ceil(steps-rounding) - 1
		}
		return m.setNear(s.Parameter, next*s.Step)
	})
}

func (m *Model) adjustSymbol(symbol string, way int) message.Msg {
	a := m.simulation.Algorithm()
	i := m.options.Notation.Index(a, symbol)
	if i < 0 {
		return message.Say("%s has no %s.", a.Name, symbol)
	}
	m.chosen = i
	return m.adjust(way)
}

// setNear gives a parameter the nearest value that it can have, without the error of floating-point arithmetic.
func (m *Model) setNear(p solver.Parameter, value float64) message.Msg {
	value = math.Round(value*1e9) / 1e9
	return m.set(p, min(max(value, p.Min), p.Max))
}

func (m *Model) set(p solver.Parameter, value float64) message.Msg {
	setting := solver.Setting{Parameter: p, Value: value}
	return message.Sequence{live.Set{Parameter: p, Value: value}, m.announce(setting)}
}

func (m *Model) title(p solver.Parameter) string {
	return strings.TrimSpace(m.options.Notation.Symbol(p) + " " + p.Label)
}

// announce shows a parameter in the bottom line while the panel is out of sight.
func (m *Model) announce(s solver.Setting) message.Msg {
	if !m.box.Empty() {
		return nil
	}
	return message.Say("%s %s", m.title(s.Parameter), s.Format(s.Value))
}

func (m *Model) askValue() message.Msg {
	return m.withChosen(func(s solver.Setting) message.Msg {
		return dialog.Show(dialog.NewValue(m.title(s.Parameter), s, m.set))
	})
}

func (m *Model) reset() message.Msg {
	var all message.Sequence
	for _, s := range m.simulation.Settings() {
		all = append(all, live.Set{Parameter: s.Parameter, Value: s.Default})
	}
	return append(all, message.Say("Parameters are back at their defaults."))
}
