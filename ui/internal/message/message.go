// Package message has what any part of the live view may say to the rest.
//
// A part answers each message with another, or with nil. The root delivers that answer at once, where a
// [tea.Cmd] would come back later and in any order: so two keys typed quickly act in the order that they were
// typed. What takes time is asked for with a [Timer] or with [Work]. An answer may also be a tea.Cmd,
// which is handed to Bubble Tea, or an error, which is shown.
package message

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Sequence is messages to deliver in order. It ends at the first that leads to an error.
type Sequence = live.Sequence

// A Timer delivers a message after a delay.
type Timer = live.Timer

// Work is done in the background, and its result is delivered.
type Work = live.Work

// Await is [Work] for which keys and the mouse wait.
type Await func() tea.Msg

// A Chore is [Work] that may take long, and that nothing depends on.
type Chore = live.Chore

// A Notice is shown in place of the hint line, for a while or until the next key. An empty one ends that.
type Notice = live.Notice

// Say returns a notice.
func Say(format string, args ...any) Notice {
	return Notice(ink.Accent.In(fmt.Sprintf(format, args...)))
}

// Idle tells a lesson that all that was asked for has been done, and that it may ask for more.
type Idle struct{}
