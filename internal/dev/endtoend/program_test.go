//go:build unix

package endtoend

import (
	"image/color"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestWatchKeepsTheKeyboardAndStaysOpen(t *testing.T) {
	t.Parallel()
	u := launch(t, color.Black, `printf 'hello\r\n[1, 2, 3, 4, 5, 6]\r\n' | antscope watch circle:6`)
	u.do("", "The input has ended")
	u.do("5", `(?s)hello.*esc back`)
	u.do("q", "optimal")
	if code := u.Wait(); code != 0 || !strings.Contains(u.Output(), "antscope watch circle:6 -") {
		t.Errorf("exit code %d", code)
	}
}

func TestTheLiveViewOutlivesAProgramThatHangs(t *testing.T) {
	t.Parallel()
	pupil := "'" + fixture.Pupil(t) + " hang'"
	alone := launch(t, color.Black, "antscope europe --trace a.csv --program "+pupil+" && grep -c . a.csv")
	alone.do("", "iteration 2 ")
	alone.do("B", `4\.5`)
	alone.do(".w", "esc cancel")
	alone.do("\x03", `\n3\s`)
	if alone.Wait() != 0 {
		t.Error(alone.Output())
	}
}

func TestARaceOutlivesAProgramThatHangs(t *testing.T) {
	t.Parallel()
	pupil := "'" + fixture.Pupil(t) + " hang'"
	race := launch(t, color.Black, "antscope compare europe -a acs --program "+pupil)
	race.do("", "has not answered iteration 3")
	race.do("f", "must wait for your program")
	race.do("q", "repeat the runs")
	if race.Wait() != 0 {
		t.Error(race.Output())
	}
}

func TestACrashLeavesTheLiveViewWithItsErrors(t *testing.T) {
	t.Parallel()
	u := launch(t, color.Black, "antscope europe --program '"+fixture.Pupil(t)+" crash'")
	u.do("", "ZeroDivisionError")
	if code := u.Wait(); code != 1 || !strings.Contains(u.Output(), "exit code 3") {
		t.Errorf("exit code %d", code)
	}
}
