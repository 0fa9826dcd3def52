package ui

import (
	"math"

	"github.com/antscope/antscope/instances"
)

// place puts down the city that is carried, picks up the one under the cursor, or else adds one.
func (e *editor) place(m *model) {
	s := m.session
	e.putCursor(m, e.cursor(m))
	x, y := e.rounded(m)
	switch under := e.cityAt(m); {
	case e.blank:
		e.beginMap(m, x, y)
	case e.carried >= 0:
		e.apply(m, s.instance.Moving(e.carried, s.Layout, x, y), true)
	case under >= 0:
		e.carried = under
	default:
		e.apply(m, s.instance.Adding(s.Layout, x, y), true)
	}
}

// rounded returns the cursor without digits that are finer than the screen, which would only clutter a saved file.
func (e *editor) rounded(m *model) (x, y float64) {
	p, _ := e.projection(m)
	perUnit := math.Pow(10, math.Ceil(math.Log10(4*p.Scale)))
	return math.Round(e.x*perUnit) / perUnit, math.Round(e.y*perUnit) / perUnit
}

// beginMap starts a run on a map of one city.
func (e *editor) beginMap(m *model, x, y float64) {
	in, err := instances.FromPoints("drawn", [2]float64{x, y})
	if m.failed(err) || m.failed(m.beginOn("", newAtlas(in))) {
		return
	}
	e.blank = false
	m.enter(e)
	m.session.bounds = blankMap
	m.stage.setPaused(m.display.Paused)
}

func (e *editor) remove(m *model) {
	city := e.carried
	if city < 0 {
		city = e.cityAt(m)
	}
	switch {
	case city < 0:
		m.say("There is no city under the cursor. Tab goes to one.")
	case m.session.instance.Len() == 1:
		m.clearMap()
	default:
		e.apply(m, instances.Edit{Action: instances.RemoveCity, City: city}, true)
	}
}

func (e *editor) takeBack(m *model) {
	if len(e.undo) == 0 {
		m.say("There is nothing to undo.")
		return
	}
	last := e.undo[len(e.undo)-1]
	e.undo = e.undo[:len(e.undo)-1]
	e.apply(m, last, false)
}

// apply sends an edit to the run. Further input waits for it, as it may renumber the cities.
func (e *editor) apply(m *model, edit instances.Edit, undoable bool) {
	s := m.session
	e.carried = -1
	edited, _, err := s.instance.Edited(edit)
	if err == nil {
		_, err = s.Config.Settings(edited)
	}
	if m.failed(err) {
		return
	}
	if undoable {
		e.undo = append(e.undo, s.instance.Undoing(edit))
	}
	s.run.Edit(edit)
	s.touch()
	m.whenCurrent(func(*model) {})
}

func (e *editor) clear(m *model) {
	if !e.blank {
		m.unlessUnsaved("Start an empty map?", (*model).clearMap)
	}
}
