package yield

import (
	"syscall/js"
	"time"
)

// turnLength is how long work goes on before the browser may deliver a key.
const turnLength = 6 * time.Millisecond

// There is one thread and no pre-emption, so these need no lock.
var (
	turnBegan time.Time
	waiting   []chan struct{} // The goroutines that wait for a turn, in order.
	requested bool            // Whether the next turn has been asked for.
	resting   bool

	// The browser delivers events only once every goroutine waits, so [runtime.Gosched] is not enough.
	// A message to ourselves comes back after those events, and without the delay of a timer.
	channel = js.Global().Get("MessageChannel").New()
	sender  = channel.Get("port2")
)

func init() {
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		beginTurn()
		return nil
	}))
}

// Now lets input and other goroutines have their turn, if they have waited long.
func Now() {
	if time.Since(turnBegan) < turnLength {
		return
	}
	turn := make(chan struct{})
	waiting = append(waiting, turn)
	requestTurn()
	<-turn
}

// Rest says whether calls of [Now] are to wait, as they do while a page is hidden.
func Rest(rest bool) {
	resting = rest
	requestTurn()
}

// requestTurn asks for one turn at a time, so that a key never waits behind the turns of many goroutines.
func requestTurn() {
	if requested || resting || len(waiting) == 0 {
		return
	}
	requested = true
	sender.Call("postMessage", nil)
}

func beginTurn() {
	requested = false
	turnBegan = time.Now()
	close(waiting[0])
	waiting = waiting[1:]
	requestTurn()
}
