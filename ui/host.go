package ui

import (
	"context"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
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
	// keys returns those that only this kind of host has.
	keys(root *model) keymap.Map
	// hasButtons reports whether the host shows the hints itself, so that the screen needs no line for them.
	hasButtons() bool
	// handOver gives the user a file that has been written at their request.
	handOver(path string) error
}

// A textOutput turns each screen into text, and has no device.
type textOutput struct{ colours *cells.Theme }

func (o textOutput) theme() *cells.Theme { return o.colours }

func (o textOutput) view(root *model) string { return root.draw().Render(o.colours.Begin) }

func (textOutput) keys(root *model) keymap.Map { return terminalKeys(root, false) }

func (textOutput) hasButtons() bool { return false }

// handOver has nothing to do, as the file is on the user's own disk.
func (textOutput) handOver(string) error { return nil }

// terminalKeys suspend the program only where a shell can resume it. Elsewhere Bubble Tea would wait for ever.
func terminalKeys(root *model, hasShell bool) keymap.Map {
	var answer message.Msg = message.Suspend{}
	if !hasShell {
		answer = message.Say("There is no shell that could resume antscope, so it stays. Space pauses it.")
	}
	return keymap.Map{keymap.Run.Send("ctrl+z", "suspend", answer, "ctrl+z"), root.env.Board.GraphicsKey()}
}
