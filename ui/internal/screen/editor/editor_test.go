package editor

import (
	"image"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func newRig(t *testing.T) *screentest.Rig {
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "circle:8", "acs"))
	r.Press("c")
	return r
}

// cellOf returns where a city is on the screen.
func cellOf(r *screentest.Rig, city int) image.Point {
	projection, box := r.Showing.(*model).projection()
	return projection.Cell(r.Board.Run().At[city]).Add(box.Min)
}

func cities(r *screentest.Rig) int { return r.Runs.Chosen().Snapshot.Instance.Len() }

var middle = image.Pt(27, 11)

func TestAClickAddsACityWhereItPoints(t *testing.T) {
	r := newRig(t)
	r.Drag(middle)
	if cities(r) != 9 || cellOf(r, 8) != middle {
		t.Fatal(r.Text())
	}
	r.Press("u")
	if cities(r) != 8 {
		t.Error("it was not undone")
	}
}

func TestClicksAndButtonsAloneMoveAndDeleteACity(t *testing.T) {
	r := newRig(t)
	r.Drag(cellOf(r, 2))
	r.Find("on 3")
	if r.Runs.Changes() > 0 {
		t.Error("a click on a city has changed the map")
	}
	r.Press("enter")
	r.Drag(middle)
	if cities(r) != 8 || cellOf(r, 2) != middle {
		t.Fatal(r.Text())
	}
	r.Press("d")
	if cities(r) != 7 {
		t.Error("it was not deleted")
	}
}

func TestADragMovesACityOrPansAZoomedMap(t *testing.T) {
	r := newRig(t)
	target := middle.Add(image.Pt(8, 2))
	r.Drag(cellOf(r, 0), middle, target)
	if cellOf(r, 0) != target {
		t.Fatal(r.Text())
	}
	r.Send(r.Showing.Mouse(tea.MouseMsg{X: middle.X, Y: middle.Y, Button: tea.MouseButtonWheelUp}))
	before := cellOf(r, 0)
	r.Drag(middle, middle.Add(image.Pt(-1, 0)), middle.Add(image.Pt(-3, 1)))
	if moved := cellOf(r, 0).Sub(before); cities(r) != 8 || moved != image.Pt(-3, 1) {
		t.Errorf("there are %d cities, and the map moved by %v", cities(r), moved)
	}
}

func TestDeletingTheLastCityLeavesAnEmptyMap(t *testing.T) {
	r := newRig(t)
	r.Send(screen.EmptyMap{})
	r.Drag(middle)
	if cities(r) != 1 {
		t.Fatal(r.Text())
	}
	r.Press("d")
	r.Find("add the first city")
}
