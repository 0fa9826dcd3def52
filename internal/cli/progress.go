package cli

import (
	"time"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/tty"
)

// showProgress keeps one line of standard error up to date until done is closed, if that is a terminal.
func (c console) showProgress(done <-chan struct{}, line func() string) {
	if !tty.IsScreen(c.err) {
		return
	}
	ticker := time.NewTicker(250 * time.Millisecond)
	defer ticker.Stop()
	shown := false
	for {
		select {
		case <-ticker.C:
			width, _ := tty.Size(c.err)
			c.overwriteLine(ansi.Truncate(line(), width-1, ""))
			shown = true
		case <-done:
			if shown {
				c.overwriteLine("")
			}
			return
		}
	}
}

// overwriteLine replaces the line of progress. In the background that line is the shell's prompt, and is left alone.
func (c console) overwriteLine(text string) {
	if tty.IsScreen(c.err) && !tty.InBackground(c.err) {
		c.writeError("\r" + text + ansi.EraseLineRight)
	}
}
