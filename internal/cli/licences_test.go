package cli

import (
	"strings"
	"testing"
)

func TestTheLicencesCoverCodeFontsAndData(t *testing.T) {
	o := antscope(t, "licences")
	for _, want := range []string{
		"\nantscope\n", "The Go runtime", "SIL OPEN FONT LICENSE", "Reserved Font Name Liberation", "Natural Earth", "Michael Bostock", "tz database",
		"github.com/ajstarks/svgo v", "github.com/spf13/cobra v",
		"github.com/inconshreveable/mousetrap v", // It is linked only on Windows.
	} {
		if !strings.Contains(o.out, want) {
			t.Errorf("there is no %q", want)
		}
	}
	if strings.Contains(o.out, "go.uber.org/goleak") {
		t.Error("a module is listed that only tests use")
	}
}
