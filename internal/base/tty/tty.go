// Package tty says what a program may do with its terminal, without asking the terminal anything.
package tty

import (
	"os"
	"strconv"

	"github.com/charmbracelet/x/term"
)

// IsScreen reports whether a file is a terminal that can move its cursor. Call [EnableEscapes] first.
func IsScreen(f *os.File) bool {
	return term.IsTerminal(f.Fd()) && os.Getenv("TERM") != "dumb" && obeysEscapes(f)
}

// Size returns the columns and rows of a terminal.
func Size(f *os.File) (columns, rows int) {
	columns, rows, _ = term.GetSize(f.Fd()) // One that does not say gives 0.
	return Assumed(columns, rows)
}

// Assumed returns the size to use for one that a terminal reports. A serial line or
// a container may report 0. COLUMNS and LINES then count, and without them 80×24.
func Assumed(columns, rows int) (int, int) {
	return assumed(columns, "COLUMNS", 80), assumed(rows, "LINES", 24)
}

func assumed(reported int, variable string, usual int) int {
	const most = 1000
	if reported > 0 {
		return reported
	}
	if given, err := strconv.Atoi(os.Getenv(variable)); err == nil && given > 0 && given <= most {
		return given
	}
	return usual
}
