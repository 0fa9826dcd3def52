// Package importer is the screen on which the user says how to read a table: which lines, what shape,
// and which columns.
// It shows the map of each choice at once, and the flags that make the same choice.
package importer

import (
	"cmp"
	"errors"
	"image"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry shows a table that is refused or in doubt. Its key shows the table of the chosen run.
var Entry = screen.Entry{
	Key:   keymap.Run.Send("F", "read the file another way", request{}, "F"),
	Needs: screen.OneRun,
	Open:  open,
}

type request struct{ screen.Opening }

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case request:
		return controls.UnlessUnsaved(env.Runs, "Read the table again?", reopen(env))
	case screen.Import:
		m := &model{Env: env, task: msg, choice: choiceOf(msg.Options), table: msg.Attempt.Table}
		m.attempt = msg.Attempt
		m.cursor.Y = m.rowOf(m.table.Fault)
		return message.Sequence{screen.Show(m), message.Await(func() message.Msg { return resultOf(msg.Attempt) })}
	}
	return nil
}

// reopen reads the file of the chosen run again.
func reopen(env *screen.Env) message.Msg {
	j := env.Runs.Chosen().Job
	if j.Source == "" || j.Source == "-" {
		return message.Say("This map does not come from a file that can be read again.")
	}
	return message.Await(func() message.Msg {
		file, err := instances.Open(j.Source)
		if err != nil {
			return message.Fail(err)
		}
		attempt := file.Try(j.Options)
		if attempt.Table == nil {
			return message.Say("%s is not a table, so there are no lines or columns to choose.", j.Instance.Name())
		}
		return screen.Import{Source: j.Source, File: file, Options: j.Options, Attempt: attempt}
	})
}

type model struct {
	*screen.Env
	task   screen.Import
	choice choice

	attempt instances.Attempt
	places  *panel.Map       // Nil if the file was refused.
	table   *instances.Table // That of the last attempt which had one.

	cursor image.Point // A column and a row of the table.
	corner image.Point // The first column and the first row in sight.
	boxes
	buttons []button
	drawn   drawnMap
}

// A result is what came of reading the file with a choice.
type result struct {
	message.Base
	attempt instances.Attempt
	places  *panel.Map
}

// resultOf may take long, so it is not called between two frames.
func resultOf(attempt instances.Attempt) result {
	if attempt.Err != nil {
		return result{attempt: attempt}
	}
	attempt.Err = attempt.Instance.Solvable()
	return result{attempt: attempt, places: panel.NewMap(attempt.Instance)}
}

func (*model) ID() screen.ID { return "import" }

// HidesRuns implements [screen.Backdrop].
func (*model) HidesRuns() bool { return true }

func (m *model) Update(msg message.Msg) message.Msg {
	if r, ok := msg.(result); ok {
		m.attempt = r.attempt
		m.places = r.places
		m.table = cmp.Or(r.attempt.Table, m.table)
	}
	return nil
}

// choose reads the file with another choice.
func (m *model) choose(c choice) message.Msg {
	m.choice = c
	options := m.options()
	file := m.task.File
	return message.Await(func() message.Msg { return resultOf(file.Try(options)) })
}

func (m *model) options() instances.Options { return m.choice.applyTo(m.task.Options) }

// roles returns the role of each column that has one: as the file was read, or else as the user has said.
func (m *model) roles() roles {
	if m.places == nil {
		return m.choice.numberedRoles()
	}
	read := roles{}
	for column, role := range strings.Split(m.attempt.Instance.Reading().Columns, ",") {
		if role != "" && role != noRole {
			read[role] = column
		}
	}
	return read
}

// accept leaves the screen with the instance, if the file has been read.
func (m *model) accept() message.Msg {
	if m.attempt.Err != nil {
		return message.Fail(errors.New("the table cannot be read yet; choose its lines, its shape or its columns"))
	}
	if m.task.Accept != nil {
		return m.task.Accept(m.options(), m.attempt.Instance)
	}
	return message.Sequence{
		board.Prepared{Map: m.places},
		live.Open{Source: m.task.Source, Options: m.options(), Instance: m.attempt.Instance},
		screen.Home{},
	}
}

// cancel leaves the screen without an instance.
func (m *model) cancel() message.Msg {
	if m.task.Accept != nil {
		return message.Quit{}
	}
	return screen.Home{}
}
