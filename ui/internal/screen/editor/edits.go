package editor

import (
	"math"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// undoable is the edit that takes back one that has just been made.
type undoable struct {
	message.Base
	edit instances.Edit
}

// place puts down the city that is carried, picks up the one under the cursor, or else adds one.
func (m *model) place() message.Msg {
	run := m.Board.Run()
	m.putCursor(m.cursor())
	x, y := m.rounded()
	switch under := m.cityAt(); {
	case m.blank:
		return m.beginMap(x, y)
	case m.carried >= 0:
		return m.apply(run.Instance.Moving(m.carried, run.Layout, x, y))
	case under >= 0:
		m.carried = under
		return nil
	}
	return m.apply(run.Instance.Adding(run.Layout, x, y))
}

// rounded returns the cursor without digits that are finer than the screen, which would only clutter a saved file.
func (m *model) rounded() (x, y float64) {
	p, _ := m.projection()
	perUnit := math.Pow(10, math.Ceil(math.Log10(8*p.Scale.X)))
	return math.Round(m.at.X*perUnit) / perUnit, math.Round(m.at.Y*perUnit) / perUnit
}

// beginMap starts a run on a map of one city.
func (m *model) beginMap(x, y float64) message.Msg {
	in, err := instances.FromPoints("drawn", [2]float64{x, y})
	next := *m
	next.blank = false
	return message.Sequence{message.Fail(err), live.Open{Instance: in}, screen.Show(&next), board.Pin{Bounds: blankMap}, live.Pause{Paused: m.Display.Paused}}
}

func (m *model) remove() message.Msg {
	city := m.carried
	if city < 0 {
		city = m.cityAt()
	}
	switch {
	case city < 0:
		return message.Say("There is no city under the cursor. Tab goes to one.")
	case m.Board.Run().Instance.Len() == 1:
		return screen.EmptyMap{}
	}
	return m.apply(instances.Edit{Action: instances.RemoveCity, City: city})
}

func (m *model) apply(e instances.Edit) message.Msg {
	m.carried = -1
	return message.Sequence{live.Edit{Edit: e}, undoable{edit: m.Board.Run().Instance.Undoing(e)}}
}

func (m *model) takeBack() message.Msg {
	if len(m.undo) == 0 {
		return message.Say("There is nothing to undo.")
	}
	last := m.undo[len(m.undo)-1]
	m.undo = m.undo[:len(m.undo)-1]
	m.carried = -1
	return live.Edit{Edit: last}
}

func (m *model) clear() message.Msg {
	if m.blank {
		return nil
	}
	return controls.UnlessUnsaved(m.Runs, "Start an empty map?", screen.EmptyMap{})
}
