package cli

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
)

// column returns one column of a CSV file.
func column(t *testing.T, path, heading string) (values []string) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(fixture.Read(t, path))).ReadAll()
	if err != nil || !slices.Contains(records[0], heading) {
		t.Fatalf("%s has no column %s: %v", path, heading, err)
	}
	for _, record := range records[1:] {
		values = append(values, record[slices.Index(records[0], heading)])
	}
	return values
}

// small keeps the figures of a test quick to draw.
const small = " --figure-width 50mm "

func TestAFolderGrowsIntoWhatOneCommandGives(t *testing.T) {
	t.Chdir(t.TempDir())
	const last = "study random:15 random:12 -a nn,acs --vary q0=0,0.5,0.9 --trials 4 --tours 30 --json" + small
	timeless(t, antscope(t, "study random:12 -a acs --vary q0=0.9,0 --trials 2 --tours 30 --seed 5 --out grown"+small))
	o := antscope(t, last+"--out grown")
	if timeless(t, o) != timeless(t, antscope(t, last+"--seed 5 --out whole")) {
		t.Errorf("it differs from the whole: %+v", o)
	}
	if !strings.Contains(o.err, "already has 4 of the 32") || !strings.Contains(o.err, "after a look") {
		t.Error(o.err)
	}
	names := func(folder string) (all []string) {
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			all = append(all, entry.Name())
		}
		return all
	}
	for _, folder := range []string{"", "/trials", "/tours"} {
		if !slices.Equal(names("grown"+folder), names("whole"+folder)) {
			t.Errorf("it has %v, and the whole %v", names("grown"+folder), names("whole"+folder))
		}
	}
	if summary := fixture.Read(t, "grown/summary.md"); !strings.Contains(summary, "--trials 4 --tours 30 --seed 5\n") {
		t.Error(summary)
	}

	o = antscope(t, "study random:12 -a as --trials 3 --tours 30 --json --out grown"+small)
	labels := column(t, "grown/trials.csv", "label")
	if len(decode[study.Report](t, o).Rows) != 1 || len(labels) != 35 || labels[34] != "as" || !strings.Contains(o.err, "has other trials too") {
		t.Errorf("%v: %+v", labels, o)
	}
}

func TestFoldersOfOtherSeedsMerge(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = "study random:12 -a acs,as --tours 30 --json" + small
	timeless(t, antscope(t, line+"--seed 1 --trials 3 --out a"))
	timeless(t, antscope(t, line+"--seed 3 --trials 3 --out b"))
	timeless(t, antscope(t, line+"--seed 50 --trials 1 --out c"))
	if timeless(t, antscope(t, "study --merge b a --json")) != timeless(t, antscope(t, line+"--seed 1 --trials 5")) {
		t.Error("seeds 1 to 3 and 3 to 5 are not seeds 1 to 5")
	}
	if o := antscope(t, "study --merge a c --out joined"); !strings.Contains(o.out, "4 trials each, with seeds 1 to 3 and 50") {
		t.Errorf("%+v", o)
	}
	timeless(t, antscope(t, line+"--trials 5 --out joined"))
	if got := column(t, "joined/trials.csv", "seed")[:5]; !slices.Equal(got, []string{"1", "2", "3", "50", "51"}) {
		t.Errorf("it grows to seeds %v", got)
	}
}

func TestAGrowingFolderLeavesTheUsersOwnFilesAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = " -a acs,nn --tours 30 --trials 2 --out kept" + small
	timeless(t, antscope(t, "study random:12"+line))
	if err := os.WriteFile("kept/overall.tex", []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	o := antscope(t, "study random:12 random:13"+line)
	if o.code != 0 || fixture.Read(t, "kept/overall.tex") != "mine" || !strings.Contains(o.err, "is left as it is") {
		t.Errorf("%+v", o)
	}
}

