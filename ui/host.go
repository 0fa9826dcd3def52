package ui

import (
	"context"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// A Host is where the live view is shown. It supplies the input, the output and the size.
type Host interface {
	// HasScreen reports whether the live view can be shown there.
	HasScreen() bool
	// connect finds out what the host can show, and changes the options to suit it.
	connect(options *display.Options) connection
}

// A connection is a host while it shows one live view.
type connection interface {
	output
	// run passes the host's input to the root, until that quits or ctx ends.
	run(ctx context.Context, root *model) error
}

// An output is all that the root knows of its host.
type output interface {
	theme() *cells.Theme
	// view shows the root's screen. It returns the text, if any, that Bubble Tea is to write.
	view(root *model) string
	// suspend answers ctrl+z.
	suspend() message.Msg
}

// A textOutput turns each screen into text, and has no device.
type textOutput struct{ colours *cells.Theme }

func (o textOutput) theme() *cells.Theme { return o.colours }

func (o textOutput) view(root *model) string { return root.draw().Render(o.colours.Begin) }

func (textOutput) suspend() message.Msg {
	return message.Say("There is no shell that could resume antscope, so it stays. Space pauses it.")
}
