package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

// Each file in testdata/stored was written by a release that had the format version in its name. Never rewrite them.

// amongStored moves the test to a scratch copy of the stored files.
func amongStored(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("testdata/stored")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(folder)
}

// again runs a repeat command.
func again(t *testing.T, command string) report.Solution {
	t.Helper()
	return decode[report.Solution](t, antscope(t, strings.TrimPrefix(command, "antscope ")+" --json"))
}

func TestCommandsThatTheFirstReleasePrintedGiveItsResults(t *testing.T) {
	for line := range strings.Lines(fixture.Read(t, "testdata/stored/v1-commands.tsv")) {
		length, command, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if strings.Contains(command, "-a mmas ") {
			command += " --beyond draw" // The manual's upgrade step.
		}
		if want, _ := strconv.ParseFloat(length, 64); again(t, command).Length != want {
			t.Errorf("%s no longer gives %v", command, want)
		}
	}
}

func TestStoredRunsReplayAndRepeat(t *testing.T) {
	amongStored(t)
	for path, beyond := range map[string]string{"v1-mmas.run": `"draw"`, "v1-acs3opt.run": `"nearest"`, "v2-mmas.run": `"best"`} {
		j, err := record.Open(path)
		if err != nil {
			t.Fatal(err)
		}
		o := antscope(t, "replay --json -o copy.run", path)
		replayed := decode[report.Solution](t, o)
		if o.err != "" || replayed.Length != j.Expected.Best || string(replayed.Parameters["beyond"]) != beyond {
			t.Errorf("%s: %+v", path, o)
		}
		repeated := again(t, replayed.Repeat)
		if !slices.Equal(repeated.Tour, replayed.Tour) || repeated.Repeat != replayed.Repeat {
			t.Errorf("%s: %s gives %+v", path, replayed.Repeat, repeated)
		}
		if copied := antscope(t, "replay --json copy.run"); timeless(t, copied) != timeless(t, o) || copied.err != "" {
			t.Errorf("%s, saved again: %+v", path, copied)
		}
	}
}

func TestARunOfAnImprovedSolverOpensWhole(t *testing.T) {
	amongStored(t)
	// Whatever focused's engine is by now, 0 comes before it. A parameter that the file lacks stands for a new one.
	text := strings.NewReplacer(`"engine":1`, `"engine":0`, `"slack":"0.2",`, "").Replace(fixture.Read(t, "v1-focused.run"))
	path := fixture.Write(t, "old.run", text)
	j, err := record.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	o := antscope(t, "replay --json -g -s --trace trace.csv -o a.png -o a.gif -o a.tour -o copy.run", path)
	got := decode[report.Solution](t, o)
	if got.Length != j.Expected.Best || got.Iterations != 6 || got.Parameters["slack"] != nil || got.Parameters["new-edges"] == nil {
		t.Errorf("opened as %+v", got)
	}
	if !strings.Contains(o.err, "engine version 0 of focused") || !strings.HasPrefix(got.Repeat, "antscope replay") {
		t.Errorf("%+v", o)
	}
	if _, err := os.Stat("trace.csv"); err == nil || !strings.Contains(o.err, "trace.csv is not written") {
		t.Errorf("a trace of another engine was written, or its lack was not noted: %s", o.err)
	}
	if want := strings.Replace(text, `"version":1`, `"version":2`, 1); timeless(t, outcome{out: fixture.Read(t, "copy.run")}) != timeless(t, outcome{out: want}) {
		t.Errorf("saving it again changed it:\n%s\nwant:\n%s", fixture.Read(t, "copy.run"), want)
	}
}

const storedStudy = "study random:40 -a mmas,acs,acs3opt --candidates 3 --iterations 6 --trials 2 --json "

