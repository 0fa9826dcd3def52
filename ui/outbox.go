package ui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/message"
)

// An outbox collects what must happen outside [model.Update], which hands it to Bubble Tea.
type outbox struct {
	items    []tea.Msg // Timers, work and commands.
	awaiting int       // How many pieces of work must end before more input is taken.
}

// awaited is the result of work that input has waited for.
type awaited struct{ result tea.Msg }

func (o *outbox) post(item tea.Msg) {
	if work, ok := item.(message.Await); ok {
		o.awaiting++
		item = message.Work(func() tea.Msg { return awaited{work()} })
	}
	o.items = append(o.items, item)
}

func (o *outbox) drain() tea.Cmd {
	var commands []tea.Cmd
	for _, item := range o.items {
		switch item := item.(type) {
		case message.Timer:
			commands = append(commands, tea.Tick(item.Delay, func(time.Time) tea.Msg { return item.Then }))
		case message.Work:
			commands = append(commands, tea.Cmd(item))
		case message.Chore:
			commands = append(commands, tea.Cmd(item))
		case tea.Cmd:
			commands = append(commands, item)
		}
	}
	o.items = nil
	return tea.Batch(commands...)
}
