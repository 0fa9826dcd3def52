package program

import (
	"errors"
	"runtime"
)

const onWindows = runtime.GOOS == "windows"

// ErrBrowser is the error for anything that needs another program, where antscope runs in a page.
var ErrBrowser = errors.New("a browser cannot start your program or listen to it; " +
	"install antscope as a terminal program, and give the same command there")

// Supported returns nil where programs can be started and listened to, and otherwise [ErrBrowser].
func Supported() error {
	if runtime.GOOS == "js" {
		return ErrBrowser
	}
	return nil
}

// Python returns the usual command for Python 3 on this system.
func Python() string {
	if onWindows {
		return "py"
	}
	return "python3"
}
