// Package explain is the screen that goes through an iteration one move of one ant at a time.
// The run has already done that iteration, so looking cannot change it.
package explain

import (
	"image"
	"time"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry does an iteration and shows one of its moves. If the screen is already open, it shows another move.
var Entry = screen.Entry{
	Key:   keymap.Explore.Send("m", "explain one ant's move", screen.Explain{Move: 1}, "m"),
	Needs: screen.OneRun,
	Open:  open,
}

func open(env *screen.Env, msg message.Msg) message.Msg {
	request, asked := msg.(screen.Explain)
	if !asked {
		return nil
	}
	if m, showing := env.Showing.(*model); showing {
		return m.showMove(m.ant, request.Move)
	}
	in := env.Runs.Chosen().Snapshot.Instance
	algorithm := env.Runs.Algorithm()
	if algorithm.Explains(in) {
		m := &model{Env: env, playing: request.Play}
		return m.nextIteration(request.Move)
	}
	if isPath, _, _ := in.Path(); isPath || in.Fleet() != nil {
		return message.Say("Single moves are shown only for a round trip by one salesman.")
	}
	return message.Say("%s has no single moves to show. Press s and choose a colony such as acs.", algorithm.Name)
}

// A model shows one move. The next move is another model.
type model struct {
	*screen.Env
	iteration *explain.Iteration
	settings  []solver.Setting // Those that the iteration had.
	ant       int              // From 0.
	number    int              // Of the move, from 1.
	move      *explain.Move    // Nil if the iteration has no ants to watch.
	playing   bool
	timer     *moveDue // The one that is running, or nil. Any other is ignored.

	view                 mapView
	mapBox, table, story image.Rectangle
}

// moveDue says that it is time to play the next move.
type moveDue struct {
	message.Base
	after int // The number of the move. Without a field, two of these might have the same address.
}

func (*model) ID() screen.ID { return "explain" }

func (m *model) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.Shown:
		return m.play(m.playing)
	case *moveDue:
		if msg == m.timer {
			return m.nextMove()
		}
	case dialog.Shown, live.Hold:
		return m.play(false)
	case live.RunTo:
		return screen.Home{}
	}
	return nil
}

// nextIteration does an iteration, and shows a move of the same ant.
func (m *model) nextIteration(number int) message.Msg {
	next := *m
	next.settings = m.Runs.Settings()
	m.timer = nil
	return message.WhenReady{Command: live.Explain{}, Then: func(ready live.Ready) message.Msg {
		next.iteration = ready.Explained
		return next.showMove(next.ant, number)
	}}
}

// showMove works out a move in the background, and shows it.
func (m *model) showMove(ant, number int) message.Msg {
	next := *m
	next.ant = ant
	next.number = number
	next.view = mapView{}
	m.timer = nil
	return message.Await(func() message.Msg {
		next.move = next.iteration.Move(next.Context, ant, number)
		if next.move == nil && ant > 0 { // There are fewer ants than there were.
			next.ant = 0
			next.move = next.iteration.Move(next.Context, 0, number)
		}
		return screen.Show(&next)
	})
}

// play starts or stops going through the moves, one each second.
func (m *model) play(playing bool) message.Msg {
	m.playing = playing
	m.timer = nil
	if !playing {
		return nil
	}
	m.timer = &moveDue{after: m.number}
	return message.Timer{Delay: time.Second, Then: m.timer}
}

func (m *model) nextMove() message.Msg {
	if m.move == nil || m.number >= m.Board.Run().Instance.Len() {
		return m.nextIteration(1)
	}
	return m.showMove(m.ant, m.number+1)
}

func (m *model) previousMove() message.Msg {
	if m.number == 1 {
		return message.Say("This is the ant's first move. To go back further, press esc and then the comma.")
	}
	return m.showMove(m.ant, m.number-1)
}

func (m *model) nextAnt(way int) message.Msg {
	if m.move == nil {
		return nil
	}
	return m.showMove((m.ant+m.move.Ants+way)%m.move.Ants, m.number)
}

// Measures implements [screen.Measured].
func (m *model) Measures() map[string]float64 {
	measures := map[string]float64{"ant": float64(m.ant), "move": float64(m.number)}
	if m.move != nil {
		all, _ := choicesOf(m.move, m.Runs.Settings())
		measures["chance"] = 100 * all[0].would
	}
	return measures
}

func (m *model) Header(g cells.Grid) {
	if m.playing {
		m.RunHeader(g, ink.NATS.In("▶ 1 move/s"))
	} else {
		m.RunHeader(g, m.Status())
	}
}
