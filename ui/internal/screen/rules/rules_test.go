package rules

import (
	"os"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func TestMain(m *testing.M) {
	defer fixture.RemovePupil()
	m.Run()
}

func sees(t *testing.T, r *screentest.Rig, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(r.Text(), text) {
			t.Fatalf("%q is not on the screen:\n%s", text, r.Text())
		}
	}
}

func TestTheKeyChecksTheProgramAsItNowIs(t *testing.T) {
	mistakes := fixture.Write(t, "mistakes.py", "one-way")
	host := program.Host{Warnings: program.NewLog(nil)}
	pupil, err := host.Introduce(t.Context(), fixture.Pupil(t)+` "`+mistakes+`"`)
	if err != nil {
		t.Fatal(err)
	}
	j := screentest.NewJob(t, "random:9", "")
	j.Config.External = pupil
	r := screentest.New(t, []screen.Entry{Entry}, j)
	r.Send(request{})
	sees(t, r, "Rules of Ant System", "FAIL     deposit", "pass     evaporation", "forget for ρ")

	if err := os.WriteFile(mistakes, []byte("crash"), 0o600); err != nil {
		t.Fatal(err)
	}
	r.Press("n")
	sees(t, r, "FAIL     runs", "exit code 3")
	r.Press("left", "pgdown", "pgdown")
	sees(t, r, "Rules of Ant Colony System", "untested local-update")
}

func TestOurOwnAlgorithmsAreNotChecked(t *testing.T) {
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "random:9", "acs"))
	r.Send(request{})
	if _, opened := r.Showing.(*model); opened {
		t.Error("the screen has opened")
	}
}
