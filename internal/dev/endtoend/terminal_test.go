//go:build unix

package endtoend

import (
	"errors"
	"image/color"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/dev/ptyrun"
)

// These tests drive the real binary through a pseudo-terminal.

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "antscope")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	defer fixture.RemovePupil()
	if output, err := exec.Command("go", "build", "-o", folder, "github.com/antscope/antscope").CombinedOutput(); err != nil {
		log.Panicf("%v\n%s", err, output)
	}
	if err := os.Setenv("PATH", folder+string(filepath.ListSeparator)+os.Getenv("PATH")); err != nil {
		log.Panic(err)
	}
	m.Run()
}

type user struct {
	*testing.T
	*ptyrun.Terminal
	process *os.Process
}

func launch(t *testing.T, background color.Color, command string) user {
	t.Helper()
	return launchOn(t, background, false, command)
}

func launchOn(t *testing.T, background color.Color, images bool, command string) user {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "sh", "-c", command)
	cmd.Dir = t.TempDir()
	terminal, err := ptyrun.Start(cmd, 100, 30, background, images)
	if err != nil {
		t.Fatal(err)
	}
	return user{t, terminal, cmd.Process}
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

// exits waits for the end, checks that the terminal is as it was, and returns what was printed after the live view.
func (u user) exits(code int) string {
	u.Helper()
	if got := u.Wait(); got != code {
		u.Errorf("exit code %d, want %d", got, code)
	}
	output := u.Output()
	u.Look(func(screen *ptyrun.Screen) {
		if screen.IsAltScreen() || screen.Stored() > 0 || screen.CursorHidden() || strings.LastIndex(output, "[?1002h") > strings.LastIndex(output, "[?1002l") {
			u.Error("the terminal was not restored")
		}
	})
	return strings.ReplaceAll(output[max(strings.LastIndex(output, "[?1049l"), 0):], "\r", "")
}

func field(t *testing.T, text, name string) string {
	t.Helper()
	match := regexp.MustCompile(`(?m)^` + name + ` +(.*)$`).FindStringSubmatch(text)
	if match == nil {
		t.Fatalf("no %s in:\n%s", name, text)
	}
	return match[1]
}

func TestThePrintedCommandRepeatsATunedRun(t *testing.T) {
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
	trace, _ := filepath.Glob(filepath.Join(filepath.Dir(t.TempDir()), "*", "live.csv"))
	repeat := exec.Command("sh", "-c", command+" --trace again.csv && cmp live.csv again.csv")
	repeat.Dir = filepath.Dir(trace[0])
	output, err := repeat.CombinedOutput()
	if err != nil || field(t, string(output), "best") != field(t, live, "best") {
		t.Errorf("%v\nlive:\n%s\nrepeat:\n%s", err, live, output)
	}
}

func TestTheBackgroundIsDetectedAndSilenceIsSurvived(t *testing.T) {
	const onDark, onLight = "38;2;79;214;247", "38;2;0;87;194"
	for background, want := range map[color.Color]string{color.Black: onDark, color.White: onLight, nil: onDark} {
		u := launch(t, background, "exec antscope")
		u.do("", `europe.*iteration [1-9]`)
		u.do("\x03", "repeat")
		u.exits(0)
		if !strings.Contains(u.Output(), want) {
			t.Errorf("on %v, the best tour is not drawn in %s", background, want)
		}
	}
}

func TestVersionAsksTheTerminalNothing(t *testing.T) {
	u := launch(t, nil, "exec antscope --version")
	if output := u.exits(0); !strings.HasPrefix(output, "antscope ") || strings.Contains(output, "\x1b") {
		t.Errorf("printed %q", output)
	}
}

func TestASignalEndsTheLiveViewWithTheBestTour(t *testing.T) {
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
	for command, ready := range map[string]string{"": `iteration [1-9]`, "solve europe --time 1h": `iteration \d+ +best`} {
		folder := t.TempDir()
		u := launch(t, color.Black, "cd "+folder+" && exec antscope "+command+" -o best.tour --record best.run")
		u.do("", ready)
		u.HangUp()
		u.Wait()
		if output, err := exec.Command("antscope", "replay", filepath.Join(folder, "best.run"), "--json").CombinedOutput(); err != nil {
			t.Errorf("%q: %v: %s", command, err, output)
		}
		if _, err := os.Stat(filepath.Join(folder, "best.tour")); err != nil {
			t.Error(err)
		}
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err = errors.Join(err, reader.Close()); err != nil {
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
	u := launch(t, nil, "exec antscope solve circle:30 --time 1h --json")
	u.do("", `iteration \d+ +best`)
	u.do("\x03", "stopped_by")
	if output := u.exits(130); !strings.Contains(output, `"stopped_by":"interrupt"`) || !strings.Contains(output, `"tour":[1,`) {
		t.Errorf("printed %s", output)
	}
}

func TestTheLiveViewTakesKeysWhenTheInstanceIsPipedIn(t *testing.T) {
	u := launch(t, color.Black, `printf 'NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\n' | antscope -`)
	u.do("", `best 12 `)
	u.do("q", "Save the run")
	u.do("y", "Write a file")
	u.do("\r", "antscope replay")
	u.exits(0)
}

func TestPixelsAreUsedOnlyWhereOfferedAndLeaveNothingBehind(t *testing.T) {
	const image = "\x1b_Ga=T"
	for command, offered := range map[string]bool{"exec antscope --seed 1": true, "exec antscope --seed 2": false, "TMUX=x exec antscope": true, "exec antscope --graphics cells": true} {
		u := launchOn(t, color.Black, offered, command)
		u.do("", `iteration [3-9]`)
		u.do("?", "Keys")
		u.do("\x1b", "Parameters ─")
		u.do("q", "repeat")
		after := u.exits(0)
		if used := strings.Contains(u.Output(), image); used != (command == "exec antscope --seed 1") || strings.Contains(after, "^[") || strings.Contains(after, "--at") {
			t.Errorf("%s: images %v; a reply may have been taken for keys: %q", command, used, after)
		}
	}
}

func TestAPausedScreenSendsNothing(t *testing.T) {
	for _, images := range []bool{false, true} {
		u := launchOn(t, color.Black, images, "exec antscope circle:20")
		u.do("", `iteration [2-9]`)
		u.do(" ", "paused")
		// New edges fade first. After that, a screen that kept drawing would never give two equal counts.
		quiet := false
		for try := 0; try < 40 && !quiet; try++ {
			sent := len(u.Output())
			time.Sleep(700 * time.Millisecond)
			quiet = len(u.Output()) == sent
		}
		u.do("q", "repeat")
		if !quiet {
			t.Errorf("with images %v, it goes on drawing", images)
		}
		u.exits(0)
	}
}
