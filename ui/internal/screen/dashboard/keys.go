package dashboard

import (
	"slices"

	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/logview"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (m *model) Keys() keymap.Map {
	var belowSlowest message.Msg
	if m.Runs.Algorithm().Pheromone {
		belowSlowest = screen.Explain{Move: 1, Play: true}
	}
	run := keymap.Map{
		controls.Wipe,
		controls.Pause(m.Runs),
		controls.Step,
		controls.StepBack(m.Runs),
		controls.Pace(m.Runs, m.Runs, belowSlowest),
		controls.Restart,
		controls.Solver(m.Runs),
		m.OpenKey(),
	}
	view := keymap.Map{
		m.WriteKey(report.Record.Extension),
		m.Board.EnlargeKeys(),
		m.Board.Back(keymap.View, "go back", func() message.Msg { return board.Frame{} }),
	}
	return slices.Concat(m.Board.Steering(), m.Sliders.Keys(), run, m.EntryKeys(screen.OneRun), view, m.Board.Keys())
}

func (*model) Elsewhere() string { return "" }

var hint = keymap.Hinted

// panelHints holds the keys of each panel, for when it is full screen.
var panelHints = map[*panel.Panel][]keymap.Hint{
	panel.Tour: {
		hint("z Z", "zoom", 1),
		hint("←→↑↓", "pan", 2),
		hint("t", "trails", 2),
		hint("i", "ants", 2),
		hint("v", "names", 3),
		hint("O", "optimal", 5),
		hint("T", "best tour", 6),
	},
	panel.Convergence: {hint("g", "gap or length", 1)},
	panel.NATS:        {hint("y", "branching", 1), hint("p", "attraction", 2)},
	panel.Attraction:  {hint("p", "back to nATS", 1), hint(".", "step", 2)},
	panel.Pheromone:   {hint("d", "tour or file order", 1), hint("x", "wipe", 2)},
}

func (m *model) Hints() []keymap.Hint {
	if enlarged := m.Board.Panel(m.Board.Enlarged()); enlarged != nil {
		common := []keymap.Hint{hint("esc", "back", 0), m.PauseHint(1), hint("+ -", "speed", 4)}
		return append(common, panelHints[enlarged]...)
	}
	last := []keymap.Hint{hint("1-4", "enlarge", 4), hint("w", "write", 3)}
	switch can := m.Runs.Chosen().Can; {
	case !can.Continue:
		return last
	case !can.Start:
		return slices.Concat(m.ClockHints(), []keymap.Hint{hint(logview.Key, "log", 2)}, last)
	case can.Reload:
		return slices.Concat(m.ClockHints(), reloadHints, last)
	default:
		return m.usualHints()
	}
}

// reloadHints are for an algorithm that the user is writing.
var reloadHints = []keymap.Hint{
	hint("↑↓←→", "tune", 2),
	hint("n", "run your edit", 1),
	hint("V", "check", 1),
	hint(logview.Key, "log", 3),
	hint("S", "seeds", 6),
	hint("H", "heat map", 7),
}

func (m *model) usualHints() []keymap.Hint {
	hints := append(m.ClockHints(),
		hint("↑↓←→", "tune", 2),
		hint("1-4", "enlarge", 8),
		hint("s", "solver", 3),
		hint("o", "open", 5),
	)
	if m.Runs.Algorithm().Explains(m.Board.Run().Instance) {
		hints = append(hints, hint("m", "explain", 3), hint("f", "fork", 5))
	} else {
		hints = append(hints, hint("f", "fork", 3))
	}
	return append(hints,
		hint("S", "seeds", 7),
		hint("H", "heat map", 7),
		hint("c", "edit map", 6),
		hint("w", "write", 6),
		hint("L", "learn", 3),
	)
}
