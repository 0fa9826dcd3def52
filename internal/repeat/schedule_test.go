package repeat

import (
	"strings"
	"testing"

	"github.com/antscope/antscope/solver"
)

func TestAChangeIsWrittenAsItIsRead(t *testing.T) {
	for text, want := range map[string]solver.Command{
		"0:q0=0.7":              {At: 0, Name: "q0", Value: "0.7"},
		"500:wipe":              {At: 500, Name: solver.Wipe},
		"100..500:q0=0.5..0.95": {At: 100, Until: 500, Name: "q0", Value: "0.5..0.95"},
	} {
		if got, err := ParseCommand(text); err != nil || got != want {
			t.Errorf("%s is read as %+v, with the error %v", text, got, err)
		}
		if got := FormatCommand(want); got != text {
			t.Errorf("%s is written as %s", text, got)
		}
	}
}

func TestABadChangeGetsAnExampleOfItsKind(t *testing.T) {
	for example, texts := range map[string][]string{
		"240:q0=0.7": {"", "q0=0.7", "-1:q0=0.7", "5:q0", "5:wipe=1", "x:wipe"},
		"100..500":   {"5..5:q0=0..1", "5..:q0=0..1", "5..9:q0=1", "5:q0=0..1", "5..9:wipe"},
	} {
		for _, text := range texts {
			if _, err := ParseCommand(text); err == nil || !strings.Contains(err.Error(), example) {
				t.Errorf("%q gives the error %v", text, err)
			}
		}
	}
}
