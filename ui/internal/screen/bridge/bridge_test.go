package bridge

import (
	"regexp"
	"testing"
	"time"

	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func newRig(t *testing.T) (*screentest.Rig, *model) {
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "circle:5", "acs"))
	r.Send(screen.Bridge{Experiment: bridge.New(1), Paused: true})
	return r, r.Showing.(*model)
}

func TestARushEndsWhereThePlainExperimentIs(t *testing.T) {
	r, b := newRig(t)
	r.Send(live.RunTo{Iteration: 250, Rush: true})
	plain := bridge.New(1)
	for range 250 {
		plain.Step()
	}
	if !b.Reached(250) || b.Tick != 250 || b.Colonies[0].Share != plain.Colonies[0].Share {
		t.Errorf("at tick %d the share is %v, and should be %v", b.Tick, b.Colonies[0].Share, plain.Colonies[0].Share)
	}
	if r.Runs.Iteration() != 0 {
		t.Error("the run behind the bridge has gone on")
	}
}

func TestThePaceGivesFiveTicksForAnIteration(t *testing.T) {
	r, b := newRig(t)
	r.Press(" ")
	for range 4 {
		b.advance(250 * time.Millisecond)
	}
	if b.Tick != 50 {
		t.Errorf("a second at 10 iterations a second gave %d ticks", b.Tick)
	}
}

func TestARestartKeepsTheParameters(t *testing.T) {
	r, b := newRig(t)
	before := b.Ratio()
	r.Press(".", "right", "right")
	if len(b.marks) != 1 || b.Changes() != 2 {
		t.Errorf("two quick changes have the marks %v", b.marks)
	}
	r.Press("n")
	if b.Tick != 0 || b.Ratio() <= before {
		t.Errorf("at tick %d the ratio is %v", b.Tick, b.Ratio())
	}
}

func TestLeavingAsksOnlyOnceItHasBegun(t *testing.T) {
	r, _ := newRig(t)
	r.Press(".", "esc")
	if r.Dialog == nil || screentest.Sent[screen.Home](r) {
		t.Error("it did not ask")
	}
	r.Press("n", "n", "esc")
	if !screentest.Sent[screen.Home](r) {
		t.Error("it did not leave")
	}
}

func TestTheNamesOfEqualBridgesStandApart(t *testing.T) {
	r, b := newRig(t)
	b.Set("ratio", 1)
	apart := regexp.MustCompile(`left.+right`)
	for height := 9; height < 40; height++ {
		for _, width := range []int{36, 45, 80} {
			g := cells.NewGrid(width, height, r.Board.Abilities())
			b.SetSize(width, height)
			b.View(g.Part(b.boxes[0]))
			if text := g.Render(func(ink.Style) string { return "" }); !apart.MatchString(text) {
				t.Errorf("%d×%d:\n%s", width, height, text)
			}
		}
	}
}