func TestARowHasItsOwnFlagsAndThoseOfAll(t *testing.T) {
	rows := []string{"--row", "tuned: -a acs --q0 0.7 --beta 3", "--row", "random:12: -a mmas --at 1:wipe"}
	r := decode[study.Report](t, antscope(t, "study random:30 -a nn,as --beta 4 --tours 60 --trials 3 --seed 2 --baseline acs --json", rows...))
	if got := labels(r); !slices.Equal(got, []string{"nn", "as", "tuned", "random:12"}) {
		t.Fatal(got)
	}
	for i, flags := range map[int]string{2: "-a acs --q0 0.7 --beta 3", 3: "-a mmas --beta 4 --at 1:wipe"} {
		want := decode[report.Solution](t, antscope(t, "solve random:30 --tours 60 --seed 2 --json "+flags))
		if *r.Rows[i].Runs[0].Length != want.Length {
			t.Errorf("%s gives %v, and its row %v", flags, want.Length, *r.Rows[i].Runs[0].Length)
		}
	}
	if r.Rows[2].VersusBaseline != nil || r.Rows[0].VersusBaseline.Label != "tuned" {
		t.Errorf("%+v", r.Rows)
	}
	race := decode[[]report.Solution](t, antscope(t, "compare random:30 --tours 60 --json", rows...))
	if len(race) != 2 || race[0].Label+race[1].Label != "tunedrandom:12" && race[0].Label+race[1].Label != "random:12tuned" {
		t.Errorf("%+v", race)
	}
}

func TestMistakesInRowsAndFigures(t *testing.T) {
	for want, args := range map[string][]string{
		"write LABEL: FLAGS":    {"--row", "-a acs"},
		"same for all rows":     {"--row", "a: -a acs --tours 9"},
		"unknown flag":          {"--row", "a: -a acs --q1 9"},
		"from 0 to 1":           {"--row", "a: --q0 9"},
		"has no parameter":      {"--row", "a: -a nn --q0 1"},
		"one algorithm":         {"-a", "acs,as", "--row", "a: --beta 1"},
		"two rows are called":   {"-a", "acs", "--row", "acs: --q0 1"},
		"did you mean tuned":    {"--row", "tuned: --q0 1", "--baseline", "tunde"},
		"give a whole label":    {"--vary", "q0=0,1", "--baseline", "acs"},
		"with its unit":         {"--figure-width", "85"},
		"--figure-rows: no row": {"--figure-rows", "acs,as"},
		"optimum of":            {"--target", "2%"},
	} {
		if o := antscope(t, "study random:12", args...); o.code != exitUsage || !strings.Contains(o.err, want) {
			t.Errorf("%v: %+v, want %q", args, o, want)
		}
	}
}

func TestATargetInPerCentLiesAboveEachOptimum(t *testing.T) {
	o := antscope(t, "study grid:16 grid:36 -a acs,as --target 12% --tours 300 --trials 2 --seed 1 --json")
	reached := 0
	for _, row := range decode[study.Report](t, o).Rows {
		for _, run := range row.Runs {
			if (run.StoppedBy == "target") != (*run.Length <= 1.12**row.Optimum) {
				t.Errorf("%s: %+v", row.Instance, run)
			}
		}
		reached += *row.Reached
	}
	if reached == 0 || !strings.Contains(o.err, "too few for any verdict") {
		t.Errorf("%+v", o)
	}
}

func TestCurvesAndToursAreThoseOfSolve(t *testing.T) {
	t.Chdir(t.TempDir())
	r := decode[study.Report](t, antscope(t, "study random:30 --tours 300 --trials 3 --seed 1 --json --out kept"+small))
	seeds := column(t, "kept/curves.csv", "seed")
	tours := column(t, "kept/curves.csv", "tours")
	best := column(t, "kept/curves.csv", "best")
	if each := len(tours) / 3; tours[0] != "10" || each < 4 || !slices.Equal(tours[:each], tours[2*each:]) || tours[each-1] != "300" {
		t.Errorf("the trials have lines at %v", tours)
	}
	for i, iteration := range column(t, "kept/curves.csv", "iteration") {
		want := decode[report.Solution](t, antscope(t, "solve random:30 -a acs --json --seed "+seeds[i]+" --iterations "+iteration))
		if got, _ := strconv.ParseFloat(best[i], 64); got != want.Length || tours[i] != fmt.Sprint(want.ToursBuilt) {
			t.Errorf("line %d has %v after %s tours, want %v", i, got, tours[i], want.Length)
		}
	}
	files, _ := filepath.Glob("kept/tours/*")
	if o := antscope(t, "score random:30", files...); !strings.Contains(o.out, strconv.FormatFloat(r.Rows[0].Best, 'f', 9, 64)[:8]) {
		t.Errorf("the best is %v: %+v", r.Rows[0].Best, o)
	}
}

