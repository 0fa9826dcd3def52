package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// pageInput returns an event of the keyboard or the mouse as a terminal would have given it, or nil if it is neither.
func pageInput(event browser.Event) tea.Msg {
	switch event.Type {
	case browser.Key:
		return keymap.KeyNamed(event.Text)
	case browser.Pasted:
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(event.Text), Paste: true}
	case browser.Mouse:
		return pageMouse(event)
	default:
		return nil
	}
}

func pageMouse(event browser.Event) tea.MouseMsg {
	msg := tea.MouseMsg{X: event.X, Y: event.Y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress}
	switch event.Action {
	case browser.Press:
	case browser.Move:
		msg.Action = tea.MouseActionMotion
	case browser.Release:
		msg.Action = tea.MouseActionRelease
	case browser.WheelUp:
		msg.Button = tea.MouseButtonWheelUp
	case browser.WheelDown:
		msg.Button = tea.MouseButtonWheelDown
	}
	return msg
}
