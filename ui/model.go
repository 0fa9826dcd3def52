package ui

import (
	"context"
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/pixels"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/sliders"
)

// The model is the root. It routes input and messages, and holds the current screen,
// with perhaps a companion beside it and a dialog over it.
type model struct {
	env       *screen.Env
	controls  controls.Model
	companion screen.Companion
	dialog    dialog.Dialog
	notice    notice
	outbox    outbox
	size      image.Point
	host      output

	held        []tea.Msg // Input that waits its turn.
	answering   bool      // Whether input has been taken since the last frame.
	unconfirmed bool      // Whether the user has yet to agree to files being replaced.
}

func newModel(ctx context.Context, show Show, host output) (*model, error) {
	theme := host.theme()
	asked := show.Display.Notation
	show.Display.Notation = asked.For(job.Algorithms(show.Jobs))
	st := live.New(ctx, show.Display.Pace, show.Display.Notation)
	m := &model{
		host: host,
		env: &screen.Env{
			Context: ctx, Display: show.Display, Theme: theme, Entries: entries, AskedNotation: asked,
			Runs: st, Board: board.New(st, theme, show.Display),
		},
		controls: controls.Model{Runs: st, Recording: show.Recording}, unconfirmed: show.Overwrites != "",
	}
	m.env.Sliders = sliders.New(st, &m.env.Display)
	return m, m.deliver(opening(show))
}

// Init implements [tea.Model].
func (m *model) Init() tea.Cmd { return m.outbox.drain() }

// Update implements [tea.Model].
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	m.update(msg)
	return m, m.outbox.drain()
}

func (m *model) update(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.size = image.Pt(msg.Width, msg.Height)
	case pixels.Mode:
		m.env.Theme.Use(withPaper(m.env.Theme.Palette, m.env.Display.Theme, msg.Paper))
		m.report(board.Pixels{Aspect: msg.Aspect, Optional: true})
	case tea.KeyMsg:
		for _, key := range separate(msg) {
			m.hold(key)
		}
	case tea.MouseMsg:
		m.hold(msg)
	case tea.ResumeMsg:
		if !m.env.Display.NoMouse {
			m.outbox.post(tea.Cmd(tea.EnableMouseCellMotion))
		}
	default:
		m.report(msg)
	}
	m.takeTurns()
}

// report delivers a message, and shows the error that it leads to, if any.
func (m *model) report(msg tea.Msg) {
	if err := m.deliver(msg); err != nil {
		m.report(message.Notice(ink.Error.In(err.Error())))
	}
}

// deliver acts on a message, and on all that follow from it.
func (m *model) deliver(msg tea.Msg) error {
	switch msg := msg.(type) {
	case nil:
		return nil
	case error:
		return msg
	case message.Sequence:
		for _, next := range msg {
			if err := m.deliver(next); err != nil {
				return err
			}
		}
		return nil
	case message.Timer, message.Work, message.Await, message.Chore, tea.Cmd:
		m.outbox.post(msg)
		return nil
	case awaited:
		m.outbox.awaiting--
		return m.deliver(msg.result)
	case live.Control:
		if _, own := m.env.Showing.(live.Simulation); own {
			return m.deliver(tell(msg, m.env.Showing, m.companion))
		}
	case screen.Screen:
		m.env.Board.Update(board.Reset{})
		m.env.Showing = msg
	case screen.Companion:
		m.companion = msg
	case screen.Dismiss:
		defer func() { m.companion = nil }()
	case dialog.Dialog:
		m.dialog = msg
	case dialog.Close:
		m.dialog = nil
	case notation.Notation:
		m.env.Display.Notation = msg
	case confirmed:
		m.unconfirmed = false
	}
	return m.deliver(m.broadcast(msg))
}

// broadcast tells every part a message, and returns their answers.
func (m *model) broadcast(msg tea.Msg) message.Sequence {
	answers := message.Sequence{m.env.Runs.Update(msg), m.env.Board.Update(msg), m.controls.Update(msg), m.notice.update(msg)}
	answers = append(answers, tell(msg, m.env.Showing, m.companion, m.dialog)...)
	for _, entry := range entries {
		answers = append(answers, entry.Open(m.env, msg))
	}
	return answers
}

// tell returns the answers to a message of those of some parts that are there.
func tell(msg tea.Msg, parts ...interface{ Update(tea.Msg) tea.Msg }) (answers message.Sequence) {
	for _, part := range parts {
		if part != nil {
			answers = append(answers, part.Update(msg))
		}
	}
	return answers
}
