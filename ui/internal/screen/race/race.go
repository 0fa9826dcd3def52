// Package race is the screen with several runs side by side: the rivals of a comparison, or the branches of a fork.
package race

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/stage"
)

type fork struct{}

// Entry forks the chosen run, and opens the race whenever the stage comes to hold several.
var Entry = screen.Entry{Key: keymap.Explore.Send("f", "fork the run in two", fork{}, "f"), Needs: screen.Runs, Open: open}

func open(env *screen.Env, msg tea.Msg) tea.Msg {
	switch count := len(env.Stage.Sides()); msg.(type) {
	case fork:
		if count == stage.MostSides {
			return message.Say("There is room for %d runs. Press esc to keep the chosen one.", count)
		}
		return stage.Fork{}
	case stage.Replaced, screen.Home:
		if count > 1 {
			return &model{Env: env}
		}
	}
	return nil
}

type model struct {
	*screen.Env
	ranking image.Rectangle
}

func (m *model) chosen() int { return m.Stage.Index(m.Stage.Chosen()) }

func (m *model) SetSize(w, h int) {
	body, sides := cells.Box(0, 0, w, h), len(m.Stage.Sides())
	l, imposed := m.Board.Imposed(body)
	m.ranking = image.Rectangle{}
	switch {
	case imposed:
	case h < 12 || w < 60 && h < 14:
		l.Panels[1] = body
	case w < 60:
		l.Panels[1], m.ranking = cells.CutBottom(body, sides+3)
	case m.Board.Look().Projector && h >= 20:
		l.Panels[0], body = cells.CutBottom(body, max(h*3/8, sides+3))
		l.Panels[1], m.ranking = cells.CutRight(body, min(w/2, 58))
	case h < 20:
		l.Panels[0], l.Panels[1] = cells.CutRight(body, w/3)
	default:
		var bottom, right image.Rectangle
		l.Panels[0], bottom = cells.CutBottom(body, max(h*9/20, 9+sides))
		l.Panels[1], right = cells.CutRight(bottom, min(w/2, 58))
		rows := sides + 2
		if h >= 30 {
			rows++ // For the headings.
		}
		m.ranking, l.Parameters = cells.CutBottom(right, right.Dy()-rows)
		if w >= 140 && m.Board.Panel(3) != nil {
			l.Panels[1], l.Panels[2] = cells.CutRight(l.Panels[1], l.Panels[1].Dx()*2/5)
		}
	}
	m.Board.Place(l.Panels)
	m.Sliders.Place(l.Parameters)
}

func (m *model) Update(msg tea.Msg) tea.Msg {
	if mouse, ok := msg.(tea.MouseMsg); ok {
		return message.Sequence{m.Board.Mouse(mouse), m.Sliders.Mouse(mouse)}
	}
	return nil
}

func (m *model) View(g cells.Grid) {
	effort := m.Stage.Effort()
	race := panel.Race{Chosen: m.chosen(), Unit: effort.Unit()}
	for _, s := range m.Stage.Sides() {
		at := func(iteration int) float64 { return effort.At(s, iteration) }
		race.Sides = append(race.Sides, panel.Rival{Input: m.Board.InputOf(s), Name: m.Stage.Name(s), Effort: at})
	}
	m.Board.DrawRace(g, race)
	drawRanking(g.Part(m.ranking), race, effort)
	m.Sliders.View(g, ink.Series(race.Chosen).In(" of "+format.Letter(race.Chosen)).Bold())
}

func (m *model) Header(g cells.Grid) { m.RunHeader(g, m.Status()) }

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "Side by side"
	count := len(m.Stage.Sides())
	next := func(way int) tea.Msg { return stage.Choose{Side: (m.chosen() + count + way) % count} }
	keep := func() tea.Msg {
		return message.Sequence{message.Say("Kept %s.", m.Stage.Name(m.Stage.Chosen())), stage.Keep{}}
	}
	return slices.Concat(keymap.Map{
		group.TwoWays("tab", "choose a side to tune", next, "shift+tab", "tab"), m.Board.Back(group, "keep only that side", keep),
	}, m.Board.Steering(), m.Sliders.Keys(), keymap.Map{
		controls.Wipe, controls.Pause(m.Stage), controls.Step, controls.StepBack, controls.Pace(m.Stage, m.Stage, nil), controls.Restart,
	}, m.Doors(screen.Runs), keymap.Map{m.WriteKey(report.Record.Extension), m.Board.EnlargeKeys()}, m.Board.Keys())
}

func (*model) Elsewhere() string {
	return "That needs a single run. Esc leads back to one, and tab chooses which."
}

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	back := hint("esc", "keep "+format.Letter(m.chosen()), 0)
	if m.Board.Enlarged() > 0 {
		back.Meaning = "back"
	}
	return slices.Concat([]keymap.Hint{hint("tab", "other side", 0), hint("↑↓←→", "tune", 1), back}, m.ClockHints(),
		[]keymap.Hint{hint("1-4", "enlarge", 4), hint("n", "restart", 6), hint("f", "fork", 7)})
}