func TestAProgramThatFailsIsOnlyItsOwnRowsResult(t *testing.T) {
	pupil := fixture.Pupil(t)
	t.Chdir(t.TempDir())
	var rows []string
	for _, fault := range []string{"", "crash", "syntax-error", "hang"} {
		rows = append(rows, "--row", fmt.Sprintf("is %s: --program '%s %s' --forget 0.2", fault, pupil, fault))
	}
	o := antscope(t, "study random:12 --tours 100 --trials 2 --threads 4 --iteration-limit 3s --json --out kept"+small, rows...)
	for i, row := range decode[study.Report](t, o).Rows {
		if row.Failed != min(2*i, 2) {
			t.Errorf("%+v", row)
		}
	}
	for _, cause := range []string{"ZeroDivisionError", "SyntaxError", "did not end within 3s"} {
		if !strings.Contains(o.err, cause) || !strings.Contains(fixture.Read(t, "kept/trials.csv"), cause) {
			t.Errorf("%s is not reported: %s", cause, o.err)
		}
	}
}

func TestATrialWithoutATourEndsNothing(t *testing.T) {
	roads := "from,to,km\n"
	for city := range 24 {
		roads += fmt.Sprintf("c%d,c%d,9\nc%[1]d,c%[3]d,8\n", city, (city+1)%24, (city*7+3)%24)
	}
	path := fixture.Write(t, "roads.csv", roads)
	for _, line := range []string{"sweep --vary beta=0,5 --trials 8", "compare --vary beta=0,5 --seeds 8"} {
		r := decode[study.Report](t, antscope(t, line+" --q0 0 --tours 30 --seed 1 --json", path))
		if failed := r.Rows[0].Failed + r.Rows[1].Failed; failed == 0 || failed == 16 {
			t.Errorf("%s: %d trials failed", line, failed)
		}
	}
	r := decode[tune.Result](t, antscope(t, "tune --range beta=0:5 --q0 0 --runs 20 --trials 8 --tours 30 --seed 1 --json", path))
	if r.Check.Rows[0].Failed+r.Check.Rows[1].Failed == 0 {
		t.Errorf("%+v", r.Check.Rows)
	}
}

func TestATuningIsCheckedOnUnseenInstancesAndPrintsItsRow(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = "tune random:30 --range beta=0:3 --q0 0.2 --tours 40 --runs 40 --trials 4 --seed 3 --json "
	r := decode[tune.Result](t, antscope(t, line+"--test random:25 --test random:26 --out kept"+small))
	if len(r.Check.Rows) != 4 || r.Check.Rows[0].Instance != "random:25" || !r.Importance[0].Mattered || r.Importance[0].Edge != tune.HighEdge {
		t.Errorf("%+v", r)
	}
	again := decode[study.Report](t, antscope(t, "study random:26 --tours 40 --trials 4 --seed 3 --json --row", r.Row))
	if again.Rows[0].Mean != r.Check.Rows[3].Mean || !strings.Contains(fixture.Read(t, "kept/importance.svg"), "mattered") {
		t.Errorf("%s gives %+v", r.Row, again.Rows)
	}
	if o := antscope(t, line+"--test random:30"); o.code != exitUsage || !strings.Contains(o.err, "never sees") {
		t.Errorf("%+v", o)
	}
}

func TestASweepTakesSeveralInstancesTogether(t *testing.T) {
	const line = "sweep grid:16 grid:36 --vary beta=0,1 --q0 0 --tours 20 --trials 3 --seed 1"
	rows := decode[study.Report](t, antscope(t, line+" --json")).Rows
	want := fmt.Sprintf(" %.0f", (*rows[0].GapPercent+*rows[2].GapPercent)/2)
	if o := antscope(t, line); !strings.Contains(o.out, "2 instances, mean gap") || !strings.Contains(o.out, want) {
		t.Errorf("want%s in %+v", want, o)
	}
}
