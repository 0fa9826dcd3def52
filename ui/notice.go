package ui

import (
	"fmt"
	"time"

	"github.com/antscope/antscope/ui/internal/plot"
)

// A notice is a message in place of the hint line. It goes after a while, or at the next key.
type notice struct {
	plot.Span
	number int // Tells its timer from those of earlier notices.
}

func (m *model) say(format string, args ...any) { m.notify(inkAccent.In(fmt.Sprintf(format, args...))) }

func (m *model) warn(format string, args ...any) { m.notify(inkError.In(fmt.Sprintf(format, args...))) }

// failed shows an error, if there is one, and reports whether there is.
func (m *model) failed(err error) bool {
	if err != nil {
		m.warn("%v", err)
	}
	return err != nil
}

// notify shows a message for time enough to read it.
func (m *model) notify(message plot.Span) {
	shown := notice{message, m.notice.number + 1}
	m.notice = shown
	m.after(2*time.Second+time.Duration(len(message.Text))*60*time.Millisecond, func(m *model) {
		if m.notice == shown {
			m.notice.dismiss()
		}
	})
}

func (n *notice) dismiss() { n.Text = "" }

// draw puts the notice at the bottom of the screen, over as many lines as it needs.
func (n *notice) draw(g plot.Grid) {
	height := min(len(g.Wrap(n.Text, g.W-2)), g.H-1)
	g.Part(plot.Box(0, g.H-height, g.W, height)).Clear()
	g.Part(plot.Box(1, g.H-height, g.W-2, height)).Paragraph(0, n.Span)
}
