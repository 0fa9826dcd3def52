package cli

import (
	"fmt"
	"os"
	"strings"
	"sync"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/tty"
	"github.com/antscope/antscope/ui"
)

// A console is where results and notes go, and where the live view is shown.
type console struct {
	out, err *os.File
	args     []string // The command line that is being run, without the program's name.
	host     ui.Host
	held     *heldNotes
}

// heldNotes wait while a live view has the terminal, as they would be printed over it and then lost.
type heldNotes struct {
	mutex   sync.Mutex
	holding bool
	text    strings.Builder
}

func newConsole(out, err *os.File, host ui.Host) console {
	return console{out: out, err: err, host: host, held: &heldNotes{}}
}

func (c console) print(text string) error {
	_, err := c.out.WriteString(text)
	return err
}

// hasScreen reports whether a command that can do without a screen should show one.
// In the background the shell would stop it.
func (c console) hasScreen() bool { return c.host.HasScreen() && !tty.InBackground(c.out) }

// notef writes a line to standard error.
func (c console) notef(message string, args ...any) {
	for line := range strings.SplitSeq(fmt.Sprintf(message, args...), "\n") {
		c.writeError(format.Printable(line) + "\n")
	}
}

// writeError writes to standard error: at once, or when the live view has ended.
func (c console) writeError(text string) {
	c.held.mutex.Lock()
	defer c.held.mutex.Unlock()
	if c.held.holding {
		c.held.text.WriteString(text)
		return
	}
	_, _ = c.err.WriteString(text) // There is nowhere else to complain.
}

// holdNotes keeps notes off the terminal until release is called. A command calls it before it opens a live view.
func (c console) holdNotes() (release func()) {
	c.held.mutex.Lock()
	defer c.held.mutex.Unlock()
	c.held.holding = true
	return func() {
		c.held.mutex.Lock()
		defer c.held.mutex.Unlock()
		c.held.holding = false
		_, _ = c.err.WriteString(c.held.text.String())
		c.held.text.Reset()
	}
}
