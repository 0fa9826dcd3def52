package cli

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
)

func TestMain(m *testing.M) {
	defer fixture.RemovePupil()
	m.Run()
}

func TestAProgramsParametersAreFlags(t *testing.T) {
	pupil := fixture.Pupil(t)
	o := antscope(t, "solve --my-time -2 random:20 --rho 0.5 --beta 3 -p 4 --seed 5 --at 2:forget=0.1 --iterations 9 --json --program", pupil+" debug-print")
	s := decode[report.Solution](t, o)
	if got, _ := json.Marshal(s.Parameters); s.Algorithm != "pupil" || s.ToursBuilt != 36 || string(got) != `{"ants":4,"beta":3,"forget":0.5,"my-time":-2}` {
		t.Errorf("%+v", o)
	}
	if !strings.Contains(o.err, `"forget": 0.1, "ants": 4, "time": -2}, "iteration": 3`) {
		t.Errorf("the log is %s", o.err)
	}
	flags, found := strings.CutPrefix(s.Repeat, "antscope solve random:20 --program '"+pupil+" debug-print'")
	if repeated := decode[report.Solution](t, antscope(t, "solve random:20 --json"+flags+" --program", pupil)); !found || !slices.Equal(repeated.Tour, s.Tour) {
		t.Errorf("%s gives %+v", s.Repeat, repeated)
	}
	if help := antscope(t, "solve --help --program", pupil).out; !strings.Contains(help, "--forget X") || !strings.Contains(help, "évaporation") ||
		!strings.Contains(help, "--ants N") || !strings.Contains(help, "--beta X") {
		t.Error(help)
	}
}

