package lesson

import (
	"time"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/message"
)

// lateKeyTime is how long after a skip the presses that were made during it may still arrive.
// A key carries no time, and on a slow machine it waits in the terminal or the browser.
const lateKeyTime = 500 * time.Millisecond

// A skip is what the user has done to hurry one block of commands.
type skip struct {
	presses int       // How often enter was pressed while the block was in progress.
	ended   time.Time // When the block was done.
}

// expectsLateKeys reports whether enter was pressed again and again during a skip that has only just ended.
func (s skip) expectsLateKeys() bool { return s.presses > 1 && time.Since(s.ended) < lateKeyTime }

// skipAhead does the rest of the block at full speed.
func (t *tutor) skipAhead() message.Msg {
	t.skip.presses++
	for i := range t.queue {
		t.queue[i].rush = true
	}
	if t.goal == nil {
		return nil
	}
	return live.RunTo{Iteration: t.goal.iteration, Rush: true}
}

// Absorb implements [screen.Absorber]. During a skip, enter asks for what is already being done.
func (t *tutor) Absorb(key string) bool {
	if key != "enter" || !t.working() || t.skip.presses == 0 || t.aside() {
		return false
	}
	t.skip.presses++
	return true
}
