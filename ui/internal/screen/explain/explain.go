// Package explain is the screen that goes through an iteration one move of one ant at a time.
// The run has already done that iteration, so looking cannot change it.
package explain

import (
	"image"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry does an iteration and shows one of its moves, or another move if the screen is open.
var Entry = screen.Entry{Key: keymap.Explore.Send("m", "explain one ant's move", screen.Explain{Move: 1}, "m"), Needs: screen.OneRun, Open: open}

func open(env *screen.Env, msg message.Msg) message.Msg {
	request, asked := msg.(screen.Explain)
	if !asked {
		return nil
	}
	in := env.Runs.Chosen().Snapshot.Instance
	algorithm := env.Runs.Algorithm()
	m, showing := env.Showing.(*model)
	switch path, _, _ := in.Path(); {
	case showing:
		return m.fetch(m.ant, request.Move)
	case algorithm.Explains(in):
		return (&model{Env: env, playing: request.Play}).nextIteration(request.Move)
	case path || in.Fleet() != nil:
		return message.Say("Single moves are shown only for a round trip by one salesman.")
	}
	return message.Say("%s has no single moves to show. Press s and choose a colony such as acs.", algorithm.Name)
}

// A model shows one move. The next move is another model.
type model struct {
	*screen.Env
	iteration   *explain.Iteration
	settings    []solver.Setting // Those that the iteration had.
	ant, number int
	move        *explain.Move // Nil if the iteration has no ants to watch.
	playing     bool
	beat        *beat // Tells the present timer from earlier ones.

	mapBox, table, story image.Rectangle
}

type beat struct {
	message.Base
	move int
}

// nextIteration does an iteration, and shows a move of the same ant.
func (m *model) nextIteration(number int) message.Msg {
	next := *m
	next.settings = m.Runs.Settings()
	return message.WhenReady{Command: live.Explain{}, Then: func(ready live.Ready) message.Msg {
		next.iteration = ready.Explained
		return next.fetch(next.ant, number)
	}}
}

// fetch works out a move in the background, and shows it.
func (m *model) fetch(ant, number int) message.Msg {
	next := *m
	m.beat = nil
	return message.Await(func() message.Msg {
		next.ant, next.number, next.move = ant, number, next.iteration.Move(next.Context, ant, number)
		if next.move == nil && ant > 0 { // There are fewer ants than there were.
			next.ant, next.move = 0, next.iteration.Move(next.Context, 0, number)
		}
		return screen.Show(&next)
	})
}

func (*model) ID() screen.ID { return "explain" }

func (m *model) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.Shown:
		return m.play(m.playing)
	case *beat:
		if msg == m.beat {
			return m.next()
		}
	case dialog.Shown, live.Hold:
		return m.play(false)
	case live.RunTo:
		return screen.Home{}
	}
	return nil
}

func (m *model) Mouse(msg tea.MouseMsg) message.Msg { return m.Sliders.Mouse(msg) }

func (m *model) play(playing bool) message.Msg {
	m.playing = playing
	m.beat = &beat{move: m.number}
	if !playing {
		return nil
	}
	return message.Timer{Delay: time.Second, Then: m.beat}
}

func (m *model) next() message.Msg {
	if m.move == nil || m.number >= m.Board.Run().Instance.Len() {
		return m.nextIteration(1)
	}
	return m.fetch(m.ant, m.number+1)
}

func (m *model) previous() message.Msg {
	if m.number == 1 {
		return message.Say("This is the ant's first move. To go back further, press esc and then the comma.")
	}
	return m.fetch(m.ant, m.number-1)
}

func (m *model) otherAnt(way int) message.Msg {
	if m.move == nil {
		return nil
	}
	return m.fetch((m.ant+m.move.Ants+way)%m.move.Ants, m.number)
}

func (m *model) Measures() map[string]float64 {
	measures := map[string]float64{"ant": float64(m.ant), "move": float64(m.number)}
	if m.move != nil {
		all, _ := choicesOf(m.move, m.Runs.Settings())
		measures["chance"] = 100 * all[0].would
	}
	return measures
}

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "One move at a time"
	return slices.Concat(keymap.Map{
		group.Do("m .", "next move", m.next, "m", "."),
		group.Do(",", "previous move", m.previous, ","),
		group.TwoWays("tab", "another ant", m.otherAnt, "shift+tab", "tab"),
		group.Do(">", "next iteration", func() message.Msg { return (&model{Env: m.Env, ant: m.ant}).nextIteration(m.number) }, ">"),
		group.Do("space", "play move by move", func() message.Msg { return m.play(!m.playing) }, " "),
		group.Send("+", "run on", message.Sequence{screen.Home{}, live.Pause{Paused: false}}, "+", "="),
	}, m.Sliders.Keys(), keymap.Map{controls.Wipe, controls.Restart, controls.Solver(m.Runs), m.OpenKey()}, m.EntryKeys(screen.OneRun),
		keymap.Map{m.WriteKey(report.Record.Extension), keymap.View.Send("esc", "go back", screen.Home{}, "esc")})
}

func (*model) Elsewhere() string { return "That is for the dashboard. Press esc to go back to it." }

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	space := "play"
	if m.playing {
		space = "stop"
	}
	return []keymap.Hint{
		hint("m", "next move", 0), hint(",", "back", 3), hint("space", space, 2), hint("↑↓←→", "what if", 1),
		hint("tab", "other ant", 4), hint(">", "next iteration", 5), hint("esc", "leave", 0),
	}
}

func (m *model) Header(g cells.Grid) {
	if m.playing {
		m.RunHeader(g, ink.NATS.In("▶ 1 move/s"))
	} else {
		m.RunHeader(g, m.Status())
	}
}
