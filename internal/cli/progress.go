package cli

import (
	"fmt"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
)

// showProgress keeps one line of standard error up to date until done is closed, if that is a terminal.
func (c console) showProgress(done <-chan struct{}, line func() string) {
	if !isScreen(c.err) {
		return
	}
	ticker := time.NewTicker(250 * time.Millisecond)
	defer ticker.Stop()
	for shown := false; ; shown = true {
		select {
		case <-ticker.C:
			text := line()
			if width, _, err := term.GetSize(c.err.Fd()); err == nil && width > 0 {
				text = ansi.Truncate(text, width-1, "")
			}
			_, _ = fmt.Fprint(c.err, "\r", text, ansi.EraseLineRight)
		case <-done:
			if shown {
				_, _ = fmt.Fprint(c.err, "\r", ansi.EraseLineRight)
			}
			return
		}
	}
}
