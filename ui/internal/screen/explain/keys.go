package explain

import (
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "One move at a time"
	sameMoveOfNextIteration := func() message.Msg {
		m.playing = false
		return m.nextIteration(m.number)
	}
	own := keymap.Map{
		group.Do("m .", "next move", m.nextMove, "m", "."),
		group.Do(",", "previous move", m.previousMove, ","),
		group.TwoWays("tab", "another ant", m.nextAnt, "shift+tab", "tab"),
		group.Do(">", "next iteration", sameMoveOfNextIteration, ">"),
		group.Do("space", "play move by move", func() message.Msg { return m.play(!m.playing) }, " "),
		group.Send("+", "run on", message.Sequence{screen.Home{}, live.Pause{Paused: false}}, "+", "="),
	}
	run := keymap.Map{controls.Wipe, controls.Restart, controls.Solver(m.Runs), m.OpenKey()}
	last := keymap.Map{m.WriteKey(report.Record.Extension), keymap.View.Send("esc", "go back", screen.Home{}, "esc")}
	return slices.Concat(own, m.Sliders.Keys(), run, m.EntryKeys(screen.OneRun), last)
}

func (*model) Elsewhere() string { return "That is for the dashboard. Press esc to go back to it." }

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	space := "play"
	if m.playing {
		space = "stop"
	}
	return []keymap.Hint{
		hint("m", "next move", 0),
		hint(",", "back", 3),
		hint("space", space, 2),
		hint("↑↓←→", "what if", 1),
		hint("tab", "other ant", 4),
		hint(">", "next iteration", 5),
		hint("esc", "leave", 0),
	}
}
