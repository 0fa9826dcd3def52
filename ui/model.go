package ui

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/plot"
)

// The model is the whole screen: some runs, a mode to see them in, and perhaps a lesson beside it and a dialog over it.
type model struct {
	agenda
	ctx     context.Context
	display job.Display
	theme   *theme
	keys    []keyGroup
	opened  job.Show // What the command line asked for.

	stage   *stage
	session *session // The run that keys apply to.
	mode    mode
	lesson  *tutor
	dialog  dialog
	bound   *lowerBound

	layers   layers
	viewport plot.Viewport
	enlarged int // The number of the panel that is full screen, or 0.
	chosen   int // The index of the parameter that the arrow keys change.
	notice   notice
	drag     drag
	screen   screen

	awaited   int       // How many pieces of work must end before more input is taken.
	held      []tea.Msg // That input.
	inReply   bool      // Whether the keys coming in are a late reply from the terminal.
	abandoned bool      // Whether the user wants nothing of the run.
}

// A dialog is a box over the screen that takes all the keys.
type dialog interface {
	press(m *model, key tea.KeyMsg)
	draw(m *model, g plot.Grid)
	hints() []hint
}

func newModel(ctx context.Context, show job.Show, t *theme) (*model, error) {
	m := &model{
		ctx: ctx, display: show.Display, theme: t, keys: keyMap(), opened: show,
		layers: layers{best: true, trails: true, clusters: true}, bound: &lowerBound{},
	}
	jobs := slices.Clone(show.Jobs)
	for i := range jobs {
		jobs[i].Config.Paused = show.Paused || show.Overwrites != ""
	}
	level := byTours
	if show.ByTime {
		level = byTime
	}
	if err := m.beginAll(jobs, newAtlas(jobs[0].Instance), level); err != nil {
		return nil, err
	}
	switch {
	case show.Bridge != nil:
		m.showBridge(show.Bridge, show.Paused)
	case show.Lesson != nil:
		m.teach(show.Lesson)
	case show.Menu:
		m.askLesson()
	case show.Blank:
		m.clearMap()
	}
	if show.Overwrites != "" {
		m.confirmOutputs()
	}
	return m, nil
}

// Init implements [tea.Model].
func (m *model) Init() tea.Cmd { return m.drain() }

// Update implements [tea.Model].
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	m.update(msg)
	return m, m.drain()
}

func (m *model) update(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.screen.resize(msg.Width, msg.Height, m.display.ASCII)
	case tea.KeyMsg:
		for _, key := range separate(msg) {
			m.take(key)
		}
	case tea.MouseMsg:
		m.take(msg)
	case tea.ResumeMsg:
		if !m.display.NoMouse {
			m.command(tea.EnableMouseCellMotion)
		}
	case event:
		msg(m)
	}
	for m.lesson.proceed(m); len(m.held) > 0 && !m.busy(); m.lesson.proceed(m) {
		next := m.held[0]
		m.held = m.held[1:]
		m.handle(next)
	}
	m.stage.catchUp(m)
	m.player().catchUp(m)
}

// separate returns the keys of a message, in which fast typing may have joined several.
func separate(msg tea.KeyMsg) (keys []tea.KeyMsg) {
	if msg.Type != tea.KeyRunes || msg.Paste {
		return []tea.KeyMsg{msg}
	}
	for _, r := range msg.Runes {
		key := tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: msg.Alt}
		if r < ' ' {
			key = tea.KeyMsg{Type: tea.KeyType(r)}
		}
		keys = append(keys, key)
	}
	return keys
}

// await does some work in the background, and holds input back until its event has happened.
func (m *model) await(work func() event) {
	m.awaited++
	m.background(func() event {
		done := work()
		return func(m *model) {
			m.awaited--
			done(m)
		}
	})
}

func (m *model) busy() bool { return m.awaited > 0 || m.stage.then != nil }

// take handles a key or the mouse, in its turn. Only ctrl+c never waits.
func (m *model) take(input tea.Msg) {
	const mostHeld = 256
	switch key, _ := input.(tea.KeyMsg); {
	case !m.busy() && len(m.held) == 0:
		m.handle(input)
	case key.Type == tea.KeyCtrlC:
		m.command(tea.Quit)
	case len(m.held) < mostHeld:
		m.held = append(m.held, input)
	}
}

func (m *model) handle(input tea.Msg) {
	switch input := input.(type) {
	case tea.KeyMsg:
		m.press(input)
	case tea.MouseMsg:
		m.mouse(input)
	}
}

func (m *model) press(msg tea.KeyMsg) {
	name := msg.String()
	// A slow terminal's answer about its colour arrives as keys, and its letters would change parameters.
	if m.inReply = name == "alt+]" || m.inReply && len(name) == 1 && strings.ContainsAny(name, "0123456789abcdefABCDEFrg;:/"); m.inReply {
		return
	}
	m.notice.dismiss()
	switch {
	case m.dialog != nil && name == "ctrl+c":
		m.command(tea.Quit)
	case m.dialog != nil && name != "ctrl+z":
		m.dialog.press(m, msg)
	case m.lesson.press(m, name), m.mode.keys().press(m, name):
	case m.mode.refuses(m, name) != "":
		m.say("%s", m.mode.refuses(m, name))
	default:
		if m.enlarged == 1 && m.viewport.Zoom > 0 && slices.Contains([]string{"left", "right", "up", "down"}, name) {
			name = "shift+" + name // Not every terminal sends shifted arrows.
		}
		for _, group := range m.keys {
			group.press(m, name)
		}
	}
}
