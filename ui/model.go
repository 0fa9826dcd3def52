package ui

import (
	"context"
	"image"
	"runtime"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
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

	whenReady func(live.Ready) message.Msg // What follows the command that the runs are busy with, or nil.

	queued      []tea.Msg // Input that waits its turn.
	answering   bool      // Whether input has been taken since the last frame.
	unconfirmed bool      // Whether the user has yet to agree to files being replaced.
}

// newModel starts the runs, and opens the first screen.
func newModel(ctx context.Context, show Show, host output) (*model, error) {
	env := &screen.Env{
		Context:       ctx,
		Display:       show.Display,
		Theme:         host.theme(),
		Entries:       entries,
		AskedNotation: show.Display.Notation,
		ProgressFile:  show.ProgressFile,
	}
	env.Display.Notation = env.AskedNotation.For(job.Algorithms(show.Jobs))
	env.Runs = live.New(ctx, env.Display.Pace, env.Display.Notation)
	env.Board = board.New(env.Runs, env.Theme, env.Display)
	env.Sliders = sliders.New(env.Runs, &env.Display)
	m := &model{
		host:        host,
		env:         env,
		controls:    controls.Model{Runs: env.Runs, Recording: show.Recording},
		unconfirmed: show.Overwrites != "",
	}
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
		for _, key := range separate(msg, runtime.GOOS == "windows") {
			m.enqueue(key)
		}
	case tea.MouseMsg:
		m.enqueue(msg)
	case tea.ResumeMsg:
		if !m.env.Display.NoMouse {
			m.outbox.run(tea.EnableMouseCellMotion)
		}
	case message.Msg:
		m.report(msg)
	}
	m.proceed()
}
