package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/tty"
	"github.com/antscope/antscope/ui/internal/message"
)

// suspend answers ctrl+z. Where the program cannot be stopped, Bubble Tea would wait for ever to be resumed.
func suspend() tea.Msg {
	if !tty.CanSuspend() {
		return message.Say("There is no shell that could resume antscope, so it stays. Space pauses it.")
	}
	return tea.Cmd(tea.Suspend)
}

// withSize gives a size to a terminal that reports none, before the renderer or the model hears of it.
func withSize(_ tea.Model, msg tea.Msg) tea.Msg {
	if size, ok := msg.(tea.WindowSizeMsg); ok {
		size.Width, size.Height = tty.Assumed(size.Width, size.Height)
		return size
	}
	return msg
}
