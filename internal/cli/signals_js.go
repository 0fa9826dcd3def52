package cli

import (
	"os"
	"syscall"
)

// A browser sends no signals, and has no pipes.
var endSignals = []os.Signal{syscall.SIGTERM}

func ignoreClosedPipes() {}
