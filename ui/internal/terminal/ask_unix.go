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

	"github.com/antscope/antscope/internal/base/tty"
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
func readable(device *os.File, within time.Duration) bool {
	for deadline := time.Now().Add(within); ; {
		var set unix.FdSet
		set.Set(int(device.Fd()))
		wait := unix.NsecToTimeval(max(time.Until(deadline).Nanoseconds(), 0))
		if ready, err := unix.Select(int(device.Fd())+1, &set, nil, nil, &wait); !errors.Is(err, unix.EINTR) {
			return ready > 0
		}
	}
}

// ask writes a query to the terminal, and returns what comes back until it matches last or patience runs out.
// A job in the background asks nothing, as it would be stopped.
func ask(query string, last *regexp.Regexp) string {
	device := open()
	if device == nil {
		return ""
	}
	defer device.Close()
	if tty.InBackground(device) {
		return ""
	}
	state, err := term.MakeRaw(device.Fd())
	if err != nil {
		return ""
	}
	defer term.Restore(device.Fd(), state)
	_, err = device.WriteString(query)
	var reply []byte
	deadline := time.Now().Add(patience)
	for err == nil && !last.Match(reply) && readable(device, time.Until(deadline)) && time.Now().Before(deadline) {
		var buffer [256]byte
		var n int
		n, err = device.Read(buffer[:])
		reply = append(reply, buffer[:n]...)
	}
	return string(reply)
}

// Keyboard returns the input of the terminal that was probed, or nil where it cannot be asked anything.
func (t Traits) Keyboard() *Input {
	device := open()
	if device == nil {
		return nil
	}
	in := &Input{File: device, Replies: make(chan string, 16), unfinished: []byte(t.unfinished)}
	in.Expect(t.overdue)
	in.heard.Store(!t.overdue)
	return in
}

// CellSize returns the pixels of a cell as the system has them, which may be none.
func CellSize(device *os.File) image.Point {
	size, err := unix.IoctlGetWinsize(int(device.Fd()), unix.TIOCGWINSZ)
	if err != nil || size.Col == 0 || size.Row == 0 {
		return image.Point{}
	}
	return image.Pt(int(size.Xpixel/size.Col), int(size.Ypixel/size.Row))
}
