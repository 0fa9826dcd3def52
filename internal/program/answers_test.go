package program

import (
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver"
)

func says(err error, want string) bool {
	if want == "" {
		return err == nil
	}
	return err != nil && strings.Contains(err.Error(), want)
}

func TestAWrongAnswerIsExplained(t *testing.T) {
	in := load(t, "circle:3")
	const tours = `{"tours": [[0, 1, 2]], "pheromone": `
	for line, want := range map[string]string{
		`{"tours": [[0, 2, 1, 0], [1.0, 0, 2]], "length": NaN, "note": "nan"}`: "",
		tours + `null}`:                         "",
		`{"tours": [[0, 1, 2], [2, 1, 1]]}`:     "tours[1] visits city 1 twice, at index 1 and 2, and never city 0",
		`{"tours": [[0, 1, 0]]}`:                "visits city 0 twice",
		`{"tours": [[0, 2]]}`:                   "only 2 of the 3 cities: city 1 is missing",
		`{"tours": [[]]}`:                       "only 0 of the 3 cities: cities 0, 1 and 2 are missing",
		`{"tours": [[1, 3, 2]]}`:                "counts the cities from 1 to 3",
		`{"tours": [[0, -1, 2]]}`:               "has -1 at index 1, which is no city",
		`{"tours": [[0, 1.5, 2]]}`:              "has 1.5 at index 1",
		`{"tours": [[0, null, 2]]}`:             "has NaN (or null",
		`{"tours": [0, 1, 2]}`:                  "a list for each ant",
		`{"tour": [0, 1, 2]}`:                   "has no tours",
		`{"tours": [(0, 1, 2)]}`:                "is not JSON",
		tours + `[[1,1,1],[1,1,NaN],[1,1,1]]}`:  "from city 1 to city 2 is NaN",
		tours + `[[1,-nan,1],[1,1,1],[1,1,1]]}`: "from city 0 to city 1 is NaN",
		tours + `[[1,1,1],[1,1,1],[null,1,1]]}`: "from city 2 to city 0 is NaN",
		tours + `[[1,Infinity,1],[],[]]}`:       "from city 0 to city 1 is infinite",
		tours + `[[1,1e999,1],[],[]]}`:          "is infinite",
		tours + `[[1,1,1],[-0.5,1,1],[1,1,1]]}`: "is -0.5. It cannot be negative",
		tours + `[[1,1,1],[1,1,1]]}`:            "has 2 rows. It must be 3×3",
		tours + `[[1,1,1],[1,1],[1,1,1]]}`:      "row for city 1 has 2 numbers",
		tours + `[1,1,1,1,1,1,1,1,1]}`:          "a list of rows",
	} {
		c := newAnswerReader(solver.Problem{Instance: in, Cities: 3}, "mine", NewLog(nil))
		if _, err := c.answer([]byte(line), nil); !says(err, want) {
			t.Errorf("%s: %v\nwant %s", line, err, want)
		}
	}
}

// The colonies of the papers must not be taken for a student's mistake, whatever they do to their trails.
func TestSoundColoniesGetNoWarning(t *testing.T) {
	in := load(t, "random:25")
	for _, name := range []string{"as", "eas", "ras", "acs", "antq", "mmas"} {
		for seed := range uint64(10) {
			run, err := solver.Start(t.Context(), in, solver.Config{Algorithm: name, Seed: seed, Paused: true})
			if err != nil {
				t.Fatal(err)
			}
			checker := mistakes{name: name, symmetric: true, warnings: NewLog(nil)}
			for range earlyMatrices {
				run.Step()
				s := run.Snapshot()
				pheromone := make([][]float64, in.Len())
				for city := range pheromone {
					pheromone[city] = slices.Repeat([]float64{s.Pheromone.Background}, in.Len())
				}
				for _, trail := range s.Pheromone.Trails {
					pheromone[trail.From][trail.To] = trail.Level
					pheromone[trail.To][trail.From] = trail.Level
				}
				checker.observe(solver.Answer{Tours: s.Ants, Pheromone: pheromone}, s.Settings)
			}
			if warnings := checker.warnings.Warnings(); warnings != nil {
				t.Errorf("seed %d: %s", seed, text(warnings))
			}
		}
	}
}

