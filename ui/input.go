package ui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/dashboard"
)

func (m *model) busy() bool { return m.outbox.awaiting > 0 || m.env.Runs.Busy() || m.quitWaits() }

// quitWaits reports whether the next key would quit while a file is being written.
func (m *model) quitWaits() bool {
	if m.outbox.saving == 0 || m.dialog != nil || len(m.queued) == 0 {
		return false
	}
	key, isKey := m.queued[0].(tea.KeyMsg)
	return isKey && slices.Contains(controls.Quit.Keys(), key.String())
}

// enqueue has a key or the mouse wait its turn. Only ctrl+c never waits.
func (m *model) enqueue(input tea.Msg) {
	const maxQueued = 256
	key, _ := input.(tea.KeyMsg)
	if key.Type == tea.KeyCtrlC && (m.busy() || m.dialog != nil) {
		m.outbox.post(message.Quit{})
		return
	}
	if len(m.queued) < maxQueued {
		m.queued = append(m.queued, input)
		m.proceed()
	}
}

// proceed lets the companion go on, and then the queued input, for as long as nothing must be waited for.
func (m *model) proceed() {
	for !m.busy() {
		m.whenReady = nil // The runs have answered it, or given it up.
		if next := m.companionsNext(); next != nil {
			m.report(next)
			continue
		}
		if len(m.queued) == 0 {
			return
		}
		input := m.queued[0]
		m.queued = m.queued[1:]
		m.layOut()
		m.answering = true
		m.report(m.answer(input))
	}
	for len(m.queued) > 0 && m.absorb(m.queued[0]) {
		m.queued = m.queued[1:]
	}
}

// absorb offers the companion a key that would have to wait, and reports whether it has taken it.
func (m *model) absorb(input tea.Msg) bool {
	key, isKey := input.(tea.KeyMsg)
	absorber, absorbs := m.companion.(screen.Absorber)
	return isKey && absorbs && m.dialog == nil && absorber.Absorb(key.String())
}

func (m *model) companionsNext() message.Msg {
	if m.companion == nil {
		return nil
	}
	return m.companion.Proceed()
}

// answer returns the message that a key or the mouse leads to.
func (m *model) answer(input tea.Msg) message.Msg {
	if mouse, isMouse := input.(tea.MouseMsg); isMouse {
		return m.mouse(mouse)
	}
	return m.press(input.(tea.KeyMsg))
}

// pressNamed acts on a key that a click stands for.
func (m *model) pressNamed(name string) message.Msg { return m.press(keymap.KeyNamed(name)) }

func (m *model) press(key tea.KeyMsg) message.Msg {
	name := key.String()
	m.notice.update(message.Notice{})
	switch keys := m.keys(); {
	case m.dialog != nil && name != "ctrl+z":
		return m.dialog.Press(key)
	case keys.Has(name):
		return keys.Press(name)
	case dashboard.New(m.env).Keys().Has(name):
		return message.Say("%s", m.env.Showing.Elsewhere())
	}
	return nil
}

// keys returns all that are bound: the companion's, the screen's, and those that work everywhere.
func (m *model) keys() (keys keymap.Map) {
	if m.companion != nil {
		keys = m.companion.Keys()
	}
	help := func() message.Msg { return dialog.Show(&dialog.Help{Keys: keys, Mouse: !m.env.Display.NoMouse}) }
	keys = slices.Concat(keys, m.env.Showing.Keys(), m.host.keys(m), keymap.Map{
		controls.Quit, keymap.Explore.Do("?", "help", help, "?"),
		m.env.Board.ProjectorKey(),
	})
	return keys
}