func TestAStudyOfFormatVersion1MergesAndResumesExactly(t *testing.T) {
	amongStored(t)
	whole := timeless(t, antscope(t, "study --merge v1-share1 v1-share2 --json --out joined"))
	if !strings.Contains(whole, `"beyond":"draw"`) || timeless(t, antscope(t, "study --merge joined --json")) != whole {
		t.Errorf("merged as %s", whole)
	}
	if o := antscope(t, storedStudy+"--beyond best --out v1-share1"); o.code != 1 || !strings.Contains(o.err, "mmas with --beyond draw, not best") {
		t.Errorf("another rule was let in: %+v", o)
	}
	plan := fixture.Read(t, "v1-share1/study.json")
	o := antscope(t, storedStudy+"--out v1-share1")
	if timeless(t, o) != whole || !strings.Contains(o.err, "mmas had --beyond draw") || fixture.Read(t, "v1-share1/study.json") != plan {
		t.Errorf("resumed as %+v\nwant %s", o, whole)
	}
	if timeless(t, antscope(t, "study --merge v1-share1 --json")) != whole {
		t.Error("its old and new trials do not open together")
	}
}

func TestAReleasedFolderGrowsAndKeepsItsFiles(t *testing.T) {
	amongStored(t)
	for folder, flags := range map[string]string{
		"v1-share1": "random:40 random:30 -a acs,mmas,nn,acs3opt",
		"v2-share1": "random:40 -a mmas,acs --initial start.tour",
	} {
		line := "study --candidates 3 --iterations 6 --trials 4 --json " + flags
		plan := fixture.Read(t, folder+"/study.json")
		trial := fixture.Read(t, folder+"/trials/0-0.json")
		o := antscope(t, line+" --out "+folder)
		if !strings.Contains(o.err, "already has") || !strings.Contains(o.err, "after a look") {
			t.Errorf("%s: %+v", folder, o)
		}
		if fixture.Read(t, folder+"/study-earlier.json") != plan || fixture.Read(t, folder+"/trials/0-0.json") != trial {
			t.Errorf("%s has lost a file of the release that began it", folder)
		}
		again := antscope(t, line+" --out "+folder)
		if timeless(t, again) != timeless(t, o) || timeless(t, antscope(t, "study --json --merge", folder)) != timeless(t, o) {
			t.Errorf("%s opens as another study once it has grown: %+v", folder, again)
		}
		for _, row := range decode[study.Report](t, o).Rows {
			alone := fmt.Sprintf("study %s -a %s --iterations 6 --trials 4 --seed 1 --json", row.Instance, row.Algorithm)
			for name, value := range row.Parameters {
				alone += " --" + name + " " + value
			}
			if row.Initial != "" {
				alone += " --initial start.tour"
			}
			if want := decode[study.Report](t, antscope(t, alone)).Rows[0]; want.Mean != row.Mean || want.ToursToBest != row.ToursToBest {
				t.Errorf("%s: %s gives %v, and the folder %v", folder, alone, want.Mean, row.Mean)
			}
		}
	}
}

func TestAStudyOfFormatVersion3OpensAndGrows(t *testing.T) {
	amongStored(t)
	const line = "study random:20 -a acs --vary q0=0.5,0.9 --iterations 4 --json "
	stored := decode[study.Report](t, antscope(t, "study --merge v3-study --json"))
	if len(stored.Rows) != 2 || stored.Rows[1].Runs[2].Seed != 7 || stored.Baseline != "acs q0=0.5" {
		t.Errorf("%+v", stored)
	}
	if o := antscope(t, line+"--trials 4 --out v3-study"); o.code != 0 || !strings.Contains(o.err, "already has 6 of the 8") {
		t.Errorf("%+v", o)
	}
}

func TestANewShareJoinsAnOldOneOnlyUnderTheSameRules(t *testing.T) {
	amongStored(t)
	timeless(t, antscope(t, storedStudy+"--shard 2/2 --out fresh"))
	if o := antscope(t, "study --merge v1-share1 fresh"); o.code != 1 || !strings.Contains(o.err, "--beyond draw, not best") {
		t.Errorf("%+v", o)
	}
	if err := os.RemoveAll("v1-share2/trials"); err != nil {
		t.Fatal(err)
	}
	timeless(t, antscope(t, storedStudy+"--shard 2/2 --out v1-share2"))
	timeless(t, antscope(t, "study --merge v1-share1 v1-share2"))
}

func TestAStudyOfFormatVersion2Resumes(t *testing.T) {
	amongStored(t)
	const line = "study random:40 -a mmas --candidates 3 --iterations 6 --trials 2 --seed 1 --json "
	if o := antscope(t, line+"--initial nn --out v2-share1"); o.code != 1 || !strings.Contains(o.err, "another --initial") {
		t.Errorf("%+v", o)
	}
	o := antscope(t, line+"--initial start.tour --out v2-share1")
	if timeless(t, o) != timeless(t, antscope(t, line+"--initial start.tour")) || !strings.Contains(o.err, "already has 1 of the 2") {
		t.Errorf("%+v", o)
	}
}

