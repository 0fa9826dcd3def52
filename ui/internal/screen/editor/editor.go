// Package editor is the screen on which cities are added, moved and deleted while the run goes on.
package editor

import (
	"image"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

type edit struct{ screen.Opening }

// Entry opens the editor on the map of the chosen run, or on an empty one.
var Entry = screen.Entry{Key: keymap.Explore.Send("c", "edit the cities", edit{}, "c"), Needs: screen.OneRun, Open: open}

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg.(type) {
	case edit:
		v := env.Board.Input()
		m := &model{Env: env, carried: -1}
		m.at.X, m.at.Y = v.Viewport.Centre(v.Bounds)
		return message.Sequence{message.Fail(v.Instance.Editable()), screen.Show(m), board.Pin{}}
	case screen.EmptyMap:
		m := &model{Env: env, at: picture.Point{X: blankMap.MaxX / 2, Y: blankMap.MaxY / 2}, carried: -1, blank: true}
		return message.Sequence{live.Pause{Paused: true}, board.Frame{}, screen.Show(m)}
	}
	return nil
}

type model struct {
	*screen.Env
	at      picture.Point // The cursor, on the map.
	carried int           // The city that is being moved, or −1.
	pressed image.Point   // Where the mouse last went down.
	undo    []instances.Edit
	blank   bool // Whether the map is empty, and waits for its first city. The run before it is then paused, out of sight.

	mapBox, how image.Rectangle
}

// blankMap is the sheet that an empty map is drawn on.
var blankMap = picture.Bounds{MaxX: 1000, MaxY: 600}

func (m *model) HidesRuns() bool { return m.blank }

func (*model) ID() screen.ID { return "editor" }

func (m *model) Update(msg message.Msg) message.Msg {
	if msg, ok := msg.(undoable); ok {
		m.undo = append(m.undo, msg.edit)
	}
	return nil
}

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "Editing the map"
	own := keymap.Map{
		group.Each("←→↑↓ hljk", "move the cursor", m.moveCursor, "left", "right", "up", "down", "h", "l", "k", "j"),
		group.TwoWays("tab", "go to the next city", m.nextCity, "shift+tab", "tab"),
		group.Do("enter", "add, pick up, put down", m.place, "enter"),
		group.Do("d delete", "delete the city", m.remove, "d", "delete", "backspace"),
		group.Do("u", "undo", m.takeBack, "u"),
		group.Do("C", "start an empty map", m.clear, "C"),
		group.Do("c esc", "done", m.leave, "c", "esc"),
	}
	if m.blank {
		return slices.Concat(own, keymap.Map{m.OpenKey()}, m.Doors(screen.Nothing))
	}
	return slices.Concat(own, m.Sliders.Keys(), keymap.Map{
		controls.Wipe, controls.Pause(m.Runs), controls.Step, controls.Pace(m.Runs, m.Runs, nil),
		controls.Restart, controls.Solver(m.Runs), m.OpenKey(),
	}, m.Doors(screen.OneRun), keymap.Map{m.WriteKey(".tsp")}, m.Board.Keys())
}

func (m *model) Elsewhere() string {
	if m.blank {
		return "The map is empty. Click on it, or press enter, to add a city."
	}
	return "Press esc first, to finish editing."
}

func (m *model) leave() message.Msg {
	if m.carried >= 0 {
		m.carried = -1
		return nil
	}
	return screen.Home{}
}

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	action := "add a city"
	if m.carried >= 0 {
		return []keymap.Hint{hint("←→↑↓", "move it", 0), hint("enter", "put it down", 0), hint("esc", "put it back", 0)}
	} else if m.cityAt() >= 0 {
		action = "pick up"
	}
	return []keymap.Hint{
		hint("←→↑↓", "cursor", 1), hint("enter", action, 0), hint("d", "delete", 1), hint("u", "undo", 2), hint("tab", "next city", 4),
		hint("C", "empty map", 3), hint("w", "write", 5), m.PauseHint(6), hint("esc", "done", 0),
	}
}
