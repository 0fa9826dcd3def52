package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/ui/internal/screen"
)

func quiz(t *testing.T, questions int) *lesson.Lesson {
	l := parseLesson(t, strings.Repeat("## Quiz\nWhich?\n- [ ] Red\n- [x] Green\n", questions))
	l.Name = "quiz"
	return l
}

func TestALessonEndsWithTheFirstPredictionsInAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	p := takeLesson(t, quiz(t, 3), display.Options{})
	p.keys("2 enter enter")
	p.keys("1 enter backspace 2 enter enter") // The second try does not count.
	p.keys("enter enter")
	p.sees("Lesson done: 1 of 3")
	p.sees("You: Red")
	p.keys("w Ada enter enter")
	p.sees("Lesson done")
	report := fixture.Read(t, "quiz-results-Ada.md")
	for _, want := range []string{
		"- Name: Ada\n", "- Score: 1 of 3\n", "1: Quiz\n\n- Predicted, rightly: Green\n",
		"2: Quiz\n\n- Predicted, wrongly: Red\n- Answer: Green\n", "3: Quiz\n\n- No prediction\n",
	} {
		if !strings.Contains(report, want) {
			t.Errorf("%q is not in\n%s", want, report)
		}
	}
}

func TestLongResultsAreReadAndWrittenByClicksAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	l := quiz(t, 12)
	l.Steps[11].Title = "The last"
	p := takeLesson(t, l, display.Options{})
	p.resize(phone.X, phone.Y)
	for range l.Steps {
		p.button(p.hintActions(), "try it")
		p.pressFirstButton()
	}
	p.clickOn("↓ more")
	p.sees("The last")
	p.clickOn("write a file to hand in")
	p.clickOn("take it")
	p.clickOn("your predictions")
	if report := fixture.Read(t, "quiz-results.md"); !strings.Contains(report, "Score: 0 of 12") {
		t.Error(report)
	}
}

func TestTheMenuShowsWhichLessonsAreDone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "progress.json")
	l := lesson.Builtins()[1]
	l.Steps = quiz(t, 1).Steps
	for _, file := range []string{"", path} {
		p := newPilot(t, "circle:5", "acs", display.Options{})
		p.env.ProgressFile = file
		p.send(screen.Lesson{Lesson: l})
		p.keys("2 enter enter enter")
		p.sees("✓ 1/1 " + l.Title[:9])
	}
	later := newPilot(t, "circle:5", "acs", display.Options{})
	later.env.ProgressFile = path
	later.keys("L")
	if text := later.text(); strings.Count(text, "✓") != 1 {
		t.Error(text)
	}
}

func TestTheMenuOpensALessonOfTheCourse(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("ANTSCOPE_DATA", ".")
	if err := os.Mkdir(lesson.Folder, 0o700); err != nil {
		t.Fatal(err)
	}
	const text = "---\nversion: 2\ntitle: T\n---\n## A\nWelcome.\n"
	if err := os.WriteFile(filepath.Join(lesson.Folder, "campus.md"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	p := newPilot(t, "circle:5", "acs", display.Options{})
	p.keys("L up enter")
	p.sees("Welcome.")
}
