package race

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

const group keymap.Group = "Side by side"

func (m *model) Keys() keymap.Map {
	sides := len(m.Runs.Configurations())
	seeds := m.Runs.Seeds()
	nextSide := func(way int) message.Msg { return live.Choose{Index: (m.chosen() + sides + way) % sides} }
	nextSeed := func(way int) message.Msg { return live.ShowSeed{Index: (m.Runs.ShownSeed() + seeds + way) % seeds} }
	own := keymap.Map{group.TwoWays("tab", "choose a side to tune", nextSide, "shift+tab", "tab"), m.Board.Back(group, "keep only that side", m.keep)}
	if sides == 1 {
		own = keymap.Map{m.Board.Back(group, "keep only that seed", func() message.Msg { return toggleSeeds{} }), controls.Solver(m.Runs), m.OpenKey()}
	}
	if seeds > 1 {
		own = slices.Insert(own, 0, group.TwoWays("[ ]", "choose the map's seed", nextSeed, "[", "]"))
	}
	write := keymap.Explore.Do("w", "write a file", func() message.Msg {
		return dialog.Show(dialog.NewWrite(m.Runs, ".png", m.view, nil))
	}, "w")
	return slices.Concat(own, m.Board.Steering(), m.Sliders.Keys(), keymap.Map{
		controls.Wipe, controls.Pause(m.Runs), controls.Step, controls.StepBack, controls.Pace(m.Runs, m.Runs, nil), controls.Restart,
	}, m.EntryKeys(screen.AnyRuns), keymap.Map{write, m.Board.EnlargeKeys()}, m.Board.Keys())
}

// keep asks before it ends the other sides.
func (m *model) keep() message.Msg {
	name := m.Runs.Name(m.Runs.Chosen())
	return dialog.Show(&dialog.Question{
		Title: "End the race?", Text: fmt.Sprintf("Only %s goes on. To keep another side, answer n and press tab. The key w writes a picture of them all.", name),
		Yes: dialog.Answer{Meaning: "keep only " + format.Letter(m.chosen()), Then: message.Sequence{message.Say("Kept %s.", name), live.Keep{}}},
		No:  dialog.Answer{Meaning: "keep racing"},
	})
}

// view returns the whole race as it now looks, for a file.
func (m *model) view() *report.View {
	view := m.Board.View()
	race := m.race()
	for i := range race.Sides {
		race.Sides[i].Run = race.Sides[i].Clone()
	}
	view.Race = &race
	return view
}

func (m *model) Elsewhere() string {
	if len(m.Runs.Configurations()) == 1 {
		return "That needs a single run. Esc keeps the seed that is on the map."
	}
	return "That needs a single run. Esc leads back to one, and tab chooses which."
}

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	first := []keymap.Hint{hint("tab", "other side", 0), hint("↑↓←→", "tune", 1), hint("esc", "keep "+format.Letter(m.chosen()), 0)}
	if len(m.Runs.Configurations()) == 1 {
		first = []keymap.Hint{hint("f", "fork", 0), hint("↑↓←→", "tune", 1), hint("esc", "one seed", 0)}
	}
	if m.Board.Enlarged() > 0 {
		first[2].Meaning = "back"
	}
	seeds := hint("S", "many seeds", 2)
	if m.Runs.Seeds() > 1 {
		seeds = hint("[ ]", "seed", 1)
	}
	last := []keymap.Hint{hint("1-4", "enlarge", 4), hint("n", "restart", 6)}
	if len(m.Runs.Configurations()) > 1 {
		last = append(last, hint("f", "fork", 7))
	}
	return slices.Concat(first, []keymap.Hint{seeds}, m.ClockHints(), last)
}
