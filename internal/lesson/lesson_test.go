package lesson

import (
	"os"
	"strings"
	"testing"
)

const header = "---\nversion: 1\ntitle: T\n---\n"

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

var mistakes = map[string]string{
	"# Title\n":                                                   "line 1: a lesson starts with",
	"---\nversion: 2\ntitle: T\n---\n":                            "line 2: the lesson has format version 2",
	header + "text\n":                                             "line 5: this comes before the first step",
	header + "## A\n```setup\nrun 5\n":                            "line 7: the first command must be",
	header + "## A\n```setup\nbridge\n":                           "line 6: this block is never closed",
	header + "## A\n- [ ] a\n- [ ] b\n":                           "line 5: this step's question needs exactly one",
	header + "## A\n```setup\nstrat europe acs\n```\n":            "line 7: there is no command \"strat\"; did you mean start",
	header + "## A\n```setup\nstart europe acs q0=2\n```\n":       "line 7: q0 must be",
	header + "## A\n```setup\nstart europe sa\nwipe\n```\n":       "line 8: wipe needs an ant colony",
	header + "## A\n```setup\nstart europe acs\n```\nSo {bset}\n": "line 9: \"bset\" cannot be measured",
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
	sample, _ := os.ReadFile("testdata/version-1.md")
	f.Add(string(sample))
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
