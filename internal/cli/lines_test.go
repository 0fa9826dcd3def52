package cli

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/report"
)

const squareAmongNotes = "name;x;y\nA;0;0\nB;0;3\nclosed;for;now\nC;4;3\nD;4;0\n"

func TestARefusalShowsTheCellsAndAFlagThatWorks(t *testing.T) {
	path := fixture.Write(t, "square.csv", squareAmongNotes)
	o := antscope(t, "solve", path)
	for _, want := range []string{"--lines 1:3,5: (4 cities)", "separator: semicolon", "> 4 | closed | for | now"} {
		if o.code != exitFailed || !strings.Contains(o.err, want) {
			t.Errorf("exit code %d and no %q in:\n%s", o.code, want, o.err)
		}
	}
	if o := antscope(t, "solve --lines 9:2", path); o.code != exitUsage {
		t.Errorf("%+v", o)
	}
}

func TestChosenLinesAreRepeatedSavedAndStudied(t *testing.T) {
	path := fixture.Write(t, "square.csv", squareAmongNotes)
	saved := filepath.Join(t.TempDir(), "square.run")
	const flags = " --lines 1:3,5: --seed 1 --iterations 5 "
	if o := antscope(t, "solve"+flags+"-o", saved, path); !strings.Contains(o.out+o.err, "--lines 1:3,5:") {
		t.Errorf("the repeat command lacks --lines: %+v", o)
	}
	if got := decode[report.Solution](t, antscope(t, "replay --json", saved)).Length; got != 14 {
		t.Errorf("the replay has length %v", got)
	}
	folder := t.TempDir()
	first := antscope(t, "study --trials 2 --json"+flags+"--out", folder, path)
	again := antscope(t, "study --trials 2 --json"+flags+"--out", folder, path)
	if first.code != exitOK || again.out != first.out {
		t.Errorf("%+v\n%+v", first, again)
	}
	if o := antscope(t, "study --trials 2 --seed 1 --iterations 5 --lines 1:3,5 --out", folder, path); o.code == exitOK {
		t.Errorf("a study of other lines was resumed: %+v", o)
	}
}
