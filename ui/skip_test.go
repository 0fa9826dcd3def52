package ui

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

func TestPressesDuringASkipDoNotActOnWhatFollows(t *testing.T) {
	for _, commands := range []string{
		"```setup\nbridge\n```\n```try\nrun 150\n```\n",
		"```setup\nstart circle:12 acs\n```\n```try\nrun 5\nseeds 3\nrun 9\nfork q0=0\n```\n",
	} {
		synctest.Test(t, func(t *testing.T) {
			p := takeLesson(t, parseLesson(t, "## A\n"+commands+"Conclusion.\n## B\nSequel.\n"), display.Options{})
			enter := keymap.KeyNamed("enter")
			p.keys("enter")
			for p.working() {
				p.update(enter)
				p.update(enter)
				for range len(p.outbox.items) {
					if work, found := take[message.Work](p); found {
						p.update(work())
					}
				}
			}
			if len(p.queued) > 0 {
				t.Errorf("%d presses still wait", len(p.queued))
			}
			p.send(enter) // This one was held up on its way.
			p.sees("Conclusion.")
			time.Sleep(time.Second)
			p.send(enter)
			p.sees("Sequel.")
		})
	}
}