// beginWithAnotherEngine writes some trials of a study of nn and acs, as if nn had had engine 99.
// Each trial is given by its algorithm and its seed.
func beginWithAnotherEngine(t *testing.T, folder study.Folder, wanted ...string) {
	t.Helper()
	in, err := instances.Load("random:9", instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	plan := study.NewPlan(1, 2)
	stop := job.Stop{Iterations: 3}
	err = plan.Add(in.Name(), in, []study.Configuration{{Label: "nn", Algorithm: "nn", Stop: stop}, {Label: "acs", Algorithm: "acs", Stop: stop}})
	if err != nil {
		t.Fatal(err)
	}
	trials, err := plan.Complete(t.Context(), "", 1, func(study.Trial) {})
	if err != nil {
		t.Fatal(err)
	}
	other := *plan
	other.Cases = slices.Clone(plan.Cases)
	other.Cases[0].Engine = 99
	other.Cases[0].ID = other.Identify(other.Cases[0])
	kept := study.Trials{}
	for i, c := range plan.Cases {
		for _, seed := range []uint64{1, 2} {
			trial := trials[study.Slot{Case: c.ID, Seed: seed}]
			trial.Case = other.Cases[i].ID
			if slices.Contains(wanted, fmt.Sprint(c.Algorithm, " ", seed)) {
				kept[trial.Slot] = trial
			}
		}
	}
	if _, err := folder.Adopt(&other, kept); err != nil {
		t.Fatal(err)
	}
}

func TestEnginesAreNeverMixedInAStudy(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = "study random:9 -a nn,acs --iterations 3 --trials 2 --json "
	beginWithAnotherEngine(t, "half", "nn 1", "acs 1")
	o := antscope(t, line+"--out half")
	kept, _ := filepath.Glob("half/trials/*")
	if o.code != 1 || len(kept) != 2 || !strings.Contains(o.err, "engine version 99") || !strings.Contains(o.err, "another folder with --out") {
		t.Errorf("%v: %+v", kept, o)
	}
	if o := antscope(t, "study --merge half --json"); o.code != 1 || !strings.Contains(o.out, `"missing_trials":2`) || !strings.Contains(o.out, `"engine":99`) {
		t.Errorf("its trials are not shown: %+v", o)
	}
	timeless(t, antscope(t, line+"--shard 2/2 --out new"))
	if o := antscope(t, "study --merge half new"); o.code != 1 || !strings.Contains(o.err, "engines are never mixed") {
		t.Errorf("%+v", o)
	}

	beginWithAnotherEngine(t, "most", "nn 1", "nn 2") // Only acs, which is unchanged, is left to do.
	o = antscope(t, line+"--out most")
	if r := decode[study.Report](t, o); r.Missing != 0 || r.Rows[0].Engine != 99 || !strings.Contains(o.err, "engine version 99") {
		t.Errorf("%+v", o)
	}
	stored := fixture.Read(t, "most/study.json")
	for _, more := range []string{"--trials 3", "random:8"} {
		o := antscope(t, line+"--out most "+more)
		if o.code != 1 || !strings.Contains(o.err, "never mixed") || fixture.Read(t, "most/study.json") != stored {
			t.Errorf("%s: %+v", more, o)
		}
	}
}

func TestTheFirstReleasesWorkWithFocusedIsKept(t *testing.T) {
	amongStored(t)
	a, _ := solver.Find("focused")
	improved := a.Engine > 1
	news := "engine version 1"
	o := antscope(t, "replay --json v1-focused.run")
	if !strings.Contains(fixture.Read(t, "v1-focused.run"), fmt.Sprint(`"length":`, decode[report.Solution](t, o).Length)) || strings.Contains(o.err, news) != improved {
		t.Errorf("%+v", o)
	}
	o = antscope(t, "study random:40 -a focused,acs --iterations 4 --trials 2 --out v1-focused")
	if (o.code == 1) != improved || strings.Contains(o.err, news) != improved {
		t.Errorf("%+v", o)
	}
}
