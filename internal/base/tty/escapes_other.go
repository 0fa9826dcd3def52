//go:build !windows

package tty

import "os"

// EnableEscapes does nothing, as only the consoles of Windows must be told to obey escape sequences.
func EnableEscapes(*os.File) (restore func()) { return func() {} }

func obeysEscapes(*os.File) bool { return true }
