//go:build unix

package endtoend

import (
	"errors"
	"image/color"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// These tests drive the real binary through a pseudo-terminal.

func TestThePrintedCommandRepeatsATunedRun(t *testing.T) {
	t.Parallel()
	u := launch(t, color.Black, "exec antscope random:150 -a haacs --warmup 5 --pace 200 --trace live.csv")
	u.do("", `iteration \d\d+ +best \d`)
	u.do("ee", `exploitation +0.8 `)
	u.do("RAB", `distance weight +2.5 `)
	u.do("x", "Pheromone wiped")
	u.do("\r", "0 to 50")
	u.do("3.25\r", `distance weight +3.25 `)
	u.do("++++", `iteration \d\d\d\d+ `)
	u.do("q", "repeat")
	live := u.exits(0)
	command := field(t, live, "repeat")
	for _, want := range []string{":q0=0.8 ", ":local-decay=", ":evaporation=0.15 ", ":wipe ", ":distance-weight=3.25 "} {
		if !strings.Contains(command, want) {
			t.Errorf("%q lacks %q", command, want)
		}
	}
	again := output(t, u.folder, "", "sh", "-c", command+" --trace again.csv && cmp live.csv again.csv")
	if field(t, again, "best") != field(t, live, "best") {
		t.Errorf("live:\n%s\nrepeat:\n%s", live, again)
	}
}

func TestTheBackgroundIsDetectedAndSilenceIsSurvived(t *testing.T) {
	t.Parallel()
	const onDark, onLight = "38;2;79;214;247", "38;2;0;87;194"
	for background, want := range map[color.Color]string{color.Black: onDark, color.White: onLight, nil: onDark} {
		u := launch(t, background, "exec antscope")
		u.do("", `europe.*iteration [1-9]`)
		u.untilWritten(want) // The colour of the best tour.
		u.do("\x03", "repeat")
		u.exits(0)
	}
}

func TestVersionAsksTheTerminalNothing(t *testing.T) {
	t.Parallel()
	u := launch(t, nil, "exec antscope --version")
	if output := u.exits(0); !strings.HasPrefix(output, "antscope ") || strings.Contains(output, "\x1b") {
		t.Errorf("printed %q", output)
	}
}

func TestASignalEndsTheLiveViewWithTheBestTour(t *testing.T) {
	t.Parallel()
	u := launch(t, color.Black, "exec antscope --no-mouse")
	u.do("", `iteration [1-9]`)
	if err := u.process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	if field(t, u.exits(130), "best") == "" || strings.Contains(u.Output(), "[?1002h") {
		t.Error("no result, or the mouse was taken despite --no-mouse")
	}
}

func TestAClosedTerminalStillWritesTheFiles(t *testing.T) {
	t.Parallel()
	for command, ready := range map[string]string{
		"":                       `iteration [1-9]`,
		"solve europe --time 1h": `iteration \d+ +best`,
	} {
		u := launch(t, color.Black, "exec antscope "+command+" -o best.tour --record best.run")
		u.do("", ready)
		u.HangUp()
		u.Wait()
		output(t, u.folder, "", "antscope", "replay", "best.run", "--json")
		output(t, u.folder, "", "antscope", "score", "europe", "best.tour")
	}
}

// This runs alone. A process that another test starts would hold the pipe open for a moment.
func TestAClosedPipeEndsQuietly(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err := errors.Join(err, reader.Close()); err != nil {
		t.Fatal(err)
	}
	defer writer.Close()
	var complaints strings.Builder
	tour := filepath.Join(t.TempDir(), "best.tour")
	for _, stderr := range []io.Writer{&complaints, writer} {
		cmd := exec.Command("antscope", "solve", "circle:9", "--iterations", "3", "-o", tour)
		cmd.Stdout = writer
		cmd.Stderr = stderr
		if stderr == writer {
			cmd.Args = append(cmd.Args, "-v")
		}
		if err := errors.Join(cmd.Run(), os.Remove(tour)); err != nil || complaints.Len() > 0 {
			t.Errorf("%v: %s", err, &complaints)
		}
	}
}

func TestCtrlCInSolveGivesTheBestTourSoFar(t *testing.T) {
	t.Parallel()
	u := launch(t, nil, "exec antscope solve circle:30 --time 1h --json")
	u.do("", `iteration \d+ +best`)
	u.do("\x03", "stopped_by")
	output := u.exits(130)
	if !strings.Contains(output, `"stopped_by":"interrupt"`) || !strings.Contains(output, `"tour":[1,`) {
		t.Errorf("printed %s", output)
	}
}

func TestTheLiveViewTakesKeysWhenTheInstanceIsPipedIn(t *testing.T) {
	t.Parallel()
	u := launch(t, color.Black, `printf 'NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\n' | antscope -`)
	u.do("", `best 12 `)
	u.do("q", "Save the run")
	u.do("y", "Write a file")
	u.do("\r", "antscope replay")
	u.exits(0)
}

func TestPixelsAreUsedOnlyWhereOfferedAndLeaveNothingBehind(t *testing.T) {
	t.Parallel()
	const image = "\x1b_Ga=T"
	for _, c := range []struct {
		command       string
		offered, want bool
	}{
		{"exec antscope", true, true},
		{"exec antscope", false, false},
		{"TMUX=x exec antscope", true, false},
		{"exec antscope --graphics cells", true, false},
	} {
		u := launchOn(t, color.Black, c.offered, c.command)
		u.do("", `iteration ([3-9]|\d\d)`)
		if c.want {
			u.untilWritten(image)
		}
		u.do("?", "Keys")
		u.escape("Keys")
		u.do("q", "repeat")
		after := u.exits(0)
		if used := strings.Contains(u.Output(), image); used != c.want {
			t.Errorf("%+v: images were used: %v", c, used)
		}
		if strings.Contains(after, "^[") || strings.Contains(after, "--at") {
			t.Errorf("%+v: a reply was taken for keys: %q", c, after)
		}
	}
}

func TestAPausedScreenSendsNothing(t *testing.T) {
	t.Parallel()
	const twentyFrames = 700 * time.Millisecond
	for _, images := range []bool{false, true} {
		u := launchOn(t, color.Black, images, "exec antscope circle:20")
		u.do("", `iteration ([2-9]|\d\d)`)
		u.do(" ", "paused")
		// New edges fade first.
		u.until("the screen stopped drawing", func() bool { return u.Silence() > twentyFrames })
		u.do("q", "repeat")
		u.exits(0)
	}
}
