package explain

import (
	"image"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func newRig(t *testing.T, algorithm string) *screentest.Rig {
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "random:5", algorithm))
	r.Press("m")
	return r
}

func TestTheMoveAfterTheLastIsInTheNextIteration(t *testing.T) {
	r := newRig(t, "acs")
	r.Press("tab", "m", "m", "m", "m")
	r.Find("Ant 2, move 5 of 5")
	if r.Runs.Iteration() != 1 {
		t.Errorf("looking has led to iteration %d", r.Runs.Iteration())
	}
	r.Press("m")
	r.Find("Ant 2, move 1 of 5")
	if r.Runs.Iteration() != 2 {
		t.Errorf("the run is at iteration %d", r.Runs.Iteration())
	}
}

func TestPlayingGoesOnByOneMoveUntilADialogOpens(t *testing.T) {
	r := newRig(t, "acs")
	r.Press(" ", " ", " ") // The first timer is out of date.
	r.FireTimers()
	r.Find("move 2 of 5")
	r.Press("s")
	r.FireTimers()
	r.Find("move 2 of 5")
}

func TestAnAlgorithmWithoutAntsSaysSo(t *testing.T) {
	r := newRig(t, "sa")
	if r.Runs.Iteration() != 0 || !strings.Contains(r.Notice, "sa has no single moves") {
		t.Error(r.Notice)
	}
}

func TestTheMapZoomsAndPansUntilTheNextMove(t *testing.T) {
	r := newRig(t, "acs")
	m := r.Showing.(*model)
	r.Text()
	cell := image.Pt(10, 5)
	mouse := cell.Add(m.mapBox.Inset(1).Min)
	under := m.view.projection.InCell(cell)
	r.Send(m.Mouse(tea.MouseMsg{X: mouse.X, Y: mouse.Y, Button: tea.MouseButtonWheelUp}))
	r.Text()
	r.Drag(mouse, mouse.Add(image.Pt(-2, -1)))
	r.Text()
	if got := m.view.projection.Cell(under); m.view.viewport.Zoom != 0.5 || got != image.Pt(8, 4) {
		t.Errorf("at zoom %v, the point under the mouse has gone to %v", m.view.viewport.Zoom, got)
	}
	r.Press("m")
	r.Text()
	if zoom := r.Showing.(*model).view.viewport.Zoom; zoom != 0 {
		t.Errorf("the next move has zoom %v", zoom)
	}
}
