//go:build unix

package endtoend

import (
	"image/color"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/dev/ptyrun"
)

// A user types on a terminal and reads its screen.
type user struct {
	*testing.T
	*ptyrun.Terminal
	process *os.Process
	folder  string // Where the command was started.
}

// launch starts a shell command in an empty folder, on a terminal without images.
// With no background colour, the terminal answers no question.
func launch(t *testing.T, background color.Color, command string) user {
	t.Helper()
	return launchOn(t, background, false, command)
}

func launchOn(t *testing.T, background color.Color, images bool, command string) user {
	t.Helper()
	dependOnSources()
	cmd := exec.CommandContext(t.Context(), "sh", "-c", command)
	cmd.Dir = t.TempDir()
	terminal, err := ptyrun.Start(cmd, 100, 30, background, images)
	if err != nil {
		t.Fatal(err)
	}
	return user{T: t, Terminal: terminal, process: cmd.Process, folder: cmd.Dir}
}

// do types some keys, and waits for the screen to match a pattern.
func (u user) do(keys, pattern string) []string {
	u.Helper()
	if err := u.Type(keys); err != nil {
		u.Fatal(err)
	}
	match, err := u.Await(pattern)
	if err != nil {
		u.Fatal(err)
	}
	return match
}

// until waits for a condition that the text on the screen does not show.
func (u user) until(description string, holds func() bool) {
	u.Helper()
	deadline := time.Now().Add(ptyrun.Deadline)
	for !holds() {
		if time.Now().After(deadline) {
			u.Fatalf("it never happened that %s", description)
		}
		time.Sleep(10 * time.Millisecond)
	}
}

// escape presses esc, and waits for a text to leave the screen. A key that came sooner would be read as alt+key.
func (u user) escape(text string) {
	u.Helper()
	u.do("\x1b", "")
	u.until(strconv.Quote(text)+" left the screen", func() (gone bool) {
		u.Look(func(screen *ptyrun.Screen) { gone = !strings.Contains(screen.String(), text) })
		return gone
	})
}

// untilWritten waits for the program to write some bytes.
func (u user) untilWritten(sequence string) {
	u.Helper()
	u.until(strconv.Quote(sequence)+" was written", func() bool { return strings.Contains(u.Output(), sequence) })
}

// exits waits for the end, checks that the terminal is as it was, and returns what was printed after the live view.
func (u user) exits(code int) string {
	u.Helper()
	if got := u.Wait(); got != code {
		u.Errorf("exit code %d, want %d", got, code)
	}
	output := u.Output()
	mouseTaken := strings.LastIndex(output, ansi.SetModeMouseButtonEvent)
	mouseReleased := strings.LastIndex(output, ansi.ResetModeMouseButtonEvent)
	u.Look(func(screen *ptyrun.Screen) {
		if screen.IsAltScreen() || screen.Stored() > 0 || screen.CursorHidden() || mouseTaken > mouseReleased {
			u.Error("the terminal was not restored")
		}
	})
	endOfLiveView := max(strings.LastIndex(output, ansi.ResetModeAltScreenSaveCursor), 0)
	return strings.ReplaceAll(output[endOfLiveView:], "\r", "")
}

// output runs a command in a folder, with no terminal, and returns what it prints.
func output(t *testing.T, folder, input string, command ...string) string {
	t.Helper()
	dependOnSources()
	var complaints strings.Builder
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = folder
	cmd.Stdin = strings.NewReader(input)
	cmd.Stderr = &complaints
	printed, err := cmd.Output()
	if err != nil {
		t.Fatalf("%q: %v: %s%s", command, err, printed, &complaints)
	}
	return string(printed)
}

// field returns the value in a named line of a summary.
func field(t *testing.T, text, name string) string {
	t.Helper()
	match := regexp.MustCompile(`(?m)^` + name + ` +(.*)$`).FindStringSubmatch(text)
	if match == nil {
		t.Fatalf("no %s in:\n%s", name, text)
	}
	return match[1]
}
