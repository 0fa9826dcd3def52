//go:build !unix

package tty

import "os"

// InBackground is false, as the system has no job control.
func InBackground(*os.File) bool { return false }

// CanSuspend is false, as the system has no job control.
func CanSuspend() bool { return false }
