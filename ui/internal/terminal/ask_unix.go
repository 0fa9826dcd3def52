//go:build unix

package terminal

import (
	"regexp"
	"time"

	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

const patience = 250 * time.Millisecond

// ask writes a query to the terminal, and returns what comes back until it matches last or patience runs out.
func ask(query string, last *regexp.Regexp) string {
	tty, err := unix.Open("/dev/tty", unix.O_RDWR|unix.O_CLOEXEC, 0)
	if err != nil {
		return ""
	}
	defer unix.Close(tty)
	state, err := term.MakeRaw(uintptr(tty))
	if err != nil {
		return ""
	}
	defer term.Restore(uintptr(tty), state)
	if _, err := unix.Write(tty, []byte(query)); err != nil {
		return ""
	}
	var reply []byte
	for deadline := time.Now().Add(patience); !last.Match(reply) && time.Now().Before(deadline); {
		var readable unix.FdSet
		readable.Set(tty)
		wait := unix.NsecToTimeval(max(time.Until(deadline).Nanoseconds(), 0))
		if ready, _ := unix.Select(tty+1, &readable, nil, nil, &wait); ready < 1 {
			continue
		}
		var buffer [256]byte
		n, err := unix.Read(tty, buffer[:])
		if err != nil || n == 0 {
			break
		}
		reply = append(reply, buffer[:n]...)
	}
	return string(reply)
}
