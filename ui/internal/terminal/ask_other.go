//go:build !unix

package terminal

import (
	"image"
	"os"
	"regexp"
	"time"
)

// ask gets no answer here: the console cannot be read with a time limit.
func ask(string, *regexp.Regexp) string { return "" }

func readable(*os.File, time.Duration) bool { return false }

// Keyboard returns nil, as the terminal cannot be asked anything here.
func (Traits) Keyboard() *Input { return nil }

// CellSize returns no size, as the system has none.
func CellSize(*os.File) image.Point { return image.Point{} }
