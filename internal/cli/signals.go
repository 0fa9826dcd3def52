//go:build !js

package cli

import (
	"os"
	"os/signal"
	"syscall"
)

// endSignals are those, besides ctrl+c, that ask the program to end.
var endSignals = []os.Signal{syscall.SIGTERM, syscall.SIGHUP}

// ignoreClosedPipes keeps a reader that leaves early from stopping files being written.
func ignoreClosedPipes() { signal.Ignore(syscall.SIGPIPE) }
