package cli

import (
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

// checkJSON has the fields of check --json that scripts rely on.
type checkJSON struct {
	Programs []struct {
		File   *string `json:"file"`
		Passed bool    `json:"passed"`
		Checks []struct {
			Name    string `json:"name"`
			Verdict string `json:"verdict"`
			Message string `json:"message"`
		} `json:"checks"`
	} `json:"programs"`
}

func TestACheckPrintsItsVerdictsAndWritesThemForGradescope(t *testing.T) {
	results := filepath.Join(t.TempDir(), "results.json")
	o := antscope(t, "check -a as --timeout 2m --json --program", fixture.Pupil(t), "--gradescope", results)
	var got checkJSON
	if err := json.Unmarshal([]byte(o.out), &got); err != nil || o.code != 1 || o.err != "" {
		t.Fatalf("%v: %+v", err, o)
	}
	var verdicts []string
	for _, c := range got.Programs[0].Checks {
		verdicts = append(verdicts, c.Name+" "+c.Verdict)
	}
	// The pupil lays 0.1 on each edge, whatever the tour's length.
	want := []string{"runs pass", "tours pass", "seed pass", "choice pass", "evaporation pass", "deposit fail"}
	if p := got.Programs[0]; !slices.Equal(verdicts, want) || p.File != nil || p.Passed {
		t.Errorf("%v: %s", verdicts, o.out)
	}
	var graded struct {
		Score int
		Tests []struct {
			Status, Output string
			MaxScore       int `json:"max_score"`
		}
	}
	err := json.Unmarshal([]byte(fixture.Read(t, results)), &graded)
	if err != nil || graded.Score != 5 || len(graded.Tests) != 6 || graded.Tests[5].Status != "failed" ||
		graded.Tests[5].MaxScore != 1 || !strings.Contains(graded.Tests[5].Output, "the same for every tour") {
		t.Errorf("%v: %+v", err, graded)
	}
}

func TestOneSubmissionsFailureIsOnlyItsOwnResult(t *testing.T) {
	pupil := fixture.Pupil(t)
	t.Chdir(t.TempDir())
	for name, mistakes := range map[string]string{
		"ada o'k.py": "", "=bob.py": "one-tour", "crash.py": "crash", "syntax.py": "syntax-error",
		"flood.py": "endless-line", "antscope.py": "",
	} {
		if err := os.WriteFile(name, []byte(mistakes), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	o := antscope(t, "check -a as *.py --out marks --timeout 2m --threads 6 --league random:12 --tours 40 --trials 2 --program", pupil+" {}")
	if o.code != 1 || o.out != fixture.Read(t, "marks/marks.txt") {
		t.Fatalf("%+v", o)
	}
	records, err := csv.NewReader(strings.NewReader(fixture.Read(t, "marks/marks.csv"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var rows []string
	for _, record := range records {
		rows = append(rows, strings.Join([]string{record[0], record[4], record[5], record[10]}, "/"))
	}
	// Bob sends only the first of his ten tours in each iteration, and pays for all ten.
	want := []string{"name/runs/tours/place", "'=bob/pass/fail/2", "ada o'k/pass/pass/1",
		"crash/fail/pass/", "flood/fail/pass/", "syntax/fail/untested/"}
	if !slices.Equal(rows, want) {
		t.Errorf("%q", rows)
	}
	for name, want := range map[string]string{
		"crash": "ZeroDivisionError", "syntax": "SyntaxError", "flood": "more than 16 MB", "ada o'k": "place 1 of 2",
	} {
		page := strings.Join(strings.Fields(fixture.Read(t, "marks/feedback/"+name+".txt")), " ")
		if !strings.Contains(page, want) {
			t.Errorf("%s lacks %q", page, want)
		}
	}
}

func TestAnEndlessLoopFailsTheCheck(t *testing.T) {
	o := antscope(t, "check -a acs --timeout 300ms --program", fixture.Pupil(t)+" hang")
	if o.code != 1 || !strings.Contains(o.out, "FAIL      runs") || !strings.Contains(o.out, "within") {
		t.Errorf("%+v", o)
	}
}

func TestAWrongCheckIsRefusedBeforeAnythingRuns(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a.py", "b.py", "marks.csv"} {
		if err := os.WriteFile(name, []byte("mine"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for line, want := range map[string]string{
		"check -a as":                                         "give the command",
		"check --program nosuch":                              "say whose rules",
		"check -a haacs --program nosuch":                     "as, eas, ras, mmas or acs",
		"check -a as --program nosuch":                        "there is no command nosuch",
		"check -a as a.py --program nosuch":                   "write {} in the command",
		"check -a as --program x{}":                           "none is given",
		"check -a as c.py --program x{}":                      "there is no file c.py",
		"check -a as --program python3 a.py":                  "in quotes",
		"check -a as a.py b.py --gradescope r --program x{}":  "takes one program",
		"check -a as a.py --gradescope b.py --program x{}":    "would replace a program",
		"check -a as a.py --out . --program x{}":              "not from a check",
		"check -a as a.py --league random:2001 --program x{}": "up to 2000 cities",
		"starter -a acs":                                      "only with --gaps",
		"starter --helper -o mine.py":                         "write it to antscope.py",
	} {
		if o := antscope(t, line); o.code == 0 || o.out != "" || !strings.Contains(o.err, want) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}
