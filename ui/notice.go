package ui

import (
	"time"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// A notice is a message in place of the hint line. It goes after a while, or at the next key.
type notice struct {
	ink.Span
	number int // Tells its timer from those of earlier notices.
}

// expired ends the notice with a number.
type expired struct {
	message.Base
	number int
}

// update shows a notice for time enough to read it.
func (n *notice) update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case message.Notice:
		n.Span = ink.Span(msg)
		n.number++
		if n.Text != "" {
			readingTime := 2*time.Second + time.Duration(len(n.Text))*60*time.Millisecond
			return message.Timer{Delay: readingTime, Then: expired{number: n.number}}
		}
	case expired:
		if msg.number == n.number {
			n.Text = ""
		}
	}
	return nil
}

// draw puts the notice at the bottom of the screen, over as many lines as it needs.
func (n *notice) draw(g cells.Grid) {
	height := min(len(g.Wrap(n.Text, g.W-2)), g.H-1)
	g.Part(cells.Box(0, g.H-height, g.W, height)).Clear()
	g.Part(cells.Box(1, g.H-height, g.W-2, height)).Paragraph(0, n.Span)
}
