package ui

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/plot"
)

// The model is the dashboard.
type model struct {
	ctx     context.Context
	display job.Display
	theme   *theme
	keys    []keyGroup
	session *session

	layers   layers
	viewport plot.Viewport
	enlarged int // The number of the panel that is full screen, or 0.
	chosen   int // The index of the parameter that the arrow keys change.
	dialog   dialog
	notice   notice
	drag     drag
	screen   screen

	typedAhead string
	inReply    bool // Whether the keys coming in are a late reply from the terminal.
}

// A dialog is a box over the dashboard that takes all the keys.
type dialog interface {
	press(m *model, key tea.KeyMsg) tea.Cmd
	draw(m *model, g plot.Grid)
	hints() []hint
}

func newModel(ctx context.Context, j job.Job, display job.Display, t *theme) (*model, error) {
	m := &model{ctx: ctx, display: display, theme: t, keys: keyMap(), layers: layers{best: true, trails: true}}
	return m, m.begin(j, newAtlas(j.Instance))
}

// Init implements [tea.Model].
func (m *model) Init() tea.Cmd {
	typed, _, _ := strings.Cut(m.typedAhead, "\x1b")
	return func() tea.Msg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(typed)} }
}

// Update implements [tea.Model].
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	cmd := m.handle(msg)
	return m, tea.Batch(cmd, m.session.catchUp(), m.notice.timer())
}

func (m *model) handle(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.screen.resize(msg.Width, msg.Height, m.display.ASCII)
	case tea.KeyMsg:
		return m.pressAll(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	case tea.ResumeMsg:
		if !m.display.NoMouse {
			return tea.EnableMouseCellMotion
		}
	case tickMsg:
		if msg.session == m.session {
			m.session.ticking = false
			return m.session.pull()
		}
	case snapshotMsg:
		if msg.session == m.session {
			return m.receive(msg)
		}
	case openedMsg:
		m.opened(msg)
	case noticeMsg:
		m.notice.expire(msg)
	}
	return nil
}

func (m *model) receive(msg snapshotMsg) tea.Cmd {
	if m.session.failed() {
		return tea.Quit
	}
	if stop := msg.snapshot.StoppedBy; stop != "" && m.session.snapshot.StoppedBy == "" {
		m.say("%s. Space goes on; n restarts.", describeStop(stop))
	}
	return m.session.receive(msg)
}

// pressAll handles a key message, in which fast typing may have joined several keys.
func (m *model) pressAll(msg tea.KeyMsg) tea.Cmd {
	if msg.Type != tea.KeyRunes || msg.Paste {
		return m.press(msg)
	}
	var cmds []tea.Cmd
	for _, r := range msg.Runes {
		key := tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: msg.Alt}
		if r < ' ' {
			key = tea.KeyMsg{Type: tea.KeyType(r)}
		}
		cmds = append(cmds, m.press(key))
	}
	return tea.Batch(cmds...)
}

func (m *model) press(msg tea.KeyMsg) tea.Cmd {
	name := msg.String()
	// A slow terminal's answer about its colour arrives as keys, and its letters would change parameters.
	if m.inReply = name == "alt+]" || m.inReply && len(name) == 1 && strings.ContainsAny(name, "0123456789abcdefABCDEFrg;:/"); m.inReply {
		return nil
	}
	m.notice.dismiss()
	if m.dialog != nil && name != "ctrl+c" && name != "ctrl+z" {
		return m.dialog.press(m, msg)
	}
	if m.enlarged == 1 && m.viewport.Zoom > 0 && slices.Contains([]string{"left", "right", "up", "down"}, name) {
		name = "shift+" + name // Not every terminal sends shifted arrows.
	}
	for _, group := range m.keys {
		for _, b := range group.bindings {
			if which := slices.Index(b.Keys(), name); which >= 0 {
				return b.act(m, which)
			}
		}
	}
	return nil
}
