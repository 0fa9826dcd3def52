//go:build unix

package terminal

import (
	"errors"
	"image"
	"os"
	"regexp"
	"time"

	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

const patience = 250 * time.Millisecond

// open returns the controlling terminal, or nil. It blocks, as standard input does.
func open() *os.File {
	fd, err := unix.Open("/dev/tty", unix.O_RDWR|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	return os.NewFile(uintptr(fd), "/dev/tty")
}

// readable waits for up to some time for something to read.
func readable(tty *os.File, within time.Duration) bool {
	for deadline := time.Now().Add(within); ; {
		var set unix.FdSet
		set.Set(int(tty.Fd()))
		wait := unix.NsecToTimeval(max(time.Until(deadline).Nanoseconds(), 0))
		if ready, err := unix.Select(int(tty.Fd())+1, &set, nil, nil, &wait); !errors.Is(err, unix.EINTR) {
			return ready > 0
		}
	}
}

// ask writes a query to the terminal, and returns what comes back until it matches last or patience runs out.
func ask(query string, last *regexp.Regexp) string {
	tty := open()
	if tty == nil {
		return ""
	}
	defer tty.Close()
	state, err := term.MakeRaw(tty.Fd())
	if err != nil {
		return ""
	}
	defer term.Restore(tty.Fd(), state)
	_, err = tty.WriteString(query)
	var reply []byte
	for deadline := time.Now().Add(patience); err == nil && !last.Match(reply) && readable(tty, time.Until(deadline)) && time.Now().Before(deadline); {
		var buffer [256]byte
		var n int
		n, err = tty.Read(buffer[:])
		reply = append(reply, buffer[:n]...)
	}
	return string(reply)
}

// Keyboard returns the input of the terminal that was probed, or nil where it cannot be asked anything.
func (t Traits) Keyboard() *Input {
	tty := open()
	if tty == nil {
		return nil
	}
	in := &Input{File: tty, Replies: make(chan string, 16), unfinished: []byte(t.unfinished)}
	in.Expect(t.overdue)
	in.heard.Store(!t.overdue)
	return in
}

// CellSize returns the pixels of a cell as the system has them, which may be none.
func CellSize(tty *os.File) image.Point {
	size, err := unix.IoctlGetWinsize(int(tty.Fd()), unix.TIOCGWINSZ)
	if err != nil || size.Col == 0 || size.Row == 0 {
		return image.Point{}
	}
	return image.Pt(int(size.Xpixel/size.Col), int(size.Ypixel/size.Row))
}
