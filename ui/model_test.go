package ui

import (
	"image"
	"slices"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/message"
)

func TestParameterKeysFollowTheSymbolsOnScreen(t *testing.T) {
	p := newPilot(t, "europe", "acs", display.Options{})
	p.steps(3)
	p.keys("eRRAAAb")
	for name, want := range map[string]float64{"q0": 0.85, "local-decay": 0.2, "evaporation": 0.25, "distance-weight": 1.5} {
		p.expect(name, want)
	}
	p.sees("iteration 3 ")
	p.keys("EEEEEE down down down down right X")
	p.expect("q0", 0.9)
	p.expect("ants", 10)

	p = newPilot(t, "europe", "acs", display.Options{Notation: notation.Textbook})
	p.keys("RA")
	p.expect("evaporation", 0.15)
	p.expect("trail-weight", 1.25)
	p.resize(160, 45)
	p.sees("ξ  local decay")
}

func TestATypedValueIsCheckedAndKept(t *testing.T) {
	p := newPilot(t, "europe", "acs", display.Options{})
	p.keys("enter 7 enter")
	p.sees("q0 must be a number from 0 to 1")
	p.keys("backspace 0.123 enter")
	p.expect("q0", 0.123)
	p.keys("right")
	p.expect("q0", 0.15)
}

func TestRestartRepeatsTheRunWithTheParametersAsSet(t *testing.T) {
	p := newPilot(t, "random:40", "acs", display.Options{})
	p.keys("ee")
	p.steps(10)
	first := p.now()
	p.keys("n")
	p.sees("iteration 0 ")
	p.steps(10)
	if again := p.now(); !slices.Equal(again.History, first.History) {
		t.Error("the same seed gave another run")
	}
	p.keys("N")
	p.expect("q0", 0.8)
	if p.now().Seed == first.Seed {
		t.Error("the seed did not change")
	}
}

func TestAFailedOpenLeavesTheRunUntouched(t *testing.T) {
	p := newPilot(t, "europe", "acs", display.Options{})
	p.steps(4)
	p.keys("o random:0 enter")
	p.sees("number of cities")
	p.keys("esc .")
	p.sees("iteration 5 ")
	p.drawsEarly = true // Nothing of the larger instance may be drawn on the smaller.
	p.keys("o circle:9 enter s haa enter e s enter .")
	p.sees("circle:9 · haacs")
	p.sees("warm-up")
	p.expect("q0", 0.85)
}

func TestMouse(t *testing.T) {
	p := newPilot(t, "europe", "acs", display.Options{})
	knob, row := p.find("2 ━")
	knob += 2
	p.mouseAt(knob, row, tea.MouseButtonLeft, tea.MouseActionPress)
	p.expect("distance-weight", 0)
	p.mouseAt(200, 0, tea.MouseButtonLeft, tea.MouseActionMotion)
	p.expect("distance-weight", 10)
	p.mouseAt(200, 0, tea.MouseButtonLeft, tea.MouseActionRelease)

	projection := func() picture.Projection { return p.env.Board.Projection(p.env.Board.Run().Bounds) }
	under := projection().InCell(image.Pt(20, 4))
	p.mouseAt(21, 6, tea.MouseButtonWheelUp, tea.MouseActionPress)
	if now := projection().InCell(image.Pt(20, 4)); p.env.Board.Look().Viewport.Zoom == 0 || now.Distance(under) > 1e-9 {
		t.Errorf("zooming moved the point under the mouse from %v to %v", under, now)
	}
	p.mouseAt(21, 6, tea.MouseButtonLeft, tea.MouseActionPress)
	p.mouseAt(24, 7, tea.MouseButtonLeft, tea.MouseActionMotion)
	if cell := projection().Cell(under); cell != image.Pt(23, 5) {
		t.Errorf("dragging took the point to cell %v", cell)
	}
	p.mouseAt(70, 1, tea.MouseButtonLeft, tea.MouseActionPress)
	if p.env.Board.Enlarged() != 2 {
		t.Errorf("a click enlarged panel %d", p.env.Board.Enlarged())
	}
}

func TestNewEdgesStandOutAndThenAPausedScreenRests(t *testing.T) {
	p := newPilot(t, "random:60", "acs", display.Options{})
	p.steps(1)
	before := p.now()
	for p.now().ImprovedAt == before.ImprovedAt {
		p.steps(1)
	}
	s := p.env.Board.Run()
	want := 0
	for i, city := range s.Snapshot.Tour {
		next := s.Snapshot.Tour[(i+1)%60]
		at := slices.Index(before.Tour, city)
		if before.Tour[(at+1)%60] != next && before.Tour[(at+59)%60] != next {
			want++
		}
	}
	if s.Fresh() != want {
		t.Errorf("%d edges stand out, but %d are new", s.Fresh(), want)
	}
	p.text()
	p.update(live.Sync{})
	pull, _ := take[message.Work](p)
	p.update(pull())
	if slices.ContainsFunc(p.outbox.items, is[message.Timer]) || s.Fresh() > 0 {
		t.Error("a paused screen goes on drawing frames")
	}
}
