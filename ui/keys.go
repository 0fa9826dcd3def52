package ui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// A binding is some keys and what they do. act is told which of the keys was pressed.
type binding struct {
	key.Binding
	act func(m *model, which int)
}

type keyGroup struct {
	title    string
	bindings []binding
}

// press acts on a key, and reports whether the group has it.
func (g keyGroup) press(m *model, name string) bool {
	for _, b := range g.bindings {
		if which := slices.Index(b.Keys(), name); which >= 0 {
			b.act(m, which)
			return true
		}
	}
	return false
}

func bind(shown, meaning string, act func(*model, int), keys ...string) binding {
	return binding{key.NewBinding(key.WithKeys(keys...), key.WithHelp(shown, meaning)), act}
}

// do makes an action of a method that does not care which key was pressed.
func do(act func(*model)) func(*model, int) { return func(m *model, _ int) { act(m) } }

// twoWays makes an action for keys that come in pairs, the first of each for less and the second for more.
func twoWays(act func(m *model, way int)) func(*model, int) {
	return func(m *model, which int) { act(m, which%2*2-1) }
}

func toggle(name, keys string, lacks lack, layer func(*layers) *bool) binding {
	return bind(keys, name, do(func(m *model) { m.toggle(name, layer(&m.layers), lacks) }), keys)
}

// symbolKeys holds the keys that lower and raise the parameter with a symbol.
var symbolKeys = []struct{ symbol, down, up string }{{"q0", "e", "E"}, {"ρ", "r", "R"}, {"α", "a", "A"}, {"β", "b", "B"}}

// keyMap is every key of the dashboard. It drives their handling, the help screen and the manual.
func keyMap() []keyGroup {
	var tuning []binding
	for _, k := range symbolKeys {
		nudge := twoWays(func(m *model, way int) { m.nudgeSymbol(k.symbol, way) })
		tuning = append(tuning, bind(k.down+" "+k.up, k.symbol+" down, up", nudge, k.down, k.up))
	}
	return []keyGroup{
		{"Parameters", append(tuning,
			bind("↑ ↓ k j", "choose one", twoWays((*model).choose), "up", "down", "k", "j"),
			bind("← → h l", "adjust it", twoWays((*model).nudge), "left", "right", "h", "l"),
			bind("enter", "type a value", do((*model).askValue), "enter"),
			bind("X", "back to the defaults", do((*model).resetParameters), "X"),
			bind("x", "wipe the pheromone", do((*model).wipe), "x"),
		)},
		{"Run", []binding{
			bind("space", "pause, resume", do((*model).togglePause), " "),
			bind(".", "one iteration on", do((*model).step), "."),
			bind(",", "one iteration back", do((*model).stepBack), ","),
			bind("- +", "slower, faster", twoWays((*model).changePace), "-", "+", "_", "="),
			bind("n N", "restart: same, new seed", twoWays((*model).restart), "n", "N"),
			bind("s", "choose a solver", do((*model).askSolver), "s"),
			bind("o", "open an instance", do(func(m *model) { m.unlessUnsaved("Open another instance?", (*model).askInstance) }), "o"),
			bind("ctrl+z", "suspend", do(func(m *model) { m.command(tea.Suspend) }), "ctrl+z"),
			bind("q ctrl+c", "quit", do((*model).quit), "q", "ctrl+c"),
		}},
		{"Explore", []binding{
			bind("m", "explain one ant's move", do(func(m *model) { m.explain(false) }), "m"),
			bind("f", "fork the run in two", do((*model).fork), "f"),
			bind("c", "edit the cities", do((*model).edit), "c"),
			bind("L", "lessons", do((*model).askLesson), "L"),
			bind("w", "write a file", do((*model).askFile), "w"),
			bind("?", "help", do((*model).showHelp), "?"),
		}},
		{"View", []binding{
			bind("1 2 3 4", "one panel full screen", (*model).enlarge, "1", "2", "3", "4"),
			bind("esc", "go back", do((*model).back), "esc"),
			bind("z Z", "zoom in, out", twoWays(func(m *model, way int) { m.zoom(-way) }), "z", "Z"),
			bind("shift+←→↑↓", "pan", (*model).pan, "shift+left", "shift+right", "shift+up", "shift+down"),
			bind("0", "show the whole map", do((*model).fitMap), "0"),
			toggle("gap, not length", "g", lacksOptimum, func(l *layers) *bool { return &l.gap }),
			toggle("heat in file order", "d", lacksPheromone, func(l *layers) *bool { return &l.fileOrder }),
		}},
		{"Layers", []binding{
			toggle("best tour", "T", lacksNothing, func(l *layers) *bool { return &l.best }),
			toggle("trails", "t", lacksPheromone, func(l *layers) *bool { return &l.trails }),
			toggle("this iteration's ants", "i", lacksNothing, func(l *layers) *bool { return &l.ants }),
			toggle("optimal tour", "O", lacksOptimalTour, func(l *layers) *bool { return &l.optimal }),
			toggle("names or numbers", "v", lacksNothing, func(l *layers) *bool { return &l.names }),
			toggle("cluster outlines", "C", lacksClusters, func(l *layers) *bool { return &l.clusters }),
			toggle("branching factor", "y", lacksPheromone, func(l *layers) *bool { return &l.branching }),
			toggle("edges with η raised", "u", lacksBoost, func(l *layers) *bool { return &l.raised }),
			toggle("attraction, step by step", "p", lacksWear, func(l *layers) *bool { return &l.attraction }),
		}},
	}
}

// A hint is a reminder of a key in the bottom line. Where they do not all fit, those of a higher rank go first.
type hint struct {
	keys, meaning string
	rank          int
}

// Keys returns each key of the dashboard and, after a tab, what it does.
func Keys() (lines []string) {
	for _, group := range keyMap() {
		for _, b := range group.bindings {
			lines = append(lines, b.Help().Key+"\t"+group.title+": "+b.Help().Desc)
		}
	}
	return lines
}
