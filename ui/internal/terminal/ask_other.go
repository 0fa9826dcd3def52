//go:build !unix

package terminal

import (
	"image"
	"os"
	"regexp"
	"time"
)

// OpenDevice returns nil: the console cannot be read with a time limit, so it is asked nothing.
func OpenDevice() *os.File { return nil }

func (Terminal) ask(string, *regexp.Regexp) string { return "" }

func readable(*os.File, time.Duration) bool { return false }

// CellSize returns no size, as the system has none.
func CellSize(*os.File) image.Point { return image.Point{} }
