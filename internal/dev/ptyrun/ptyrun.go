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

// Terminal is an emulated terminal with a program running on it.
type Terminal struct {
	cmd     *exec.Cmd
	master  *os.File
	drained chan struct{}

	mutex  sync.Mutex
	screen *Screen
	output strings.Builder
}

// Start runs a command on a terminal with a background colour. With none, the terminal answers no question.
// With images, it says that it has Kitty's.
func Start(cmd *exec.Cmd, columns, rows int, background color.Color, images bool) (*Terminal, error) {
	cmd.Env = append(cmd.Environ(), "TERM=xterm-256color", "COLORTERM=truecolor", "NO_COLOR=", "CI=", "COLORFGBG=", "TMUX=", "STY=", "ZELLIJ=")
	master, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: uint16(columns), Rows: uint16(rows)})
	if err != nil {
		return nil, err
	}
	t := &Terminal{cmd: cmd, master: master, drained: make(chan struct{}), screen: NewScreen(columns, rows)}
	t.screen.AnswerStatus()
	if images {
		t.screen.Offer()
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
		defer close(t.drained)
		_, _ = io.Copy(t, master) // It ends with an error when the program does.
	}()
	return t, nil
}

// Write takes the program's output.
func (t *Terminal) Write(p []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.output.Write(p)
	return t.screen.Emulator.Write(p)
}

// Type sends keys.
func (t *Terminal) Type(keys string) error {
	_, err := t.master.WriteString(keys)
	return err
}

// HangUp closes the terminal, as closing its window does.
func (t *Terminal) HangUp() { _ = t.master.Close() }

// Look calls see with the screen, which holds still meanwhile.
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

// Await waits until the screen matches a pattern, and returns the match and its groups.
func (t *Terminal) Await(pattern string) ([]string, error) {
	expression := regexp.MustCompile(pattern)
	text := ""
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		t.Look(func(screen *Screen) { text = screen.String() })
		if match := expression.FindStringSubmatch(text); match != nil {
			return match, nil
		}
	}
	return nil, fmt.Errorf("%q never appeared on this screen:\n%s", pattern, text)
}

// Wait waits for the program to end, and returns its exit code.
func (t *Terminal) Wait() int {
	_ = t.cmd.Wait() // The exit code says it all.
	<-t.drained
	_ = t.master.Close()
	if answers, ok := t.screen.InputPipe().(io.Closer); ok {
		_ = answers.Close()
	}
	return t.cmd.ProcessState.ExitCode()
}
