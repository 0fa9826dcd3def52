package cli

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

func labels(r study.Report) (all []string) {
	for _, row := range r.Rows {
		all = append(all, strings.TrimPrefix(row.Label, "acs "))
	}
	return all
}

func TestARangeHasBothEndsAndNoRoundingError(t *testing.T) {
	for vary, want := range map[string]string{
		"q0=0.1:0.4:0.1":                     "q0=0.1 q0=0.2 q0=0.3 q0=0.4",
		"q0=0,0.5:1:0.3":                     "q0=0 q0=0.5 q0=0.8 q0=1",
		"ants=5:5:1":                         "ants=5",
		"ants=1:2:1 --vary at=none,1:wipe":   "ants=1 at=none ants=2 at=none ants=1 at=1:wipe ants=2 at=1:wipe",
		"at=none,0..2:q0=0..1+1:wipe,1:q0=0": "at=none at=0..2:q0=0..1+1:wipe at=1:q0=0",
	} {
		got := labels(decode[study.Report](t, antscope(t, "study grid:4 --trials 1 --iterations 2 --json --vary "+vary)))
		if strings.Join(got, " ") != want {
			t.Errorf("--vary %s gives %v", vary, got)
		}
	}
}

func TestBadRangesAndSchedulesAreRefusedAtOnce(t *testing.T) {
	long := " --vary at=" + strings.Repeat("1:wipe,", 500) + "none"
	for line, want := range map[string]string{
		"study grid:4" + strings.Repeat(long, 4):        "over the limit",
		"compare grid:4" + strings.Repeat(long, 4):      "two to four",
		"study grid:4 --vary q0=0:1:1e-300":             "over the limit",
		"study grid:4 grid:9 --vary q0=0:1:0.00002":     "over the limit",
		"study grid:4 --vary q0=0:1":                    "LOW:HIGH:STEP",
		"study grid:4 --vary q0=1:0:0.1":                "must go up",
		"study grid:4 --vary q0=0:1:0":                  "must go up",
		"study grid:4 --vary q0=0:2:0.5":                "from 0 to 1",
		"study grid:4 --vary ants=1:5:0.5":              "whole number",
		"study grid:4 --vary beyond=draw:best:1":        "takes no range",
		"solve grid:4 -a acs --at 5..9:q0=0.5":          "FIRST..LAST",
		"solve grid:4 -a acs --at 5:q0=0.5..1":          "FIRST..LAST",
		"solve grid:4 -a acs --at 9..5:q0=0..1":         "FIRST..LAST",
		"solve grid:4 -a acs --at 1..5:ants=1..1000000": "whole number from",
	} {
		if o := antscope(t, line); o.code != exitUsage || !strings.Contains(o.err, want) {
			t.Errorf("%.60s: %+v, want %q", line, o, want)
		}
	}
}

func TestAGradualChangeIsRepeatedAndSaved(t *testing.T) {
	saved := filepath.Join(t.TempDir(), "a.run")
	const line = "solve random:40 -a acs --seed 1 --iterations 30 --json"
	want := decode[report.Solution](t, antscope(t, line+" --at 5..50:q0=0..1 --record", saved))
	if plain := decode[report.Solution](t, antscope(t, line)); slices.Equal(plain.Tour, want.Tour) || !strings.Contains(want.Repeat, " --at 5..50:q0=0..1 ") {
		t.Errorf("the change is lost: %+v", want)
	}
	for _, o := range []outcome{antscope(t, strings.TrimPrefix(want.Repeat, "antscope ")+" --json"), antscope(t, "replay --json", saved)} {
		if got := decode[report.Solution](t, o); !slices.Equal(got.Tour, want.Tour) || strings.Contains(o.err, "another path") {
			t.Errorf("got %+v", o)
		}
	}
}
