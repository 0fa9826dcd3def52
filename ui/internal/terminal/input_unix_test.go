//go:build unix

package terminal

import (
	"os"
	"testing"
	"time"
)

func TestALostReplyNeverHoldsUpTheEnd(t *testing.T) {
	for name, c := range map[string]struct {
		key    string
		within time.Duration
	}{
		"ctrl+c ends the wait":        {"\x03", time.Hour},
		"other keys do not extend it": {"q", 200 * time.Millisecond},
	} {
		device, user, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		keyboard := Terminal{Device: device}.Keyboard(Traits{})
		keyboard.Expect(true)
		drained := make(chan struct{})
		go func() {
			defer close(drained)
			keyboard.Drain(c.within)
		}()
		deadline := time.After(time.Minute)
		for waiting := true; waiting; {
			select {
			case <-drained:
				waiting = false
			case <-deadline:
				t.Fatalf("%s: it is still waiting", name)
			case <-time.After(time.Millisecond):
				_, _ = user.WriteString(c.key)
			}
		}
		_ = user.Close()
		_ = device.Close()
	}
}
