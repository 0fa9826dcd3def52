package yield

import "runtime"

// Now lets input and other goroutines have their turn, if they have waited long.
func Now() { runtime.Gosched() }
