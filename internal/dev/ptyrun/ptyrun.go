//go:build unix

package ptyrun

import (
	"fmt"
	"image/color"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/creack/pty"
)

// Deadline is the longest wait for anything. Only a failure takes that long, so it allows for a very busy machine.
const Deadline = 2 * time.Minute

// Terminal is an emulated terminal with a program running on it.
type Terminal struct {
	cmd     *exec.Cmd
	master  *os.File
	ended   chan struct{} // Closed when the program's output has ended.
	changed chan struct{} // Holds a value if there has been output since the last look at the screen.

	mutex      sync.Mutex
	screen     *Screen
	output     strings.Builder
	lastOutput time.Time
}

// Start runs a command on a terminal with a background colour. With none, the terminal answers no question.
// With images, it says that it has Kitty's.
func Start(cmd *exec.Cmd, columns, rows int, background color.Color, images bool) (*Terminal, error) {
	cmd.Env = append(cmd.Environ(),
		"TERM=xterm-256color", "COLORTERM=truecolor", "NO_COLOR=", "CI=", "COLORFGBG=", "TMUX=", "STY=", "ZELLIJ=")
	master, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: uint16(columns), Rows: uint16(rows)})
	if err != nil {
		return nil, err
	}
	t := &Terminal{
		cmd:        cmd,
		master:     master,
		ended:      make(chan struct{}),
		changed:    make(chan struct{}, 1),
		screen:     NewScreen(columns, rows),
		lastOutput: time.Now(),
	}
	t.screen.AnswerStatus()
	if images {
		t.screen.AnnounceImages()
	}
	answers := io.Discard
	if background != nil {
		t.screen.SetBackgroundColor(background)
		answers = master
	}
	go func() {
		_, _ = io.Copy(answers, t.screen)
		_, _ = io.Copy(io.Discard, t.screen)
	}()
	go func() {
		defer close(t.ended)
		_, _ = io.Copy(t, master) // It ends with an error when the program does.
	}()
	return t, nil
}

// Write takes the program's output.
func (t *Terminal) Write(p []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.output.Write(p)
	t.lastOutput = time.Now()
	select {
	case t.changed <- struct{}{}:
	default:
	}
	return t.screen.Emulator.Write(p)
}

// Type sends keys.
func (t *Terminal) Type(keys string) error {
	_, err := t.master.WriteString(keys)
	return err
}

// HangUp closes the terminal, as closing its window does.
func (t *Terminal) HangUp() { _ = t.master.Close() }

// Look calls see with the screen, which does not change during the call.
func (t *Terminal) Look(see func(*Screen)) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	see(t.screen)
}

// Output returns all that the program has written.
func (t *Terminal) Output() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.output.String()
}

// Silence returns how long the program has written nothing.
func (t *Terminal) Silence() time.Duration {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return time.Since(t.lastOutput)
}

// Await waits until the screen matches a pattern, and returns the match and its groups.
func (t *Terminal) Await(pattern string) ([]string, error) {
	expression := regexp.MustCompile(pattern)
	deadline := time.After(Deadline)
	failure := ""
	for {
		var text string
		t.Look(func(screen *Screen) { text = screen.String() })
		if match := expression.FindStringSubmatch(text); match != nil {
			return match, nil
		}
		if failure != "" {
			return nil, fmt.Errorf("%s before %q appeared on this screen:\n%s", failure, pattern, text)
		}
		select {
		case <-t.changed:
		case <-t.ended:
			failure = "the program ended"
		case <-deadline:
			failure = "the deadline passed"
		}
	}
}

// Wait waits for the program to end, and returns its exit code. At the deadline it kills the program, and returns −1.
func (t *Terminal) Wait() int {
	timeout := time.AfterFunc(Deadline, func() { _ = t.cmd.Process.Kill() })
	defer timeout.Stop()
	_ = t.cmd.Wait() // The exit code is returned below.
	<-t.ended
	_ = t.master.Close()
	if answers, ok := t.screen.InputPipe().(io.Closer); ok {
		_ = answers.Close()
	}
	return t.cmd.ProcessState.ExitCode()
}
