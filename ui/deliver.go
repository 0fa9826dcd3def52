package ui

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// report delivers a message, and shows the error that it leads to, if any.
func (m *model) report(msg message.Msg) {
	if err := m.deliver(msg); err != nil {
		m.report(message.Notice(ink.Error.In(controls.Describe(err))))
	}
}

// deliver acts on a message, and on all that follow from it. It stops at the first failure.
func (m *model) deliver(msg message.Msg) error {
	switch msg := msg.(type) {
	case nil:
		return nil
	case message.Failure:
		return msg.Err
	case message.Sequence:
		for _, next := range msg {
			if err := m.deliver(next); err != nil {
				return err
			}
		}
		return nil
	case message.Timer, message.Work, message.Await, message.Save, message.Chore, message.Quit, message.Suspend:
		m.outbox.post(msg)
		return nil
	default:
		return m.deliver(m.route(msg))
	}
}

// route gives a message to the part that it is for, and then shows it to every part. It returns their answers.
func (m *model) route(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case awaited:
		m.outbox.awaiting--
		return msg.result
	case saved:
		m.outbox.saving--
		return msg.result
	case message.WhenReady:
		m.whenReady = msg.Then
		return msg.Command
	case live.Ready:
		return m.continueAfter(msg)
	case live.Command:
		return m.command(msg)
	case screen.Request:
		return m.request(msg)
	case dialog.IfOpen:
		if msg.Dialog != m.dialog {
			return nil
		}
		return msg.Then
	case screen.Dismiss:
		answers := m.broadcast(msg)
		m.companion = nil
		return answers
	case screen.Shown:
		m.env.Board.Update(board.Reset{})
		m.env.Showing = msg.Screen
	case screen.ShownBeside:
		m.companion = msg.Companion
	case dialog.Shown:
		m.dialog = msg.Dialog
	case dialog.Close:
		m.dialog = nil
	case dialog.Written:
		return message.Fail(m.host.handOver(msg.Path))
	case confirmed:
		m.unconfirmed = false
	}
	return m.broadcast(msg)
}

// command gives a command to the runs, or to a screen that is a simulation of its own.
func (m *model) command(c live.Command) message.Msg {
	_, isControl := c.(live.Control)
	_, ownSimulation := m.env.Showing.(live.Simulation)
	if isControl && ownSimulation {
		return m.tellScreens(c)
	}
	if use, ok := c.(live.UseNotation); ok {
		m.env.Display.Notation = use.Notation
	}
	output, err := m.env.Runs.Do(c)
	answers := message.FromOutput(output)
	if err != nil {
		return append(answers, message.Fail(err))
	}
	return append(answers, m.broadcast(c))
}

// continueAfter returns the message that has waited for the runs, if there is one.
func (m *model) continueAfter(ready live.Ready) message.Msg {
	then := m.whenReady
	m.whenReady = nil
	if then == nil {
		return nil
	}
	return then(ready)
}

// request asks the entries for a screen. One of them must answer.
func (m *model) request(r screen.Request) message.Msg {
	opened := m.tellEntries(r)
	if !slices.ContainsFunc(opened, func(answer message.Msg) bool { return answer != nil }) {
		return message.Fail(fmt.Errorf("no screen handles the request %T, which is a bug in antscope", r))
	}
	return opened
}

// broadcast shows a message to every part, and returns their answers.
func (m *model) broadcast(msg message.Msg) message.Sequence {
	answers := message.Sequence{m.env.Board.Update(msg), m.controls.Update(msg), m.notice.update(msg)}
	answers = append(answers, m.tellScreens(msg)...)
	return append(answers, m.tellEntries(msg)...)
}

// tellScreens returns the answers of the screen and of its companion.
func (m *model) tellScreens(msg message.Msg) message.Sequence {
	var answers message.Sequence
	if m.env.Showing != nil {
		answers = append(answers, m.env.Showing.Update(msg))
	}
	if m.companion != nil {
		answers = append(answers, m.companion.Update(msg))
	}
	return answers
}

func (m *model) tellEntries(msg message.Msg) message.Sequence {
	var answers message.Sequence
	for _, entry := range m.env.Entries {
		answers = append(answers, entry.Open(m.env, msg))
	}
	return answers
}
