//go:build unix

package endtoend

import (
	"image/color"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// These tests run the real binary as ordinary shells and terminals do.

// printing holds commands that draw or show progress without the live view. Each lasts long enough to show it.
var printing = []string{
	"study europe -a acs,as --trials 2 --time 200ms --threads 1",
	"solve europe --time 400ms -g -s",
}

// eitherWay holds commands that show a screen where they can, and otherwise print their result.
var eitherWay = []string{
	"compare europe -a acs,as --tours 100",
	"sweep europe --vary q0=0.5,0.9 --trials 2 --tours 50",
	"tune europe --runs 40 --trials 2 --tours 50",
}

func TestAJobInTheBackgroundEndsAndLeavesThePromptAlone(t *testing.T) {
	t.Parallel()
	for _, command := range slices.Concat(printing, eitherWay) {
		u := launch(t, color.Black, "set -m; antscope "+command+" & wait $!; echo ended with $?.")
		if code := u.do("", `ended with (\d+)`)[1]; code != "0" {
			t.Fatalf("%s: the job ended with %s", command, code)
		}
		u.Wait()
		if strings.Contains(u.Output(), "\x1b[K") || strings.Contains(u.Output(), "\x1b[6n") {
			t.Errorf("%s erased a line, or asked the terminal: %q", command, u.Output())
		}
	}
}

func TestADumbTerminalGetsNoEscapeCodes(t *testing.T) {
	t.Parallel()
	for _, command := range slices.Concat(printing, eitherWay, []string{"list", "--help"}) {
		u := launch(t, color.Black, "TERM=dumb CLICOLOR_FORCE=1 exec antscope "+command)
		if code := u.Wait(); code != 0 || strings.Contains(u.Output(), "\x1b") {
			t.Errorf("%s: exit code %d, %q", command, code, u.Output())
		}
	}
}

func TestColourGoesToEveryTerminalThatHasIt(t *testing.T) {
	t.Parallel()
	colour := regexp.MustCompile(`\x1b\[(\d+;)*[39]\d(;\d+)*m`)
	for environment, want := range map[string]bool{
		"TERM=screen": true, "TERM=tmux": true, "TERM=foot": true, "TERM=rxvt-unicode": true, "TERM=putty": true, "TERM=st": true,
		"CI=1": true, "TERM=vt100": false, "TERM=putty-m": false, "TERM=foot NO_COLOR=1": false, "TERM=screen CLICOLOR=0": false,
	} {
		u := launch(t, color.Black, "COLORTERM= "+environment+" exec antscope solve europe --iterations 1 -g")
		u.exits(0)
		if colour.MatchString(u.Output()) != want {
			t.Errorf("%s: colour should be %v in %q", environment, want, u.Output())
		}
	}
}

func TestCtrlZSuspendsOnlyAJob(t *testing.T) {
	t.Parallel()
	for _, command := range []string{"exec antscope", "antscope; exit"} {
		u := launch(t, color.Black, command)
		u.do("", `iteration [1-9]`)
		u.do("\x1a", "no shell")
		u.do("\x03", "repeat")
		u.exits(0)
	}
	u := launch(t, color.Black, "set -m; antscope; echo in the shell; read line; fg")
	u.do("", `iteration [1-9]`)
	u.do("\x1a", "in the shell")
	u.do("\n", `\? help`)
	u.do("\x03", "repeat")
	u.exits(0)
}

func TestATerminalOfNoSizeIsGivenOne(t *testing.T) {
	t.Parallel()
	const sizeless = "stty rows 0 cols 0; unset COLUMNS LINES; "
	for command, width := range map[string]string{
		"antscope --paused": "78", "COLUMNS=100 LINES=30 antscope --paused": "98", "antscope solve europe --iterations 1 -g": "78",
	} {
		u := launch(t, color.Black, sizeless+strings.Replace(command, "antscope", "exec antscope", 1))
		u.do("", `(?m)^╰.{`+width+`}╯ *$`)
		if strings.Contains(command, "--paused") {
			u.do("\x03", "")
		}
		u.exits(0)
	}
}
