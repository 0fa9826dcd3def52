//go:build unix

package endtoend

import (
	"image/color"
	"strings"
	"testing"
)

const unclearTable = `printf 'Oslo,59.91,10.75\nBergen,60.39,5.32\nHamar,tbd,11.07\nAlta,69.97,23.27\n' > towns.csv
	antscope towns.csv --seed 4`

func TestARefusedTableIsImportedOnScreen(t *testing.T) {
	t.Parallel()
	u := launch(t, color.Black, unclearTable)
	u.do("", "not read")
	u.do("a", "3 cities")
	u.do("\r", "seed 4")
	u.do("", `best \d`)
	u.do("q", "")
	if printed := u.exits(0); !strings.Contains(printed, "--lines 1:2,4:") {
		t.Error(printed)
	}
}

func TestCancellingTheImportGivesTheRefusal(t *testing.T) {
	t.Parallel()
	u := launch(t, color.Black, unclearTable)
	u.do("", "not read")
	u.do("q", "")
	if printed := u.exits(1); !strings.Contains(printed, `line 3: "tbd"`) {
		t.Error(printed)
	}
}
