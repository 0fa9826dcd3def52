package canvas

import (
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/browser"
)

// Input returns an event of the keyboard or the mouse as a terminal would have given it, or nil if it is neither.
func Input(event browser.Event) tea.Msg {
	switch event.Type {
	case browser.Key:
		return keyNamed(event.Text)
	case browser.Pasted:
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(event.Text), Paste: true}
	case browser.Mouse:
		return mouse(event)
	default:
		return nil
	}
}

func keyNamed(name string) tea.Msg {
	if name == " " {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune(name)}
	}
	if utf8.RuneCountInString(name) == 1 {
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
	}
	for kind := tea.KeyF20; kind <= tea.KeyBackspace; kind++ {
		if kind != tea.KeyRunes && name != "" && kind.String() == name {
			return tea.KeyMsg{Type: kind}
		}
	}
	return nil
}

func mouse(event browser.Event) tea.MouseMsg {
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
