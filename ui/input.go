package ui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen/dashboard"
)

func (m *model) busy() bool { return m.outbox.awaiting > 0 || m.env.Runs.Busy() || m.quitWaits() }

// quitWaits reports whether the next key would quit while a file is being written.
func (m *model) quitWaits() bool {
	if m.outbox.saving == 0 || m.dialog != nil || len(m.held) == 0 {
		return false
	}
	key, isKey := m.held[0].(tea.KeyMsg)
	return isKey && slices.Contains(controls.Quit.Keys(), key.String())
}

// hold has a key or the mouse wait its turn. Only ctrl+c never waits.
func (m *model) hold(input tea.Msg) {
	const mostHeld = 256
	if key, _ := input.(tea.KeyMsg); key.Type == tea.KeyCtrlC && (m.busy() || m.dialog != nil) {
		m.outbox.post(message.Quit{})
	} else if len(m.held) < mostHeld {
		m.held = append(m.held, input)
		m.takeTurns()
	}
}

// takeTurns lets the companion, and then the input, go on for as long as nothing must be waited for.
func (m *model) takeTurns() {
	for !m.busy() {
		m.whenReady = nil // The runs have answered it, or given it up.
		var next message.Msg
		if m.companion != nil {
			next = m.companion.Proceed()
		}
		if next == nil && len(m.held) == 0 {
			return
		} else if next == nil {
			m.layOut()
			m.answering = true
			next = m.answer(m.held[0])
			m.held = m.held[1:]
		}
		m.report(next)
	}
}

// answer returns what is made of a key or the mouse.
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
