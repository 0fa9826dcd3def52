//go:build !windows

package program

import "os"

// openShared opens a file for reading. Another program may still write, replace or delete it.
func openShared(path string) (*os.File, error) { return os.Open(path) }
