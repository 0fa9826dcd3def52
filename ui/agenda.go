package ui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// An event is news from a timer or from work in the background: what the model should now do.
type event func(*model)

// An agenda collects what must happen outside [model.Update], which hands it to Bubble Tea.
type agenda struct {
	work     []func() event
	chores   []func() event // Work that nothing waits for.
	timers   []timer
	commands []tea.Cmd
}

type timer struct {
	delay time.Duration
	event event
}

func (a *agenda) background(work func() event) { a.work = append(a.work, work) }

func (a *agenda) after(delay time.Duration, e event) { a.timers = append(a.timers, timer{delay, e}) }

func (a *agenda) command(cmd tea.Cmd) { a.commands = append(a.commands, cmd) }

func (a *agenda) drain() tea.Cmd {
	commands := a.commands
	for _, work := range append(a.work, a.chores...) {
		commands = append(commands, func() tea.Msg { return work() })
	}
	for _, t := range a.timers {
		commands = append(commands, tea.Tick(t.delay, func(time.Time) tea.Msg { return t.event }))
	}
	*a = agenda{}
	return tea.Batch(commands...)
}
