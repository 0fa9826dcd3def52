package lesson

import (
	"strings"
	"testing"
)

func parse(t *testing.T, text string) *Lesson {
	t.Helper()
	l, err := Parse(strings.ReplaceAll(text, "´", "`"), "")
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestOrdinaryMarkdownIsShownAsWritten(t *testing.T) {
	for source, want := range map[string]string{
		"{A, B, C}, {x}, {} and τ_{ij}":             "{A, B, C}, {x}, {} and τ_{ij}",
		`L_{best}, L^{best}, \text{best}, \{best}`:  `L_{best}, L^{best}, \text{best}, {best}`,
		"{best}, **{q0}**, _{mean}_, ´{nats}´":      "BEST, Q0, MEAN, NATS",
		"´f'{bset}'´ and ´a*b*c´":                   "f'{bset}' and a*b*c",
		"2*n*m, a * b, *so* and snake_case_name":    "2*n*m, a * b, so and snake_case_name",
		"a < b &amp; <file> <!-- hidden -->":        "a < b & <file> ",
		"<!--\n## Hidden\n\n-->\nShown":             "Shown",
		"[ACO](aco.pdf), <https://example.org>":     "ACO (aco.pdf), https://example.org",
		"one\ntwo\\\nthree":                         "one two\nthree",
		"* a\n  b\n  1. c\n  1. d\n* e":             "- a b\n  1. c\n  2. d\n- e",
		"> quoted\n\n### Part":                      "│ quoted\nPart",
		"| x | y |\n|---|--:|\n| 1 | {best} |":      "x | y\n1 | BEST",
		"´´´python\n## c\nif x:\n\ty = {best}\n´´´": "## c\nif x:\n    y = {best}\n",
		"´´´´\n´´´try\n  - [x] a\n´´´\n´´´´":        "´´´try\n  - [x] a\n´´´\n",
	} {
		l := parse(t, started+"```\n"+source+"\n")
		same(t, strings.ReplaceAll(want, "´", "`"), l.Steps[0].Before.Fill(strings.ToUpper))
		same(t, "1 []", len(l.Steps), l.Steps[0].Choices)
	}
}

func TestTextBeforeTheFirstHeadingIsAnOpeningStep(t *testing.T) {
	l := parse(t, header+"# T\n\nWelcome.\n\n## A\n")
	same(t, "2 T Welcome.", len(l.Steps), l.Steps[0].Title, l.Steps[0].Before)
	same(t, "1", len(parse(t, header+"# T\n## A\n").Steps))
}

func TestAChoiceMayTakeSeveralLines(t *testing.T) {
	s := parse(t, header+"## A\n1. [ ] one\n   more\n2. [X] **two** {A}\n").Steps[0]
	same(t, "[one more two {A}] 1", s.Choices, s.Answer)
}

// The released parser read a line at a time, and ignored indentation.
func TestAReleasedLessonKeepsItsStepsWhateverItsLayout(t *testing.T) {
	l := parse(t, header+`    ## One
      ´´´setup
      start circle:9 acs

      ´´´
<b>Note</b>
- a point
- [ ] no
    - [x] yes
Choose at {iteration}.
---
  ´´´try
run 2
     ´´´
## Two
`)
	s := l.Steps[0]
	same(t, "2 One 1 1", len(l.Steps), s.Title, len(s.Setup), len(s.Try))
	same(t, "[no yes] 1", s.Choices, s.Answer)
	same(t, "<b>Note</b>\n- a point\nChoose at ITERATION.\n", s.Before.Fill(strings.ToUpper))
}
