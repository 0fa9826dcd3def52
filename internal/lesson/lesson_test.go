package lesson

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

const (
	header  = "---\nversion: 1\ntitle: T\n---\n"
	started = "---\nversion: 2\ntitle: T\n---\n## A\n```setup\nstart europe acs\n"
)

func TestAVersion1LessonOpensWhole(t *testing.T) {
	l, err := Load("testdata/version-1.md")
	if err != nil {
		t.Fatal(err)
	}
	s := l.Steps[0]
	if l.Title != "Greedy ants" || len(l.Steps) != 2 || s.Answer != 1 || len(s.Choices) != 2 || len(s.Setup) != 5 || len(s.Try) != 3 ||
		s.Before != "B never gambles. Who wins?" || s.After != "A has {a.best}." || s.Setup[0].Config.Seed != 7 {
		t.Errorf("%+v", l)
	}
}

func TestAVersion2LessonOpensWhole(t *testing.T) {
	l, err := Load("testdata/version-2.md")
	if err != nil {
		t.Fatal(err)
	}
	race := l.Steps[0].Setup
	survey := l.Steps[1].Try[0]
	if !l.Textbook || race[1].Number != 0.5 || race[2].Number != 12 || race[3].Config.Algorithm != "mmas" || race[3].Config.Parameters["ants"] != "10" ||
		race[4].Words != nil || survey.Number != 500 || fmt.Sprint(survey.Axes) != "[{q0 [0 0.9]} {distance-weight [1 2 5]}]" ||
		l.Steps[1].After != "{contenders} of {cells} may be as good as q0 = {top.q0}.\n$ antscope sweep europe" {
		t.Errorf("%+v", l)
	}
}

var mistakes = map[string]string{
	"# Title\n":                                                   "line 1: a lesson starts with",
	"---\nversion: 3\ntitle: T\n---\n":                            "line 2: the lesson has format version 3",
	header + "text\n":                                             "line 5: this comes before the first step",
	header + "## A\n```setup\nrun 5\n":                            "line 7: the first command must be",
	header + "## A\n```setup\nbridge\n":                           "line 6: this block is never closed",
	header + "## A\n- [ ] a\n- [ ] b\n":                           "line 5: this step's question needs exactly one",
	header + "## A\n```setup\nstrat europe acs\n```\n":            "line 7: there is no command \"strat\"; did you mean start",
	header + "## A\n```setup\nstart europe acs q0=2\n```\n":       "line 7: q0 must be",
	header + "## A\n```setup\nstart europe sa\nwipe\n```\n":       "line 8: wipe needs an ant colony",
	header + "## A\n```setup\nstart europe acs\n```\nSo {bset}\n": "line 9: \"bset\" cannot be measured",

	header + "## A\n```setup\nstart europe acs\nseeds 5\n":           "line 8: seeds needs `version: 2`",
	header + "## A\n```setup\nstart europe acs\npace 0.5\n":          "line 8: a pace below 1 needs `version: 2`",
	header + "## A\n```setup\nstart europe acs\nexpect spread > 1\n": "line 8: spread needs `version: 2`",
	"---\nversion: 2\nnotation: greek\n":                             "line 3: the notation is textbook or paper",
	started + "seeds 2.5\n":                                          "line 8: write seeds and a whole number",
	started + "seeds 5\nmove 1\n":                                    "line 9: move needs a single seed",
	started + "pace 0\n":                                             "line 8: write pace and a number from 0.1 up",
	started + "rival sa\nexpect b.q0 > 0\n":                          "line 9: \"b.q0\" cannot be measured",
	started + "landscape q0=0.5,0.50\n":                              "line 8: write landscape and",
	started + "landscape q0=0,2\n":                                   "line 8: q0 must be",
	started + "landscape tours=9\n":                                  "line 8: write landscape and",
	started + "landscape q0=0,1\nrun 5\nexpect top > 0\n":            "line 10: \"top\" cannot be measured",
}

func TestAMistakeNamesItsLine(t *testing.T) {
	for text, want := range mistakes {
		for _, lineEnd := range []string{"\n", "\r\n"} {
			if _, err := Parse(strings.ReplaceAll(text, "\n", lineEnd), ""); err == nil || !strings.HasPrefix(err.Error(), want) {
				t.Errorf("%q: got %v, want %s", text, err, want)
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, path := range []string{"testdata/version-1.md", "testdata/version-2.md"} {
		sample, _ := os.ReadFile(path)
		f.Add(string(sample))
	}
	for text := range mistakes {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.ContainsAny(text, `/\`) {
			t.Skip("it may name any file")
		}
		l, err := Parse(text, "")
		if err != nil {
			if !strings.HasPrefix(err.Error(), "line ") {
				t.Fatalf("no line in %q", err)
			}
			return
		}
		for _, s := range l.Steps {
			if s.Choices != nil && s.Answer >= len(s.Choices) {
				t.Fatalf("answer %d of %q", s.Answer, s.Choices)
			}
		}
	})
}
