package cli

import (
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/report"
)

type outcome struct {
	code     int
	out, err string
}

// antscope runs a command line, followed by any arguments that may hold spaces.
func antscope(t *testing.T, line string, more ...string) outcome {
	t.Helper()
	var files [2]*os.File
	for i := range files {
		f, err := os.CreateTemp(t.TempDir(), "")
		if err != nil {
			t.Fatal(err)
		}
		defer f.Close()
		files[i] = f
	}
	code := Main(append(strings.Fields(line), more...), files[0], files[1])
	return outcome{code, fixture.Read(t, files[0].Name()), fixture.Read(t, files[1].Name())}
}

func decode[T any](t *testing.T, o outcome) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(o.out), &value); err != nil || o.code != 0 {
		t.Fatalf("%v: %+v", err, o)
	}
	return value
}

const triangle = "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n7 0 0\n8 3 0\n9 3 4\n"

func TestJSONHasThePromisedFields(t *testing.T) {
	path := fixture.Write(t, "my towns.tsp", triangle)
	fields := decode[map[string]json.RawMessage](t, antscope(t, "solve -a HAACS -c -q 0 --seed 0 --json -g -s", path))
	for name, want := range map[string]string{
		"instance": `"my towns"`, "cities": "3", "algorithm": `"haacs"`, "seed": "0", "length": "12", "optimum": "null",
		"gap_percent": "null", "tour": "[7,", "iterations": "1000", "tours_built": "9550", "stopped_by": `"iterations"`,
		"parameters": `"q0":0,`, "seconds": ".", "repeat": "towns.tsp' -a haacs --q0 0 --count-warmup=on --seed 0 --iterations 1000",
	} {
		if !strings.Contains(string(fields[name]), want) {
			t.Errorf("%s is %s, want %s", name, fields[name], want)
		}
	}
	const want = `{"name":"grid:4","cities":4,"metric":"real","symmetric":true,"clusters":0,"optimum":4,"notes":[]}` + "\n"
	if got := antscope(t, "info grid:4 --json").out; got != want {
		t.Errorf("info printed %s", got)
	}
}

func TestScoreConfirmsSolve(t *testing.T) {
	s := decode[report.Solution](t, antscope(t, "solve clustered:60 --iterations 20 --json"))
	tour := "TOUR_SECTION"
	for _, id := range s.Tour {
		tour += "\n" + strconv.Itoa(id)
	}
	o := antscope(t, "score clustered:60", fixture.Write(t, "a.tour", tour))
	if got, err := strconv.ParseFloat(strings.TrimSpace(o.out), 64); err != nil || got/s.Length < 1-1e-9 || got/s.Length > 1+1e-9 {
		t.Errorf("score says %+v, solve %v", o, s.Length)
	}
}

func TestStopFlags(t *testing.T) {
	for flags, want := range map[string]string{
		"--iterations 1e1": "iterations", "-f 50": "tours", "--time 1ns": "time", "--stall 3": "stall",
		"--target optimum": "target", "--target 100 --iterations 1": "target", "-a nn": "finished",
	} {
		if s := decode[report.Solution](t, antscope(t, "solve circle:9 --json "+flags)); s.StoppedBy != want {
			t.Errorf("%s: stopped by %s", flags, s.StoppedBy)
		}
	}
}

func TestSymbolsFollowTheNotation(t *testing.T) {
	for flags, want := range map[string]string{
		"--alpha 0.3": "evaporation", "--rho 0.3": "local-decay", "--beta 0.3": "distance-weight",
		"--alpha 0.3 --notation textbook": "trail-weight", "--rho 0.3 --notation textbook": "evaporation",
	} {
		o := antscope(t, "solve circle:9 -a acs --iterations 1 --json "+flags)
		if s := decode[report.Solution](t, o); string(s.Parameters[want]) != "0.3" || strings.Contains(o.err, want) == (want == "distance-weight") {
			t.Errorf("%s: parameters %s, note %q", flags, s.Parameters, o.err)
		}
	}
}

func TestWhateverShowsSymbolsTakesANotation(t *testing.T) {
	for _, command := range []string{"", "solve", "compare", "study", "sweep", "tune", "replay", "watch", "learn", "bridge", "list"} {
		if o := antscope(t, command+" --notation greek"); !strings.Contains(o.err, "textbook") {
			t.Errorf("%q: %s", command, o.err)
		}
	}
	if out := antscope(t, "list acs --notation textbook").out; !strings.Contains(out, "ξ = 0.1") || !strings.Contains(out, "α = 1") {
		t.Error(out)
	}
	picture := filepath.Join(t.TempDir(), "run.svg")
	antscope(t, "solve circle:9 -a acs --iterations 9 --at 4:local-decay=0.3 --notation textbook -o", picture)
	if !strings.Contains(fixture.Read(t, picture), "ξ") {
		t.Error("a picture should have the notation too")
	}
}

