package cli

import (
	"os"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/ui"
)

// fileConsole returns a console whose output and notes go to one file.
func fileConsole(t *testing.T) console {
	t.Helper()
	file, err := os.Create(fixture.Write(t, "console", ""))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return newConsole(file, file, ui.Terminal(file))
}

func TestNotesWaitForTheLiveViewToEnd(t *testing.T) {
	c := fileConsole(t)
	expect := func(want string) {
		t.Helper()
		if got := fixture.Read(t, c.err.Name()); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	c.notef("before")
	release := c.holdNotes()
	c.notef("during\x1b")
	expect("before\n")
	release()
	c.notef("after")
	expect("before\nduring?\nafter\n")
}
