//go:build unix

package tty

import (
	"os"

	"golang.org/x/sys/unix"
)

// InBackground reports whether another job has the terminal, as after `antscope … &`.
// Reading from it, or changing its modes, would then stop the program.
func InBackground(terminal *os.File) bool {
	owner, err := unix.IoctlGetInt(int(terminal.Fd()), unix.TIOCGPGRP)
	return err == nil && owner != processGroup()
}

// CanSuspend reports whether a shell has made the program a job, which it could stop and resume.
// Otherwise, as under `tmux new antscope` or `ssh -t`, it is in the process group of the session's leader,
// which cannot be stopped.
func CanSuspend() bool {
	session, err := unix.Getsid(0)
	return err == nil && session != processGroup()
}

func processGroup() int {
	id, _ := unix.Getpgid(0) // It fails only for other processes.
	return id
}
