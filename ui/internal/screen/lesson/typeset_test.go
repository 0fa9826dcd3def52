package lesson

import (
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

// typeset lays out some Markdown in 20 columns. What is bold is written in capitals.
func typeset(t *testing.T, markdown string) string {
	l, err := lesson.Parse("---\nversion: 2\ntitle: T\n---\n## A\n"+markdown, "")
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, b := range l.Steps[0].Before {
		for _, r := range (typesetter{cells.Grid{}, ink.Plain}).block(b, 20) {
			text := ""
			for _, span := range r {
				if span.Style.Bold {
					span.Text = strings.ToUpper(span.Text)
				}
				text += span.Text
			}
			lines = append(lines, strings.TrimRight(text, " "))
		}
	}
	return strings.Join(lines, "\n")
}

func TestListsTablesAndCodeKeepTheirShape(t *testing.T) {
	for markdown, want := range map[string]string{
		"1. ants **lay some more** of it\n2. it fades": "1. ants LAY SOME\n   MORE of it\n2. it fades",
		"```py\nif a:\n    b = 1 + 2 + 3 + 456\n```":   "if a:\n    b = 1 + 2 + 3\n      + 456",
		"| a | n |\n|-|-:|\n| x | 100 |\n| yy |":       "A     N\n───────\nx   100\nyy",
		"| a | b |\n|-|-|\n| x | one two three four five |": "A  B\n" + strings.Repeat("─", 20) +
			"\nx  one two three\n   four five",
	} {
		if got := typeset(t, markdown); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestTextBeforeAnyRunKeepsItsSymbols(t *testing.T) {
	const text = "τ^α·η^β, and a share ρ"
	const steps = "## A\n" + text + "\n## B\n```setup\nstart circle:9 acs\n```\n" + text
	l, err := lesson.Parse("---\nversion: 2\ntitle: T\nnotation: textbook\n---\n"+steps, "")
	if err != nil {
		t.Fatal(err)
	}
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "circle:5", "acs"))
	r.AskedNotation = notation.Paper
	r.Send(screen.Lesson{Lesson: l})
	r.Find(text)
	r.Press("enter")
	r.Find("τ^(trail weight)·η^β, and a share α")
}

func TestAnyMarkdownIsLaidOutOrRefusedWithItsLine(t *testing.T) {
	parts := []string{
		"\n", "\n", "\n\n", " ", "    ", "\t", "## ", "# ", "- ", "1. ", "> ", "- [x] ", "- [ ] ", "```", "```try\n",
		"~~~", "`", "*", "**", "_", "|", "|-|-|\n", "---", "<!--", "-->", "<b>", "[", "](u)", "![", "]: u", "\\",
		"{", "}", "{best}", "&amp;", "word", "τ", "漢",
	}
	random := repro.NewStream(1)
	for range 5000 {
		text := ""
		for range 1 + random.Below(14) {
			text += parts[random.Below(len(parts))]
		}
		l, err := lesson.Parse("---\nversion: 2\ntitle: T\n---\n## A\n"+text, "")
		if err != nil {
			if !strings.HasPrefix(err.Error(), "line ") {
				t.Fatalf("%q: %v", text, err)
			}
			continue
		}
		for _, b := range l.Steps[0].Before {
			if rows := (typesetter{}).block(b, 1+random.Below(30)); len(rows) == 0 {
				t.Fatalf("%q has a block with no rows", text)
			}
		}
	}
}
