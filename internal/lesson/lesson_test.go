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

func load(t *testing.T, path string) *Lesson {
	t.Helper()
	l, err := Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func same(t *testing.T, want string, got ...any) {
	t.Helper()
	if text := strings.TrimSuffix(fmt.Sprintln(got...), "\n"); text != want {
		t.Errorf("got  %s\nwant %s", text, want)
	}
}

func TestAVersion1LessonOpensWhole(t *testing.T) {
	l := load(t, "testdata/version-1.md")
	s := l.Steps[0]
	same(t, "Greedy ants 2", l.Title, len(l.Steps))
	same(t, "[B A] 1", s.Choices, s.Answer)
	same(t, "5 3 7", len(s.Setup), len(s.Try), s.Setup[0].Config.Seed)
	same(t, "B never gambles. Who wins? A has {a.best}.", s.Before, s.After)
}

func TestAVersion2LessonOpensWhole(t *testing.T) {
	l := load(t, "testdata/version-2.md")
	race := l.Steps[0].Setup
	sweep := l.Steps[1].Try[0]
	same(t, "true 0.5 12 []", l.Textbook, race[1].Number, race[2].Number, race[4].Words)
	same(t, "mmas map[ants:10]", race[3].Config.Algorithm, race[3].Config.Parameters)
	same(t, "500 [{q0 [0 0.9]} {distance-weight [1 2 5]}]", sweep.Number, sweep.Axes)
	same(t, "{contenders} of {cells} may be as good as q0 = {top.q0}.\n$ antscope sweep europe", l.Steps[1].After)
}

var mistakes = map[string]string{
	"# Title\n":                                                   "line 1: a lesson starts with",
	"---\nversion: 3\ntitle: T\n---\n":                            "line 2: the lesson has format version 3",
	header + "text\n":                                             "line 5: the lesson has no steps",
	header + "## A\n```python\nx = 1\n":                           "line 6: this block is never closed",
	header + "## A\n```python\n```try\nbridge\n```\n":             "line 6: this block is never closed",
	header + "## A\n```setup\nbridge\n## B\n```\n":                "line 6: this block is never closed",
	header + "## A\n```setpu\nbridge\n```\n":                      "line 6: did you mean ```setup",
	header + "## A\n<!-- note\n## B\n":                            "line 6: this comment is never closed",
	header + "## A\nOne\nand {best}\n":                            "line 7: \"best\" cannot be measured",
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
