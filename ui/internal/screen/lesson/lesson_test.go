package lesson

import (
	"testing"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func newRig(t *testing.T, steps string) (*screentest.Rig, *tutor) {
	l, err := lesson.Parse("---\nversion: 2\ntitle: T\n---\n"+steps, "")
	if err != nil {
		t.Fatal(err)
	}
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "circle:5", "acs"))
	r.Send(screen.Lesson{Lesson: l})
	return r, r.Companion.(*tutor)
}

const twoSteps = "## A\n```setup\nstart circle:9 acs\nrun 2\n```\nAt {iteration}.\n" +
	"## B\n```setup\nrun 5\n```\nAt {iteration} with {q0}.\n"

func TestAStepGoesOnFromARunThatWasLeftAlone(t *testing.T) {
	r, _ := newRig(t, twoSteps)
	r.Find("At 2.")
	first := r.Runs.Chosen()
	r.Press("enter")
	r.Find("At 5 with 0.9.")
	if r.Runs.Chosen() != first {
		t.Error("the run was started again")
	}
}

func TestAStepRepeatsTheEarlierOnesAfterAnyChange(t *testing.T) {
	q0, _ := screentest.NewJob(t, "circle:5", "acs").Algorithm().Parameter("q0")
	for _, change := range []live.Command{live.Step{}, live.Wipe{}, live.Set{Parameter: q0}, live.Fork{}} {
		r, _ := newRig(t, twoSteps)
		r.Send(change)
		r.Press("enter")
		r.Find("At 5 with 0.9.")
		if !r.Runs.Single() || r.Runs.Changes() > 0 {
			t.Errorf("%T has lasted", change)
		}
	}
}

func TestARestartDuringACommandAbandonsTheBlock(t *testing.T) {
	r, tutor := newRig(t, "## A\n```setup\nstart circle:9 acs\npace 0.1\n```\n```try\nrun 9\n```\nAt {iteration}.\n")
	r.Press("enter")
	r.Send(live.Restart{})
	if tutor.phase != abandoned {
		t.Fatal(r.Text())
	}
	r.Press("enter", "enter")
	r.Find("At 9.")
}

func TestAnExpectationThatFailsIsShown(t *testing.T) {
	_, tutor := newRig(t, "## A\n```setup\nstart circle:9 acs\nrun 2\nexpect iteration > 3\n```\nText.\n")
	if want := "it expects iteration > 3, but iteration is 2"; tutor.surprise != want {
		t.Errorf("the surprise is %q", tutor.surprise)
	}
}

func TestAMeasureHasItsOwnDigitsAndUnit(t *testing.T) {
	for name, want := range map[string]string{"b.gap": "12.3%", "won": "12%", "a.improved": "12", "best": "12.35"} {
		if got := formatMeasure(name, 12.3456); got != want {
			t.Errorf("%s is written %s", name, got)
		}
	}
}
