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

// edited says that an edit has worked, and has the edit that undoes it.
type edited struct {
	message.Base
	undo instances.Edit
}

// place puts down the city that is being moved, or picks up the one under the cursor, or else adds one.
func (m *model) place() message.Msg {
	run := m.Board.Run()
	m.putCursor(m.cursor())
	x, y := m.rounded()
	switch {
	case m.blank:
		return m.beginMap(x, y)
	case m.carried != noCity:
		return m.apply(run.Instance.Moving(m.carried, run.Layout, x, y))
	case m.cityAt() != noCity:
		m.carried = m.cityAt()
		return nil
	default:
		return m.apply(run.Instance.Adding(run.Layout, x, y))
	}
}

// rounded returns the cursor without the digits that are finer than the screen. They would only lengthen a saved file.
func (m *model) rounded() (x, y float64) {
	projection, _ := m.projection()
	perUnit := math.Pow(10, math.Ceil(math.Log10(8*projection.Scale.X)))
	x = math.Round(m.at.X*perUnit) / perUnit
	y = math.Round(m.at.Y*perUnit) / perUnit
	return x, y
}

// beginMap starts a run on a map of one city. A new run closes the editor, so this shows it again.
func (m *model) beginMap(x, y float64) message.Msg {
	in, err := instances.FromPoints("drawn", [2]float64{x, y})
	if err != nil {
		return message.Fail(err)
	}
	next := *m
	next.blank = false
	return message.Sequence{
		live.Open{Instance: in},
		screen.Show(&next),
		board.Pin{Bounds: blankMap},
		live.Pause{Paused: m.Display.Paused},
	}
}

func (m *model) remove() message.Msg {
	city := m.carried
	if city == noCity {
		city = m.cityAt()
	}
	switch {
	case city == noCity:
		return message.Say("There is no city under the cursor. Tab goes to one.")
	case m.Board.Run().Instance.Len() == 1:
		return screen.EmptyMap{}
	default:
		return m.apply(instances.Edit{Action: instances.RemoveCity, City: city})
	}
}

func (m *model) apply(e instances.Edit) message.Msg {
	m.carried = noCity
	return message.Sequence{live.Edit{Edit: e}, edited{undo: m.Board.Run().Instance.Undoing(e)}}
}

func (m *model) undoLast() message.Msg {
	if len(m.undo) == 0 {
		return message.Say("There is nothing to undo.")
	}
	last := len(m.undo) - 1
	edit := m.undo[last]
	m.undo = m.undo[:last]
	m.carried = noCity
	return live.Edit{Edit: edit}
}

func (m *model) clear() message.Msg {
	if m.blank {
		return nil
	}
	return controls.UnlessUnsaved(m.Runs, "Start an empty map?", screen.EmptyMap{})
}
