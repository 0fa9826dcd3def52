package live

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
)

// A Sequence is messages to deliver in order. It ends at the first that leads to an error.
type Sequence []tea.Msg

// A Timer delivers a message after a delay.
type Timer struct {
	Delay time.Duration
	Then  tea.Msg
}

// Work is done in the background, and its result is delivered.
type Work func() tea.Msg

// A Chore is [Work] that may take long, and that nothing depends on.
type Chore func() tea.Msg

// A Notice is shown in place of the hint line.
type Notice ink.Span

// Say returns a notice.
func Say(format string, args ...any) Notice {
	return Notice(ink.Accent.In(fmt.Sprintf(format, args...)))
}
