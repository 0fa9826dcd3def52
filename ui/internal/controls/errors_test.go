package controls

import (
	"testing"

	"github.com/antscope/antscope/internal/live"
)

func TestEveryRefusalHasAWayOut(t *testing.T) {
	unknown := (&live.RefusedError{Reason: -1}).Error()
	for reason := live.Reason(0); ; reason++ {
		err := &live.RefusedError{Reason: reason}
		if err.Error() == unknown {
			if int(reason) != len(waysOut) {
				t.Errorf("there are %d reasons, and %d ways out", reason, len(waysOut))
			}
			return
		}
		if waysOut[reason] == "" {
			t.Errorf("%q has no way out", err)
		}
	}
}
