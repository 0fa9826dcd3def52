package ui

import (
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (p pilot) working() bool {
	return p.companion.Hints() != nil && p.companion.Hints()[0].Meaning == "skip ahead"
}

// finish skips to the end of what the lesson is doing.
func (p pilot) finish() {
	p.Helper()
	for range 5 {
		if p.working() {
			p.keys("enter")
		}
	}
	if p.working() {
		p.Fatalf("the lesson is stuck:\n%s", p.text())
	}
}

func takeLesson(t *testing.T, l *lesson.Lesson, display job.Display) pilot {
	p := newPilot(t, "circle:5", "acs", display)
	p.send(screen.Lesson{Lesson: l})
	p.finish()
	return p
}

func TestWhatEveryLessonSaysDoesHappen(t *testing.T) {
	lessons := lesson.Builtins()
	if len(lessons) != 8 {
		t.Errorf("there are %d lessons", len(lessons))
	}
	for _, l := range lessons {
		t.Run(l.Name, func(t *testing.T) {
			t.Parallel()
			for _, step := range l.Steps {
				if step.Choices != nil && !slices.ContainsFunc(step.Try, func(c lesson.Command) bool { return c.Verb == lesson.Expect }) {
					t.Errorf("%q has a question but checks nothing", step.Title)
				}
			}
			for p := takeLesson(t, l, job.Display{ASCII: true}); p.dialog == nil; p.finish() {
				if text := p.text(); strings.Contains(text, "went otherwise") || strings.Contains(text, "scroll for more") || strings.Contains(text, "unknown") {
					t.Error(text)
				}
				p.checkFits(true)
				p.keys("enter")
			}
		})
	}
}

func TestALessonRecoversFromWhatTheStudentDoes(t *testing.T) {
	l, err := lesson.Parse("---\nversion: 1\ntitle: T\n---\n## One\n```setup\nstart circle:30 acs seed=3\nrun 4\n```\nAt {iteration}.\n"+
		"## Two\nGuess.\n- [ ] No\n- [x] Yes\n```try\nset q0=0.5\nrun 9\nexpect q0 < 0.6\n```\nMean {mean}.\n", "")
	if err != nil {
		t.Fatal(err)
	}
	p := takeLesson(t, l, job.Display{})
	p.sees("At 4.")
	p.keys("enter down enter")
	p.finish()
	p.sees("As you predicted: Yes")
	clean := p.now()

	p.keys("backspace . . b x 1 enter")
	p.finish()
	p.sees("Not quite")
	if again := p.now(); !slices.Equal(again.Changes, clean.Changes) || again.Mean != clean.Mean {
		t.Errorf("after some play the step ran with %v", again.Changes)
	}

	p.keys("backspace enter EEEE")
	p.finish()
	p.sees("went otherwise")
	p.keys("esc")
	if p.companion != nil || p.now().Iteration != 9 {
		t.Error("esc should close the lesson and leave its run")
	}
}