func TestWhatAProgramCannotDoIsRefused(t *testing.T) {
	pupil := fixture.Pupil(t)
	for line, want := range map[string]string{
		"solve europe -a acs":       "either -a or one --program",
		"solve europe --at 3:wipe":  "cannot be wiped",
		"solve europe --initial nn": "leave out --initial",
		"solve europe --salesmen 2": "does not handle clusters",
		"solve random:2001":         "up to 2000 cities",
		"solve europe --q0 0.5":     `pupil has no parameter "q0"`,
		"solve europe --ants 2.5":   "whole number from 1 to 50",
		"study --paper acs-table1":  "--program does not go with --paper",
	} {
		if o := antscope(t, line+" --program", pupil); o.code != 2 || !strings.Contains(o.err, want) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestACrashShowsItsErrorsOnce(t *testing.T) {
	pupil := fixture.Pupil(t)
	for _, line := range []string{"solve europe", "study europe --trials 2", "compare europe -a acs", "tune europe --range beta --runs 100"} {
		if o := antscope(t, line+" --program", pupil+" crash"); o.code != 1 || strings.Count(o.err, "ZeroDivisionError") != 1 || strings.Contains(o.err, "\x1b") {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestProgramsRaceOursOnEqualBudgets(t *testing.T) {
	pupil := fixture.Pupil(t)
	o := antscope(t, "compare random:20 -a acs --beta 3 --tours 100 --json", "--program", pupil, "--program="+pupil+" no-evaporation")
	betas := map[string]string{}
	for _, s := range decode[[]report.Solution](t, o) {
		betas[s.Algorithm] = string(s.Parameters["beta"]) + string(s.Parameters["distance-weight"])
		if s.ToursBuilt != 100 {
			t.Errorf("%+v", s)
		}
	}
	if !maps.Equal(betas, map[string]string{"acs": "3", "pupil": "3", "pupil-2": "3"}) || !strings.Contains(o.err, "warning: pupil-2: the pheromone never evaporates") {
		t.Errorf("%v: %s", betas, o.err)
	}
	for line, rows := range map[string]int{
		"compare random:20 -a acs --seeds 3": 2, "study random:20 -a acs --vary beta=2,3 --trials 3": 4, "sweep random:20 --vary beta=2,3 --vary rho=0.1,0.2 --trials 3": 4,
	} {
		o := antscope(t, line+" --tours 100 --json --program", pupil+" no-update")
		r := decode[study.Report](t, o)
		if len(r.Rows) != rows || slices.ContainsFunc(r.Rows, func(row study.Row) bool { return row.ToursBuilt != 100 }) || strings.Count(o.err, "never changes") != 1 {
			t.Errorf("%s: %+v", line, o)
		}
	}
	tuned := decode[tune.Result](t, antscope(t, "tune random:20 --range beta=0:6 --runs 60 --trials 3 --tours 20 --json --program", pupil))
	if !strings.HasPrefix(tuned.Flags, "--program '"+pupil+"' --beta ") {
		t.Error(tuned.Flags)
	}
}

func TestAStudyResumesOnlyWithItsProgram(t *testing.T) {
	command := fixture.Pupil(t) + " mine.py"
	t.Chdir(t.TempDir())
	edit := func(source string) {
		if err := os.WriteFile("mine.py", []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const line = "study random:20 -a acs --tours 50 --trials 2 --seed 1 --json "
	edit("first")
	timeless(t, antscope(t, line+"--out kept --shard 1/2 --program", command))
	if r := decode[study.Report](t, antscope(t, line+"--out kept")); len(r.Rows) != 1 { // A folder never starts a program.
		t.Errorf("%+v", r)
	}
	edit("second")
	if o := antscope(t, line+"--out kept --program", command); o.code != 1 || !strings.Contains(o.err, "another version") {
		t.Errorf("%+v", o)
	}
	edit("first")
	whole := timeless(t, antscope(t, line+"--program", command))
	if timeless(t, antscope(t, line+"--out kept --program", command)) != whole || timeless(t, antscope(t, "study --merge kept --json")) != whole {
		t.Error("it resumes or merges as another study")
	}
}

func TestAStudyDoesNotResumeAfterAnEditToAnImportedModule(t *testing.T) {
	command := fixture.Pupil(t) + " mine.py"
	t.Chdir(t.TempDir())
	write := func(path, text string) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const line = "study random:20 --tours 50 --trials 2 --seed 1 --json "
	write("mine.py", "import rules")
	write("rules.py", "first")
	timeless(t, antscope(t, line+"--out kept --program", command))
	write("rules.py", "second")
	if o := antscope(t, line+"--out kept --program", command); o.code != 1 || !strings.Contains(o.err, "another version") {
		t.Errorf("%+v", o)
	}
}

func TestASavedRunShowsAProgramWithoutStartingIt(t *testing.T) {
	pupil := fixture.Pupil(t)
	amongStored(t)
	made := decode[report.Solution](t, antscope(t, "solve random:20 --open --iterations 6 --at 2:beta=1 --json --record new.run --program", pupil+" debug-print"))
	for path, length := range map[string]float64{"new.run": made.Length, "v2-program.run": 2.8072038303323406} {
		o := antscope(t, "replay --json -o a.svg -o copy.run", path)
		s := decode[report.Solution](t, o)
		if s.Length != length || s.Repeat != "antscope replay "+path || string(s.Parameters["beta"]) != "4" || !strings.Contains(o.err, "never starts") || strings.Contains(o.err, "asked") {
			t.Errorf("%+v", o)
		}
		j, err := record.Open(path)
		if err != nil || len(j.Expected.Ants) != 10 || j.Expected.Pheromone == nil || j.Expected.Milestones[len(j.Expected.Milestones)-1].Iteration != j.Expected.ImprovedAt {
			t.Errorf("%v: %+v", err, j.Expected)
		}
		if fixture.Read(t, "copy.run") != fixture.Read(t, path) {
			t.Errorf("%s changes when it is saved again", path)
		}
	}
	for _, part := range []string{`"ants":[[`, `"iteration":1,"tour":[`, `"from":`} {
		damaged := fixture.Write(t, "damaged.run", strings.Replace(fixture.Read(t, "v2-program.run"), part, part+"99", 1))
		if o := antscope(t, "replay --json", damaged); o.code != 1 || !strings.Contains(o.err, "damaged") {
			t.Errorf("%s: %+v", part, o)
		}
	}
	if r := decode[study.Report](t, antscope(t, "study --merge v2-program --json")); r.Rows[0].Algorithm != "pupil" {
		t.Errorf("%+v", r)
	}
}

func TestWatchMeasuresWhatIsPrinted(t *testing.T) {
	square := fixture.Write(t, "square.csv", "x,y\n0,0\n3,0\n3,4\n0,4\n")
	tours := fixture.Write(t, "tours.csv", "hello\r\nlength 1: [0, 2, 1, 3]\r\n[1, 2, 2, 4]\r\n2 3 4 1 2")
	t.Chdir(t.TempDir())
	o := antscope(t, "watch --json --record a.run --trace a.csv", square, tours)
	s := decode[report.Solution](t, o)
	if s.Length != 14 || s.Iterations != 2 || s.StoppedBy != "finished" || !strings.HasPrefix(o.err, "hello\n") || !strings.Contains(o.err, "visits city 2 twice") {
		t.Errorf("%+v", o)
	}
	if again(t, s.Repeat).Length != 14 || again(t, "replay a.run").Length != 14 || !strings.Contains(fixture.Read(t, "a.csv"), "\n1,18,") {
		t.Errorf("it does not repeat, replay or trace: %+v", s)
	}
	for _, c := range []struct {
		args []string
		want string
	}{
		{[]string{"europe", tours}, "1 the input had no tour"}, {[]string{square, "none.log"}, "1 cannot read none.log"},
		{[]string{square, tours, "-o", tours}, "2 is the input itself"}, {[]string{"-"}, "2 cannot hold both"},
	} {
		code, want, _ := strings.Cut(c.want, " ")
		if o := antscope(t, "watch", c.args...); fmt.Sprint(o.code) != code || !strings.Contains(o.err, want) {
			t.Errorf("%v: %+v", c.args, o)
		}
	}
}

func TestTheStarterNeverReplacesWork(t *testing.T) {
	t.Chdir(t.TempDir())
	antscope(t, "starter -o mine.py")
	if o := antscope(t, "starter --gaps -o mine.py"); o.code != 1 || fixture.Read(t, "mine.py") != antscope(t, "starter").out {
		t.Errorf("%+v", o)
	}
}

func TestAMistakenFlagLeadsToTheRightOne(t *testing.T) {
	for line, want := range map[string]string{
		"solve europe --program python3 mine.py": `--program "python3 mine.py"`,
		"sweep europe --seeds 3":                 "is --trials",
		"compare europe --trials 3":              "is --seeds",
		"compare europe -o race.png":             "press w",
		"study europe -o table.md":               "--out FOLDER",
		"list lessons":                           "`antscope list` alone",
	} {
		if o := antscope(t, line); o.code != 2 || !strings.Contains(o.err, want) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}
