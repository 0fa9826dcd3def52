package sweep

import (
	"image"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

// newRig returns the screen of a sweep that has ended, and that has not been drawn.
func newRig(t *testing.T) (*screentest.Rig, *model) {
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "random:9", "acs"))
	request := r.Runs.Chosen().Sweep()
	request.Trials = 2
	request.Stop = job.Stop{Tours: 10}
	request.Axes = []study.Axis{
		{Name: "q0", Values: []string{"0.1", "0.5", "0.9"}},
		{Name: "distance-weight", Values: []string{"2", "7"}},
	}
	work, err := r.StartSweep(request)
	if err != nil {
		t.Fatal(err)
	}
	<-work.Done()
	r.Send(screen.Sweep{Work: work})
	return r, r.Showing.(*model)
}

func TestAClickBeforeTheFirstFrameIsIgnored(t *testing.T) {
	r, m := newRig(t)
	before := m.chosen
	r.Drag(image.Pt(10, 5))
	if m.chosen != before {
		t.Errorf("it chose point %d", m.chosen)
	}
}

func TestAClickAndEnterMoveTheRunToACell(t *testing.T) {
	r, _ := newRig(t)
	r.Drag(image.Pt(r.Find(" 0.5 ").X, r.Find("│7 ").Y))
	r.Press("left", "left", "enter")
	if got := r.Runs.Chosen().Parameters(); got["q0"] != "0.1" || got["distance-weight"] != "7" {
		t.Errorf("the run has %v", got)
	}
}

func TestPickingTheOtherAxisSwapsTheTwo(t *testing.T) {
	r, _ := newRig(t)
	r.Press("y", "q0", "enter")
	if axes := r.Sweep.Plan.Axes(); axes[0].Name != "distance-weight" || axes[1].Name != "q0" {
		t.Errorf("the axes are %v", axes)
	}
}

func TestTrialsAreUnsavedUntilTheyAreWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	r, m := newRig(t)
	if !m.HasUnsavedWork() {
		t.Error("they are in no file")
	}
	r.Press("w", "kept", "enter")
	if m.HasUnsavedWork() {
		t.Error(r.Notice)
	}
}

func TestAnAlgorithmWithoutParametersHasNoHeatMap(t *testing.T) {
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "random:9", "exact"))
	r.Press("H")
	if r.Sweep != nil || !strings.Contains(r.Notice, "press s for another solver") {
		t.Error(r.Notice)
	}
}
