package tty

import (
	"os"

	"golang.org/x/sys/windows"
)

// escapeModes make a console obey escape sequences. The classic console starts without the second.
const escapeModes = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING

// EnableEscapes makes a console obey escape sequences, and returns a function that restores it.
// It does nothing to any other file.
func EnableEscapes(f *os.File) (restore func()) {
	console := windows.Handle(f.Fd())
	var mode uint32
	if err := windows.GetConsoleMode(console, &mode); err != nil {
		return func() {}
	}
	_ = windows.SetConsoleMode(console, mode|escapeModes) // A console that refuses is given plain text.
	return func() { _ = windows.SetConsoleMode(console, mode) }
}

func obeysEscapes(f *os.File) bool {
	var mode uint32
	err := windows.GetConsoleMode(windows.Handle(f.Fd()), &mode)
	return err == nil && mode&escapeModes == escapeModes
}
