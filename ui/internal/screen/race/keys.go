package race

import (
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

const group keymap.Group = "Side by side"

func (m *model) Keys() keymap.Map {
	run := keymap.Map{
		controls.Wipe,
		controls.Pause(m.Runs),
		controls.Step,
		controls.StepBack(m.Runs),
		controls.Pace(m.Runs, m.Runs, nil),
		controls.Restart,
	}
	view := keymap.Map{keymap.Explore.Do("w", "write a file", m.write, "w"), m.Board.EnlargeKeys()}
	entries := m.EntryKeys(screen.AnyRuns)
	return slices.Concat(m.ownKeys(), m.Board.Steering(), m.Sliders.Keys(), run, entries, view, m.Board.Keys())
}

// onlySeeds reports whether the runs differ only in their seeds.
func (m *model) onlySeeds() bool { return len(m.Runs.Configurations()) == 1 }

func (m *model) ownKeys() keymap.Map {
	var keys keymap.Map
	if m.Runs.Seeds() > 1 {
		keys = append(keys, group.TwoWays("[ ]", "choose the map's seed", m.nextSeed, "[", "]"))
	}
	if m.onlySeeds() {
		keepSeed := func() message.Msg { return toggleSeeds{} }
		return append(keys, m.Board.Back(group, "keep only that seed", keepSeed), controls.Solver(m.Runs), m.OpenKey())
	}
	return append(keys,
		group.TwoWays("tab", "choose a configuration", m.nextConfiguration, "shift+tab", "tab"),
		m.Board.Back(group, "keep only the chosen one", m.keep),
	)
}

func (m *model) nextConfiguration(way int) message.Msg {
	count := len(m.Runs.Configurations())
	return live.Choose{Index: (m.chosen() + count + way) % count}
}

func (m *model) nextSeed(way int) message.Msg {
	count := m.Runs.Seeds()
	return live.ShowSeed{Index: (m.Runs.ShownSeed() + count + way) % count}
}

func (m *model) write() message.Msg {
	return dialog.Show(dialog.NewWrite(m.Runs, ".png", m.fileView, nil))
}

// keep asks before it ends the other configurations.
func (m *model) keep() message.Msg {
	name := m.Runs.Name(m.Runs.Chosen())
	return dialog.Show(&dialog.Question{
		Title: "End the race?",
		Text: "Only " + name + " goes on. To keep another, answer n and press tab. " +
			"The key w writes a picture of them all.",
		Yes: dialog.Answer{
			Meaning: "keep only " + format.Letter(m.chosen()),
			Then:    message.Sequence{message.Say("Kept %s.", name), live.Keep{}},
		},
		No: dialog.Answer{Meaning: "keep racing"},
	})
}

func (m *model) Elsewhere() string {
	if m.onlySeeds() {
		return "That needs a single run. Esc keeps the seed that is on the map."
	}
	return "That needs a single run. Esc leads back to one, and tab chooses which."
}

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	first := hint("tab", "choose", 0)
	escape := hint("esc", "keep "+format.Letter(m.chosen()), 0)
	if m.onlySeeds() {
		first = hint("f", "fork", 0)
		escape.Meaning = "one seed"
	}
	if m.Board.Enlarged() > 0 {
		escape.Meaning = "back"
	}
	seeds := hint("S", "many seeds", 2)
	if m.Runs.Seeds() > 1 {
		seeds = hint("[ ]", "seed", 1)
	}
	hints := []keymap.Hint{first, hint("↑↓←→", "tune", 1), escape, seeds}
	hints = append(hints, m.ClockHints()...)
	hints = append(hints, hint("1-4", "enlarge", 4), hint("n", "restart", 6))
	if !m.onlySeeds() {
		hints = append(hints, hint("f", "fork", 7))
	}
	return hints
}
