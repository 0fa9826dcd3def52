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

const probeTimeout = 250 * time.Millisecond

// OpenDevice returns the process's controlling terminal, or nil. Reading it blocks, as reading standard input does.
func OpenDevice() *os.File {
	fd, err := unix.Open("/dev/tty", unix.O_RDWR|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	return os.NewFile(uintptr(fd), "/dev/tty")
}

// readable waits for up to some time for something to read.
func readable(device *os.File, within time.Duration) bool {
	deadline := time.Now().Add(within)
	fd := int(device.Fd())
	for {
		var set unix.FdSet
		set.Set(fd)
		wait := unix.NsecToTimeval(max(time.Until(deadline).Nanoseconds(), 0))
		ready, err := unix.Select(fd+1, &set, nil, nil, &wait)
		if !errors.Is(err, unix.EINTR) {
			return ready > 0
		}
	}
}

// ask writes a query to the terminal, and returns what comes back until it matches last or the time is up.
// A job in the background asks nothing, as it would be stopped.
func (t Terminal) ask(query string, last *regexp.Regexp) string {
	if t.Device == nil || tty.InBackground(t.Device) {
		return ""
	}
	state, err := term.MakeRaw(t.Device.Fd())
	if err != nil {
		return ""
	}
	defer term.Restore(t.Device.Fd(), state)
	if _, err := t.Device.WriteString(query); err != nil {
		return ""
	}
	return string(readUntil(t.Device, nil, probeTimeout, last.Match))
}

// CellSize returns the pixels of a cell as the system has them, which may be none.
func CellSize(device *os.File) image.Point {
	size, err := unix.IoctlGetWinsize(int(device.Fd()), unix.TIOCGWINSZ)
	if err != nil || size.Col == 0 || size.Row == 0 {
		return image.Point{}
	}
	return image.Pt(int(size.Xpixel/size.Col), int(size.Ypixel/size.Row))
}
