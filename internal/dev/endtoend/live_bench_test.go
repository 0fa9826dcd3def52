//go:build unix

package endtoend

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/creack/pty"
)

// A viewer is a terminal of 160×45 that takes everything at once, so that only antscope's own work is measured.
type viewer struct {
	*testing.B
	cmd    *exec.Cmd
	master *os.File
	began  time.Time

	mutex  sync.Mutex
	frames int
	seen   []byte // Since the last key.
}

func view(b *testing.B, arguments string) *viewer {
	v := &viewer{B: b, cmd: exec.CommandContext(b.Context(), "antscope", strings.Fields(arguments)...), began: time.Now()}
	v.cmd.Env = append(os.Environ(), "TERM=xterm-256color", "COLORTERM=truecolor", "CI=", "TMUX=")
	var err error
	if v.master, err = pty.StartWithSize(v.cmd, &pty.Winsize{Cols: 160, Rows: 45, X: 1600, Y: 900}); err != nil {
		b.Fatal(err)
	}
	go func() {
		buffer := make([]byte, 1<<16)
		for n, err := v.master.Read(buffer); err == nil; n, err = v.master.Read(buffer) {
			v.take(buffer[:n])
		}
	}()
	return v
}

func (v *viewer) take(data []byte) {
	v.mutex.Lock()
	defer v.mutex.Unlock()
	from := max(len(v.seen)-3, 0) // A question may have been split.
	v.seen = append(v.seen, data...)
	v.frames += bytes.Count(data, []byte(ansi.CursorHomePosition)) + bytes.Count(data, []byte(ansi.SetModeSynchronizedOutput))
	for question, answer := range map[string]string{"\x1b[5n": "\x1b[0n", "\x1b[6n": "\x1b[1;2R"} {
		if bytes.Contains(v.seen[from:], []byte(question)) {
			_, _ = v.master.WriteString(answer) // The program may have ended.
		}
	}
}

// press types keys, and returns how long it took for a pattern to be written, and the match.
func (v *viewer) press(keys, pattern string) (time.Duration, [][]byte) {
	expression := regexp.MustCompile(pattern)
	v.mutex.Lock()
	v.seen = slices.Clone(v.seen[max(len(v.seen)-3, 0):])
	v.mutex.Unlock()
	began := time.Now()
	for _, err := v.master.WriteString(keys); err == nil && time.Since(began) < time.Minute; time.Sleep(time.Millisecond) {
		v.mutex.Lock()
		match := expression.FindSubmatch(v.seen)
		v.mutex.Unlock()
		if match != nil {
			return time.Since(began), match
		}
	}
	v.Fatalf("%q was never written", pattern)
	return 0, nil
}

// quit returns the iterations a second, and the share of a core that was used.
func (v *viewer) quit() (pace, core float64) {
	elapsed := time.Since(v.began).Seconds()
	_, match := v.press("q", `--iterations (\d+)\r`)
	iterations, _ := strconv.Atoi(string(match[1]))
	_ = errors.Join(v.cmd.Wait(), v.master.Close()) // The figures have been read.
	return float64(iterations) / elapsed, (v.cmd.ProcessState.UserTime() + v.cmd.ProcessState.SystemTime()).Seconds() / elapsed
}

const viewFor = 5 * time.Second

// BenchmarkLiveView watches the real program for some seconds, then times eight keys.
func BenchmarkLiveView(b *testing.B) {
	for name, source := range map[string]string{"100 cities": "random:100", "85900 cities": "random:85900"} {
		for _, graphics := range []string{"cells", "sixel", "kitty"} {
			b.Run(name+"/"+graphics, func(b *testing.B) {
				v := view(b, source+" --seed 1 --graphics "+graphics)
				slowest := time.Duration(0)
				time.Sleep(viewFor)
				v.mutex.Lock()
				b.ReportMetric(float64(v.frames)/viewFor.Seconds(), "frames/s")
				v.mutex.Unlock()
				for range 4 {
					opening, _ := v.press("?", "resume")
					time.Sleep(170 * time.Millisecond)
					closing, _ := v.press("?", "Convergence|solver")
					time.Sleep(170 * time.Millisecond)
					slowest = max(slowest, opening, closing)
				}
				_, core := v.quit()
				b.ReportMetric(core, "cores")
				b.ReportMetric(slowest.Seconds()*1000, "ms/slowest-key")
			})
		}
	}
}

// BenchmarkFullSpeed gives the live view's iterations as a share of those of solve, in the same time.
func BenchmarkFullSpeed(b *testing.B) {
	for _, graphics := range []string{"cells", "sixel", "kitty"} {
		b.Run(graphics, func(b *testing.B) {
			var alone struct{ Iterations, Seconds float64 }
			output, err := exec.Command("antscope", "solve", "random:100", "-a", "acs", "--seed", "1", "--time", viewFor.String(), "--json").Output()
			if err = cmp.Or(err, json.Unmarshal(output, &alone)); err != nil {
				b.Fatal(err)
			}
			v := view(b, "random:100 --seed 1 --pace unlimited --graphics "+graphics)
			time.Sleep(viewFor)
			pace, _ := v.quit()
			b.ReportMetric(100*pace/(alone.Iterations/alone.Seconds), "%-of-solve")
		})
	}
}
