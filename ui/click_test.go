package ui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/display"
)

// clickOn clicks the first cell of some text on the screen.
func (p pilot) clickOn(text string) {
	p.Helper()
	x, y := p.find(text)
	p.mouseAt(x, y, tea.MouseButtonLeft, tea.MouseActionPress)
	p.mouseAt(x, y, tea.MouseButtonLeft, tea.MouseActionRelease)
}

func (p pilot) shows(text string) bool { return strings.Contains(p.text(), text) }

// atEachShape runs a test on a phone, in a narrow pane with two rows of hints, and in a usual terminal.
func atEachShape(t *testing.T, test func(p pilot)) {
	for _, size := range [][2]int{{42, 34}, {50, 60}, {80, 24}} {
		p := newPilot(t, "random:12", "acs", display.Options{})
		p.resize(size[0], size[1])
		test(p)
	}
}

func TestAllThatIsAStepAwayIsAClickAway(t *testing.T) {
	atEachShape(t, func(p pilot) {
		p.clickOn("10 more")
		p.clickOn("candidates")
		p.keys("right")
		p.expect("candidates", 16)
		p.clickOn("fewer")
		p.sees("9 more")

		p.clickOn("? help")
		p.clickOn("all keys")
		p.clickOn("E        q0 down, up")
		p.expect("q0", 0.95)
		p.clickOn("? help")
		p.clickOn("all keys")
		for range 3 {
			if !p.shows("walking ants") {
				p.clickOn("↓ more")
			}
		}
		p.sees("walking ants")
	})
}

func TestDialogsAnswerAClick(t *testing.T) {
	atEachShape(t, func(p pilot) {
		p.keys("s")
		for range 3 {
			if !p.shows("  sa  ") {
				p.clickOn("more │")
			}
		}
		p.clickOn("  sa  ")
		if name := p.now().Algorithm.Name; name != "sa" {
			t.Errorf("the solver is %s", name)
		}
		p.keys("f esc")
		p.clickOn("n keep racing")
		p.keys("esc")
		p.clickOn("y keep only B")
		if !p.env.Runs.Single() {
			t.Error("the race goes on")
		}
		p.keys("w")
		p.clickOn(".svg  ")
		p.sees("random-12.svg")
		p.clickOn("esc cancel")
		if p.dialog != nil {
			t.Error("the dialog is still open")
		}
	})
}

func TestAPredictionIsMadeByAClickAndTriedByASecond(t *testing.T) {
	l := parseLesson(t, "## A\n```setup\nstart circle:12 acs\n```\nWell?\n"+
		"- [ ] Yes, for a reason that needs more than one row of a narrow screen\n- [x] No\n```try\nrun 1\n```\nDone.\n")
	for _, size := range [][2]int{{42, 34}, {80, 24}, {160, 45}} {
		for text, want := range map[string]string{"screen": "Not quite", "2 No": "As you predicted"} {
			p := takeLesson(t, l, display.Options{})
			p.resize(size[0], size[1])
			p.clickOn(text)
			p.sees("Well?")
			p.clickOn(text)
			p.finish()
			p.sees(want)
		}
	}
}