func TestAnIntroductionIsRead(t *testing.T) {
	line := "{\"protocol\": 1, \"name\": \"ACS\", \"parameters\": [" +
		`{"name": "alpha", "default": 1, "min": 0, "max": 5, "step": 1},` +
		`{"name": "top_k", "default": 3, "min": 1, "max": 9, "step": 2, "meaning": "` + "\xc9lite" + `\u001b[1m."},` +
		`{"name": "q", "symbol": "q0", "default": 0.9, "min": 0, "max": 1},` +
		`{"name": "time", "default": 1, "min": -10, "max": 90, "step": 1, "whole": false}]}`
	intro, err := readIntroduction([]byte(line), newHost().Taken)
	got := intro.name
	for _, p := range intro.parameters {
		got += fmt.Sprint("; ", p.Name, " ", p.Symbol, " ", p.Step, " ", p.Whole)
	}
	if err != nil || got != "my-ACS; alpha α 1 false; top_k  2 true; q q0 0.05 false; my-time  1 false" || intro.parameters[1].Meaning != "Élite." {
		t.Errorf("%v: %s", err, got)
	}
}

func TestAWrongIntroductionIsExplained(t *testing.T) {
	const with = `{"protocol": 1, "parameters": [{"name": `
	for line, want := range map[string]string{
		`{"protocol": 1}`:                                                                                  "",
		`{"protocol": 2, "parameters": 7}`:                                                                 "speaks protocol 2",
		`{"tours": [[0]]}`:                                                                                 `lacks "protocol": 1`,
		`{"protocol": 1, "parameters": {"q0": 0.9}}`:                                                       `"parameters" has the wrong form`,
		with + `"a b", "default": 0, "min": 0, "max": 1}]}`:                                                "can be a flag",
		with + `"a", "default": 0, "min": 0}]}`:                                                            `needs a number for "max"`,
		with + `"a", "default": 2, "min": 0, "max": 1}]}`:                                                  "outside its range of 0 to 1",
		with + `"a", "default": 1, "min": 1, "max": 1}]}`:                                                  "must be below",
		with + `"a", "default": 0, "min": 0, "max": 1, "step": 0}]}`:                                       "must be above 0",
		with + `"a", "default": 0.5, "min": 0, "max": 1, "whole": true}]}`:                                 "must be whole numbers",
		with + `"a", "default": 0, "min": 0, "max": 1}, {"name": "a", "default": 0, "min": 0, "max": 1}]}`: "two parameters are called a",
	} {
		if _, err := readIntroduction([]byte(line), newHost().Taken); !says(err, want) {
			t.Errorf("%s: %v\nwant %s", line, err, want)
		}
	}
}

func TestACommandIsSplitAsItsWriterExpects(t *testing.T) {
	spaced := fixture.Write(t, "my ants.exe", "")
	for _, c := range []struct {
		command string
		windows bool
		want    []string
	}{
		{`py C:\Users\O'Brien\it's.py`, true, []string{"py", `C:\Users\O'Brien\it's.py`}},
		{`"C:\Program Files\Python\python.exe" "\\server\my work\" -v` + "\r\n", true, []string{`C:\Program Files\Python\python.exe`, `\\server\my work\`, "-v"}},
		{`py 'my ants.py'`, true, []string{"py", "my ants.py"}},
		{`python3 my\ ants.py --x='a "b"' "" '|' it's a\b`, false, []string{"python3", "my ants.py", `--x=a "b"`, "", "|", "it's", `a\b`}},
		{spaced, true, []string{spaced}},
	} {
		if got, err := split(c.command, c.windows); err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%s: %q, %v", c.command, got, err)
		}
	}
	for command, want := range map[string]string{" ": "give the command", `'py`: "cmd.exe", `py "a`: "not closed", "py a.py > log": "no shell"} {
		if _, err := split(command, true); !says(err, want) {
			t.Errorf("%s: %v", command, err)
		}
	}
}

func TestACommandThatDoesNotRunIsExplained(t *testing.T) {
	script := fixture.Write(t, "mine.py", "")
	for want, err := range map[string]error{
		`--program "py mine.py"`:     explainStart(exec.ErrNotFound, "python3", true),
		"try python3":                explainStart(exec.ErrNotFound, "python", false),
		`"python3 ` + script + `"`:   explainStart(errors.ErrUnsupported, script, false),
		"Python is usually py":       errors.New(explainExit(9009, "")),
		"there is no command nosuch": second(newHost().Introduce(t.Context(), "nosuch thing")),
		"without introducing itself": second(newHost().Introduce(t.Context(), "go version")),
	} {
		if !says(err, want) {
			t.Errorf("%v\nwant %s", err, want)
		}
	}
}

func second[T any](_ T, err error) error { return err }
