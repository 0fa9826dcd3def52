// Package message has what any part of the live view may say to the rest.
//
// A part answers each message with another, or with nil. The root delivers that answer at once. A Bubble Tea command
// would come back later and in any order, and then two keys typed quickly might not act in the order of typing.
// What takes time is asked for with a [Timer] or with [Work].
package message

import (
	"fmt"
	"time"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Msg is a message. Each [live.Command] and [live.Event] is one, and so is any struct that embeds [Base].
// A test fails if no part handles a type of message.
type Msg interface {
	// Message does nothing. It lets the compiler refuse a value that is not meant as a message.
	Message()
}

// Base makes a message of the struct that embeds it.
type Base struct{}

// Message implements [Msg].
func (Base) Message() {}

// A Sequence is messages to deliver in order. It skips nil, and ends at the first that leads to a [Failure].
type Sequence []Msg

// Message implements [Msg].
func (Sequence) Message() {}

// A Failure shows an error to the user.
type Failure struct {
	Base
	Err error
}

// Fail returns the [Failure] for an error, or nil for a nil error.
func Fail(err error) Msg {
	if err == nil {
		return nil
	}
	return Failure{Err: err}
}

// A Timer delivers a message after a delay.
type Timer struct {
	Base
	Delay time.Duration
	Then  Msg
}

// Work is done in another goroutine, and its result is delivered.
type Work func() Msg

// Message implements [Msg].
func (Work) Message() {}

// Await is [Work] for which keys and the mouse wait.
type Await func() Msg

// Message implements [Msg].
func (Await) Message() {}

// Save is [Work] that writes a file. Only the key that quits waits for it.
type Save func() Msg

// Message implements [Msg].
func (Save) Message() {}

// A Chore is [Work] that may take long, and that nothing depends on.
type Chore func() Msg

// Message implements [Msg].
func (Chore) Message() {}

// WhenReady sends a command that leads to [live.Ready], and then delivers what a function makes of that event.
type WhenReady struct {
	Base
	Command live.Command
	Then    func(live.Ready) Msg
}

// Hold pauses the runs, and delivers a message once they are idle. [live.Release] lets them go on.
func Hold(then Msg) Msg {
	return WhenReady{Command: live.Hold{}, Then: func(live.Ready) Msg { return then }}
}

// FromOutput returns the messages for what follows from a command: its timers, its tasks and then its events.
func FromOutput(output live.Output) Sequence {
	var all Sequence
	for _, timer := range output.Timers {
		all = append(all, Timer{Delay: timer.Delay, Then: timer.Then})
	}
	for _, task := range output.Tasks {
		run := func() Msg { return task.Run() }
		if task.Optional {
			all = append(all, Chore(run))
		} else {
			all = append(all, Work(run))
		}
	}
	for _, event := range output.Events {
		all = append(all, event)
	}
	return all
}

// A Notice is shown in place of the hint line, for a while or until the next key. An empty one ends that.
type Notice ink.Span

// Message implements [Msg].
func (Notice) Message() {}

// Say returns a notice.
func Say(format string, args ...any) Notice {
	return Notice(ink.Accent.In(fmt.Sprintf(format, args...)))
}

// Quit ends the live view.
type Quit struct{ Base }

// Suspend stops the process until its shell resumes it.
type Suspend struct{ Base }
