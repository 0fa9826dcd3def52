// Package rules is the screen that checks a user's program against the rules of an algorithm.
package rules

import (
	"context"
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/check"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

const key = "V"

type request struct{ screen.Opening }

// checked brings the outcome of a check.
type checked struct {
	message.Base
	by     *model
	number int // Of the check on that screen.
	report check.Report
	err    error
}

// Entry checks the program of the chosen run, or else of the first that has one.
var Entry = screen.Entry{
	Key:   keymap.Explore.Send(key, "check your program's rules", request{}, key),
	Needs: screen.AnyRuns,
	Open:  open,
}

func open(env *screen.Env, msg message.Msg) message.Msg {
	if _, asked := msg.(request); !asked {
		return nil
	}
	for _, c := range append([]*live.Configuration{env.Runs.Chosen()}, env.Runs.Configurations()...) {
		if c.Can.Reload {
			a := c.Job.Algorithm()
			m := &model{Env: env, command: job.OriginOf(a).Command, algorithm: check.Guess(a), cancel: func() {}}
			return message.Sequence{screen.Show(m), m.start()}
		}
	}
	return message.Say("Only a program given with --program can be checked: see `antscope starter`.")
}

type model struct {
	*screen.Env
	command   string
	algorithm check.Algorithm

	number  int // Of the latest check.
	cancel  context.CancelFunc
	outcome *checked // Nil until the latest check has ended.

	inside cells.Grid // Only its size and its abilities.
	top    int
}

// start checks the program as it now is, and gives up any check that is under way.
func (m *model) start() message.Msg {
	m.cancel()
	ctx, cancel := context.WithCancel(m.Context)
	m.cancel = cancel
	m.number++
	m.outcome = nil
	m.top = 0
	result := checked{by: m, number: m.number}
	options := check.Options{Algorithm: m.algorithm, Seed: check.DefaultSeed}
	class := check.Class{Options: options, Command: m.command, Workers: 1}
	return message.Work(func() message.Msg {
		defer cancel()
		marks, err := class.Mark(ctx, func() {})
		result.report = marks.Submissions[0].Report
		result.err = err
		return result
	})
}

func (*model) ID() screen.ID { return "rules" }

func (m *model) SetSize(width, height int) {
	m.inside = cells.Grid{Abilities: m.Board.Abilities()}
	m.inside.W = max(width-4, 1)
	m.inside.H = max(height-2, 1)
	m.scroll(0)
	m.Board.Place(board.Layout{})
	m.Sliders.Place(image.Rectangle{})
}

func (m *model) Update(msg message.Msg) message.Msg {
	if result, ok := msg.(checked); ok && result.by == m && result.number == m.number {
		m.outcome = &result
	}
	return nil
}

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	switch msg.Button {
	case tea.MouseButtonWheelUp:
		return m.scroll(-3)
	case tea.MouseButtonWheelDown:
		return m.scroll(3)
	default:
		return nil
	}
}

func (m *model) scroll(by int) message.Msg {
	m.top = max(min(m.top+by, len(m.rows())-m.inside.H), 0)
	return nil
}

func (m *model) chooseAlgorithm(way int) message.Msg {
	all := check.Algorithms()
	m.algorithm = all[(slices.Index(all, m.algorithm)+way+len(all))%len(all)]
	return m.start()
}

func (m *model) leave() message.Msg {
	m.cancel()
	return screen.Home{}
}

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "Checking your program"
	byPage := func(way int) message.Msg { return m.scroll(way * m.inside.H) }
	return keymap.Map{
		group.Do("n", "check your edit", m.start, "n"),
		group.TwoWays("← → h l", "another algorithm's rules", m.chooseAlgorithm, "left", "right", "h", "l"),
		group.TwoWays("↑ ↓ k j", "scroll", m.scroll, "up", "down", "k", "j"),
		group.TwoWays("pgup pgdown", "by a page", byPage, "pgup", "pgdown"),
		group.Do(key+" esc", "go back", m.leave, key, "esc"),
	}
}

func (m *model) Hints() []keymap.Hint {
	hints := []keymap.Hint{
		keymap.Hinted("esc", "back", 0),
		keymap.Hinted("n", "check your edit", 1),
		keymap.Hinted("←→", "other rules", 2),
	}
	if len(m.rows()) > m.inside.H {
		hints = append(hints, keymap.Hinted("↑↓", "scroll", 1))
	}
	return hints
}

func (*model) Elsewhere() string { return "Esc leads back from the check." }

func (m *model) Header(g cells.Grid) { m.RunHeader(g, m.Status()) }