func TestTraceShowsAChangeFromTheNextIteration(t *testing.T) {
	path := filepath.Join(t.TempDir(), "trace.csv")
	s := decode[report.Solution](t, antscope(t, "solve random:30 -a acs --iterations 5 --at 3:q0=0.7 --json --trace", path))
	rows, err := csv.NewReader(strings.NewReader(fixture.Read(t, path))).ReadAll()
	if err != nil || len(rows) != 6 || !slices.Equal(rows[0][:8], strings.Fields("iteration best iteration_best mean nats branching q0 local-decay")) {
		t.Fatalf("%v: %v", err, rows)
	}
	if rows[3][6] != "0.9" || rows[4][6] != "0.7" || rows[5][1] != strconv.FormatFloat(s.Length, 'f', -1, 64) {
		t.Errorf("rows %v, length %v", rows, s.Length)
	}
}

func TestMistakesGetOneClearLine(t *testing.T) {
	path := fixture.Write(t, "t.tsp", triangle)
	for _, c := range []struct {
		line string
		code int
		want string
	}{
		{"europe", 2, "use `antscope solve europe`"},
		{"slove europe", 2, "did you mean solve?"},
		{"lsit", 2, "did you mean list?"},
		{"solve", 2, "solve INSTANCE"},
		{"solve europe asia", 2, "one argument too many"},
		{"solve europe --iteratons 5", 2, "did you mean --iterations?"},
		{"solve europe --q0", 2, "needs an argument"},
		{"solve europe --q0 1.5", 2, "from 0 to 1"},
		{"solve europe -a hacs", 2, "did you mean"},
		{"solve europe -a acs -t 5", 2, "it has q0, local-decay"},
		{"solve europe -a acs --beta 1 --distance-weight 2", 2, "the same parameter"},
		{"solve europe --time 5", 2, "such as 500ms"},
		{"solve europe --iterations 0", 2, "from 1 up"},
		{"solve europe --seed -1", 2, "from 0 to"},
		{"solve europe --at q0=0.5", 2, "such as 240:q0=0.7"},
		{"solve europe --at 5:q0=9", 2, "from 0 to 1"},
		{"solve europe --target optimum", 2, "not known"},
		{"solve grid:4 --target 3", 2, "can never be met"},
		{"solve europe --metric flat", 2, "real, rounded, latlon or lonlat"},
		{"solve europa", 1, "did you mean europe?"},
		{"solve europe --trace no/such/t.csv", 1, "cannot write no/such/t.csv"},
		{"solve PATH --trace PATH", 2, "the input itself"},
		{"score PATH PATH", 1, "has no tour"},
	} {
		args := strings.Fields(c.line)
		for i := range args {
			args[i] = strings.Replace(args[i], "PATH", path, 1)
		}
		o := antscope(t, "", args...)
		if o.code != c.code || o.out != "" || strings.Count(o.err, "\n") != 1 || !strings.Contains(o.err, c.want) {
			t.Errorf("%s: %+v; want exit %d and %q", c.line, o, c.code, c.want)
		}
	}
	if fixture.Read(t, path) != triangle {
		t.Error("the instance was overwritten")
	}
}

func TestPlotsAndLists(t *testing.T) {
	for line, want := range map[string]string{
		"solve europe --iterations 9 -g": "Lisbon", "solve europe --iterations 9 -s --ascii": "+ Convergence -",
		"solve europe --iterations 9 -v": "repeat", "list": "clustered:N", "list haacs": "t = 50 by default",
		"help solve": "--local-decay X", "info europe": "latlon",
	} {
		if o := antscope(t, line); o.code != 0 || !strings.Contains(o.out, want) || strings.Contains(o.out, "\x1b") {
			t.Errorf("%s: %+v; want %q", line, o, want)
		}
	}
}

func TestTheShellAndTheManualKnowTheCatalogue(t *testing.T) {
	for command, want := range map[string]string{
		"__complete solve europe -a acs,ha": "acs,haacs\t", "__complete learn evap": "evaporation\t", "__complete solve eur": "europe\t",
		"__complete study --paper ehf": "ehf-table1\t", "completion zsh": "#compdef antscope", "man": `\-\-trail\-ratio`,
	} {
		if o := antscope(t, command); o.code != 0 || !strings.Contains(o.out, want) {
			t.Errorf("%s: no %q in %+v", command, want, o)
		}
	}
}
