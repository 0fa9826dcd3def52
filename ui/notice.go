package ui

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/plot"
)

// A notice is a message in place of the hint line. It goes after a while, or at the next key.
type notice struct {
	plot.Span
	number int // Tells its timer from those of earlier notices.
	timed  int // The number of the last notice that was given a timer.
}

// noticeMsg says that the time is up for the notice with this number.
type noticeMsg int

func (m *model) say(format string, args ...any) { m.notice.show(inkAccent, format, args) }

func (m *model) warn(format string, args ...any) { m.notice.show(inkError, format, args) }

// failed shows an error, if there is one, and reports whether there is.
func (m *model) failed(err error) bool {
	if err != nil {
		m.warn("%v", err)
	}
	return err != nil
}

func (n *notice) show(ink plot.Ink, format string, args []any) {
	n.Span = ink.In(fmt.Sprintf(format, args...))
	n.number++
}

func (n *notice) dismiss() { n.Text = "" }

// timer returns the command that ends a new notice after time enough to read it.
func (n *notice) timer() tea.Cmd {
	if n.timed == n.number {
		return nil
	}
	n.timed = n.number
	msg := noticeMsg(n.number)
	return tea.Tick(2*time.Second+time.Duration(len(n.Text))*60*time.Millisecond, func(time.Time) tea.Msg { return msg })
}

func (n *notice) expire(msg noticeMsg) {
	if int(msg) == n.number {
		n.dismiss()
	}
}

// draw puts the notice at the bottom of the screen, over as many lines as it needs.
func (n *notice) draw(g plot.Grid) {
	height := min(len(g.Wrap(n.Text, g.W-2)), g.H-1)
	g.Part(plot.Box(0, g.H-height, g.W, height)).Clear()
	g.Part(plot.Box(1, g.H-height, g.W-2, height)).Paragraph(0, n.Span)
}
