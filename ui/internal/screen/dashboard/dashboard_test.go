package dashboard

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func newRig(t *testing.T, source, algorithm string) *screentest.Rig {
	return screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, source, algorithm))
}

func TestItShowsOnlyThePanelsThatTheAlgorithmHas(t *testing.T) {
	for algorithm, want := range map[string]bool{"acs": true, "2opt": false} {
		r := newRig(t, "circle:9", algorithm)
		r.Press(".")
		if strings.Contains(r.Text(), "Pheromone") != want {
			t.Errorf("%s:\n%s", algorithm, r.Text())
		}
	}
}

func TestBelowTheSlowestPaceAColonyGoesMoveByMove(t *testing.T) {
	for algorithm, want := range map[string]bool{"acs": true, "sa": false} {
		r := newRig(t, "circle:9", algorithm)
		r.Send(live.Pace{PerSecond: 0.1})
		r.Press("-")
		if screentest.Sent[screen.Explain](r) != want {
			t.Errorf("%s: %v", algorithm, !want)
		}
	}
}

func TestAClickNamesACityAndADragDoesNot(t *testing.T) {
	r := newRig(t, "circle:9", "acs")
	run := r.Board.Run()
	for city, at := range run.At {
		cell := r.Board.Projection(run.Bounds).Cell(at).Add(image.Pt(1, 1))
		r.Notice = ""
		r.Drag(cell, cell.Add(image.Pt(3, 0)), cell)
		if r.Notice != "" {
			t.Errorf("a drag says %q", r.Notice)
		}
		r.Drag(cell)
		if want := fmt.Sprint("City ", city+1); r.Notice != want {
			t.Errorf("a click on %s says %q", want, r.Notice)
		}
	}
}

func TestToursThatAreOnlyReadGetNoHintToSteerThem(t *testing.T) {
	j := screentest.NewJob(t, "circle:4", "")
	j.Config.External = &program.Stream{Input: strings.NewReader("0 1 2 3\n")}
	r := screentest.New(t, []screen.Entry{Entry}, j)
	hints := fmt.Sprint(r.Showing.Hints())
	if !strings.Contains(hints, "log") || strings.Contains(hints, "fork") || strings.Contains(hints, "tune") {
		t.Error(hints)
	}
	r.Press(",")
	if screentest.Sent[live.Hold](r) || !strings.Contains(r.Notice, "only reads") {
		t.Errorf("a step back says %q", r.Notice)
	}
}
