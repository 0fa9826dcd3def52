package race

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/screen"
)

// race returns what the panels of the race are drawn from.
func (m *model) race() panel.Race {
	effort := m.Runs.Effort()
	race := panel.Race{Chosen: m.chosen(), Unit: effort.Unit()}
	for _, c := range m.Runs.Configurations() {
		race.Configurations = append(race.Configurations, panel.Configuration{
			Input:   m.Board.InputOf(c),
			Name:    m.Runs.Name(c),
			Seeds:   c.Seeds,
			Median:  stats.Median(c.Lengths()),
			Reached: c.Reached(),
			Effort:  effort.Of(c),
		})
	}
	race.Lead.Text, race.Meaning = m.Runs.Verdict()
	if m.Runs.Standing().Holds && m.Runs.EqualEffort() {
		race.Lead = ink.Optimal.In(race.Lead.Text).Bold()
	}
	return race
}

func (m *model) View(g cells.Grid) {
	race := m.race()
	race.Unranked = m.ranking.Empty()
	m.Board.DrawRace(g, race)
	m.drawRanking(g.Part(m.ranking), race)
	m.Sliders.View(g, ink.Series(race.Chosen).In(" of "+format.Letter(race.Chosen)).Bold())
}

// Header has only what all the configurations share.
func (m *model) Header(g cells.Grid) {
	first := m.Runs.Configurations()[0].Snapshot
	what := []cells.Piece{
		screen.Brand,
		cells.Ranked(3, ink.Plain.In(" "+ansi.Truncate(first.Instance.Name(), 24, "…")).Bold()),
		cells.Ranked(10, ink.Dim.In(" · "+format.Count(first.Instance.Len(), "city", "cities"))),
	}
	differs := func(c *live.Configuration) bool { return c.Snapshot.Algorithm.Name != first.Algorithm.Name }
	if !slices.ContainsFunc(m.Runs.Configurations(), differs) {
		what = append(what, cells.Ranked(6, ink.Dim.In(" · "), ink.Plain.In(first.Algorithm.Name)))
	}
	seeds := fmt.Sprint(" · seed ", first.Seed)
	if m.Runs.Seeds() > 1 {
		seeds = fmt.Sprintf(" · %d seeds, map of seed %d", m.Runs.Seeds(), first.Seed)
	}
	what = append(what, cells.Ranked(4, ink.Dim.In(seeds)))

	status := m.Status()
	if m.Runs.CatchingUp() && first.Iteration > 0 {
		status = ink.Accent.In("new seeds are catching up")
	}
	label := "iteration "
	if m.Runs.Effort() != live.Iterations {
		label = "A's iteration "
	}
	screen.DrawHeader(g, what, []cells.Piece{
		cells.Ranked(1, ink.Plain.In("  "), status, ink.Plain.In("  ")),
		cells.Ranked(0, ink.Dim.In(label), ink.Plain.In(fmt.Sprint(first.Iteration, " "))),
	})
}

// fileView returns the whole race as it now looks, for a file.
func (m *model) fileView() *report.View {
	view := m.Board.View()
	race := m.race()
	for i := range race.Configurations {
		race.Configurations[i].Run = race.Configurations[i].Clone()
	}
	view.Race = &race
	return view
}
