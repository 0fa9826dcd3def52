package cli

import (
	"encoding/xml"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

const sweep = "study grid:20 random:25 -a acs,nn --vary q0=0.9,0 --vary beta=2,0 --iterations 12 --trials 5 --json "

var seconds = regexp.MustCompile(`"seconds":[^,}]+`)

func timeless(t *testing.T, o outcome) string {
	t.Helper()
	if o.code != 0 {
		t.Fatalf("%+v", o)
	}
	return seconds.ReplaceAllString(o.out, "")
}

func TestAChangeInMidRunCanBeStudiedAgainstNone(t *testing.T) {
	o := antscope(t, "study random:30 --vary at=none,2:ρ=0.9+3:wipe --trials 2 --iterations 9 --seed 1")
	if o.code != 0 || !strings.Contains(o.out, "acs at=none") || !strings.Contains(o.out, "acs at=2:ρ=0.9+3:wipe") {
		t.Errorf("%+v", o)
	}
}

func TestAStudyAgreesWithSolve(t *testing.T) {
	r := decode[study.Report](t, antscope(t, sweep+"--seed 7"))
	if len(r.Rows) != 10 || r.Rows[8].Label != "acs q0=0 distance-weight=0" || r.Rows[9].Label != "nn" {
		t.Fatalf("rows %+v", r.Rows)
	}
	var lengths []float64
	for seed := 7; seed < 12; seed++ {
		line := fmt.Sprint("solve random:25 -a acs --q0 0 --beta 0 --iterations 12 --json --seed ", seed)
		lengths = append(lengths, decode[report.Solution](t, antscope(t, line)).Length)
	}
	row := r.Rows[8]
	if mean, sd := stat.MeanStdDev(lengths, nil); math.Abs(row.Mean-mean) > 1e-9 || math.Abs(*row.SD-sd) > 1e-9 {
		t.Errorf("mean %v and sd %v; solve gives %v and %v", row.Mean, *row.SD, mean, sd)
	}
	if v := row.Versus; math.Abs(v.P-2.0/252) > 1e-12 || !v.Significant { // Two of the 252 splits of ten runs are so lopsided.
		t.Errorf("blind ants against the best: %+v", v)
	}
	if grid := r.Rows[3]; math.Abs(*grid.GapPercent-5*(grid.Mean-20)) > 1e-9 {
		t.Errorf("gap %v for a mean of %v on an optimum of 20", *grid.GapPercent, grid.Mean)
	}
}

func TestResumedAndMergedStudiesEqualTheWhole(t *testing.T) {
	t.Chdir(t.TempDir())
	whole := timeless(t, antscope(t, sweep+"--seed 1 --threads 1"))
	for shard := 1; shard <= 3; shard++ {
		timeless(t, antscope(t, fmt.Sprintf("%s --shard %d/3 --out s%[2]d", sweep, shard)))
	}
	if o := antscope(t, "study --merge s1 s3"); o.code != 1 || !strings.Contains(o.err, "17 of the 50 trials are missing") {
		t.Errorf("%+v", o)
	}
	if merged := timeless(t, antscope(t, "study --merge s3 s1 s2 --json --out joined")); merged != whole {
		t.Errorf("merged:\n%s\nwhole:\n%s", merged, whole)
	}
	files, _ := filepath.Glob("s2/trials/*")
	kept := fixture.Read(t, files[0])
	o := antscope(t, sweep+"--out s2")
	if timeless(t, o) != whole || !strings.Contains(o.err, "already has 17 of the 50") || fixture.Read(t, files[0]) != kept {
		t.Errorf("resuming did not do just the missing trials: %s", o.err)
	}
	for _, folder := range []string{"joined", "s2"} {
		var svg struct{ XMLName xml.Name }
		if err := xml.Unmarshal([]byte(fixture.Read(t, folder+"/1-grid-20-length.svg")), &svg); err != nil || svg.XMLName.Local != "svg" ||
			strings.Count(fixture.Read(t, folder+"/trials.csv"), "\n") != 51 || !strings.Contains(fixture.Read(t, folder+"/summary.md"), "| nn |") {
			t.Errorf("%s lacks a sound plot or table: %v", folder, err)
		}
	}
}

func TestAStudyNeverOverwritesOtherWork(t *testing.T) {
	folder := t.TempDir()
	timeless(t, antscope(t, sweep+"--seed 1 --out", folder))
	before := fixture.Read(t, filepath.Join(folder, "trials.csv"))
	for _, other := range []string{"--iterations 13", "--ants 3", "--metric rounded"} {
		if o := antscope(t, sweep+other+" --out", folder); o.code != 1 || !strings.Contains(o.err, "holds a different study") {
			t.Errorf("%s: %+v", other, o)
		}
	}
	mine := fixture.Write(t, "summary.md", "my notes")
	if o := antscope(t, sweep+"--out", filepath.Dir(mine)); o.code != 1 || fixture.Read(t, mine) != "my notes" || fixture.Read(t, filepath.Join(folder, "trials.csv")) != before {
		t.Errorf("%+v", o)
	}
}

func TestAStudyOfFormatVersion1StillOpens(t *testing.T) {
	r := decode[study.Report](t, antscope(t, "study --merge testdata/study-v1 --json"))
	if len(r.Rows) != 2 || len(r.Rows[1].Runs) != 2 || r.Rows[1].Parameters["q0"] != "0.5" || *r.Rows[0].Optimum != 12 || r.Seed != 3 {
		t.Errorf("%+v", r)
	}
	future := fixture.Write(t, "study.json", `{"version": 99, "cells": "of another shape"}`)
	if o := antscope(t, "study --merge", filepath.Dir(future)); !strings.Contains(o.err, "upgrade antscope") {
		t.Errorf("%+v", o)
	}
}

func TestStudyMistakes(t *testing.T) {
	t.Setenv("ANTSCOPE_DATA", "")
	for line, want := range map[string]string{
		"study":                                "name an instance",
		"study europe -a acs,mmas --rho 0.3":   "--local-decay to acs but --evaporation to mmas",
		"study europe -a nn,sa --vary q0=0,1":  "has no parameter",
		"study europe --vary q0=0.5,2":         "from 0 to 1",
		"study europe --vary q0=0,1 --q0 0.5":  "both set and varied",
		"study europe --shard 0/2":             "I from 1 to N",
		"study europe --shard 1/2":             "needs --out",
		"study europe -a exact":                "up to 20 cities",
		"study --paper acs-table1 --q0 1":      "does not go with --paper",
		"study --paper haacs-comparisn":        "did you mean haacs-comparison?",
		"study --paper acs-table1":             "needs oliver30, ry48p",
		"study --merge " + os.TempDir() + "/-": "holds no study",
	} {
		if o := antscope(t, line); o.code == 0 || !strings.Contains(o.err, want) {
			t.Errorf("%s: %+v; want %q", line, o, want)
		}
	}
}

func TestEveryPaperExperimentCanBePlanned(t *testing.T) {
	fixture.Data(t, "tsplib")
	for _, paper := range study.Papers() {
		plan, err := paper.Plan(1, 0, true)
		if err != nil || len(plan.Cases) == 0 || paper.Summary == "" {
			t.Errorf("%s: %v", paper.Name, err)
		}
	}
	o := antscope(t, "study --paper acs-table5 --quick --trials 1")
	if !strings.Contains(o.out, "38679.8") || !strings.Contains(o.out, "ATSP-GA (quoted)") {
		t.Errorf("the paper's figures are not beside ours: %+v", o)
	}
}

func TestUnevenEffortIsPointedOut(t *testing.T) {
	for flags, warns := range map[string]bool{"-a acs,as --iterations 5": true, "-a acs,as,nn --tours 300": false, "-a acs,haacs --time 2ms": false} {
		r := decode[study.Report](t, antscope(t, "study random:30 --trials 2 --json "+flags))
		if got := strings.Join(r.Warnings, ""); strings.Contains(got, "as built 150 tours in a run, and acs only 50. For a fair comparison, stop the runs with --tours") != warns || (got != "") != warns {
			t.Errorf("%s: %q", flags, got)
		}
	}
}
