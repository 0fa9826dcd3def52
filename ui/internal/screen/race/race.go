// Package race is the screen with several runs side by side: the rivals of a comparison, the branches of a fork, or many seeds.
package race

import (
	"fmt"
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

type (
	toggleSeeds struct{ screen.Opening }
)

// Entry forks the chosen run, and opens the race whenever the stage comes to hold several.
var Entry = screen.Entry{Key: keymap.Explore.Send("f", "fork the run in two", live.Fork{}, "f"), Needs: screen.AnyRuns, Open: open}

// SeedsEntry has the key that turns one seed into many, and back.
var SeedsEntry = screen.Entry{Key: keymap.Explore.Send("S", "many seeds, or one", toggleSeeds{}, "S"), Needs: screen.AnyRuns, Open: openSeeds}

func openSeeds(env *screen.Env, msg message.Msg) message.Msg {
	if _, asked := msg.(toggleSeeds); !asked {
		return nil
	}
	if env.Runs.Seeds() > 1 {
		return message.Sequence{message.Say("Kept only seed %d.", env.Runs.Chosen().Snapshot.Seed), live.Seeds{Count: 1}}
	}
	return live.Seeds{Count: live.UsualSeeds}
}

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg.(type) {
	case live.Replaced, screen.Home:
		if !env.Runs.Single() {
			return screen.Show(&model{Env: env})
		}
	}
	return nil
}

type model struct {
	*screen.Env
	ranking image.Rectangle
}

// IsBase implements [screen.Base].
func (*model) IsBase() {}

func (m *model) chosen() int { return m.Runs.Index(m.Runs.Chosen()) }

func (*model) ID() screen.ID { return "race" }

func (*model) Update(message.Msg) message.Msg { return nil }

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	return message.Sequence{m.Board.Mouse(msg), m.Sliders.Mouse(msg)}
}

func (m *model) race() panel.Race {
	effort := m.Runs.Effort()
	race := panel.Race{Chosen: m.chosen(), Unit: effort.Unit()}
	for _, s := range m.Runs.Configurations() {
		race.Sides = append(race.Sides, panel.Rival{
			Input:   m.Board.InputOf(s),
			Name:    m.Runs.Name(s),
			Seeds:   s.Seeds,
			Median:  stats.Median(s.Lengths()),
			Reached: s.Reached(),
			Effort:  effort.Of(s),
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

// Header has only what all the sides share.
func (m *model) Header(g cells.Grid) {
	first := m.Runs.Configurations()[0].Snapshot
	status := m.Status()
	seeds := fmt.Sprint(" · seed ", first.Seed)
	if count := m.Runs.Seeds(); count > 1 {
		seeds = fmt.Sprintf(" · %d seeds, map of seed %d", count, first.Seed)
		if m.Runs.CatchingUp() && first.Iteration > 0 {
			status = ink.Accent.In("new seeds are catching up")
		}
	}
	left := []cells.Piece{
		screen.Brand,
		cells.Ranked(3, ink.Plain.In(" "+ansi.Truncate(first.Instance.Name(), 24, "…")).Bold()),
		cells.Ranked(10, ink.Dim.In(" · "+format.Count(first.Instance.Len(), "city", "cities"))),
	}
	if !slices.ContainsFunc(m.Runs.Configurations(), func(s *live.Configuration) bool { return s.Snapshot.Algorithm.Name != first.Algorithm.Name }) {
		left = append(left, cells.Ranked(6, ink.Dim.In(" · "), ink.Plain.In(first.Algorithm.Name)))
	}
	count := []ink.Span{ink.Dim.In("iteration "), ink.Plain.In(fmt.Sprint(first.Iteration, " "))}
	if m.Runs.Effort() != live.Iterations {
		count[0].Text = "A's iteration "
	}
	right := []cells.Piece{cells.Ranked(1, ink.Plain.In("  "), status, ink.Plain.In("  ")), cells.Ranked(0, count...)}
	screen.DrawHeader(g, append(left, cells.Ranked(4, ink.Dim.In(seeds))), right)
}
