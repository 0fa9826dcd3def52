//go:build !unix && !windows

package program

import "os/exec"

// A group is a process and all that it starts. This system has none.
type group struct{ kill func() }

func startGroup(*exec.Cmd) (group, error) { return group{}, ErrBrowser }
