package ui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/message"
)

// An outbox collects what must happen outside [model.Update], which hands it to Bubble Tea.
type outbox struct {
	items    []message.Msg // Timers, work, and the requests to quit or suspend.
	commands []tea.Cmd     // The host's own.
	awaiting int           // How many pieces of work must end before more input is taken.
	saving   int           // How many files are being written.
}

// awaited is the result of work that input has waited for.
type awaited struct {
	message.Base
	result message.Msg
}

// saved is the result of writing a file.
type saved awaited

func (o *outbox) post(item message.Msg) {
	switch work := item.(type) {
	case message.Save:
		o.saving++
		item = message.Work(func() message.Msg { return saved{result: work()} })
	case message.Await:
		o.awaiting++
		item = message.Work(func() message.Msg { return awaited{result: work()} })
	}
	o.items = append(o.items, item)
}

// run has Bubble Tea run one of its own commands.
func (o *outbox) run(command tea.Cmd) { o.commands = append(o.commands, command) }

// drain empties the outbox into one command.
func (o *outbox) drain() tea.Cmd {
	commands := o.commands
	for _, item := range o.items {
		commands = append(commands, commandFor(item))
	}
	o.items = nil
	o.commands = nil
	return tea.Batch(commands...)
}

func commandFor(item message.Msg) tea.Cmd {
	switch item := item.(type) {
	case message.Timer:
		return tea.Tick(item.Delay, func(time.Time) tea.Msg { return item.Then })
	case message.Work:
		return func() tea.Msg { return item() }
	case message.Chore:
		return func() tea.Msg { return item() }
	case message.Quit:
		return tea.Quit
	case message.Suspend:
		return tea.Suspend
	}
	return nil
}
