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

// Entry opens the editor on the map of the chosen run, or on an empty one.
var Entry = screen.Entry{
	Key:   keymap.Explore.Send("c", "edit the cities", request{}, "c"),
	Needs: screen.OneRun,
	Open:  open,
}

type request struct{ screen.Opening }

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg.(type) {
	case request:
		return editChosenMap(env)
	case screen.EmptyMap:
		middle := picture.Point{X: blankMap.MaxX / 2, Y: blankMap.MaxY / 2}
		m := &model{Env: env, at: middle, carried: noCity, blank: true}
		return message.Sequence{live.Pause{Paused: true}, board.Frame{}, screen.Show(m)}
	}
	return nil
}

func editChosenMap(env *screen.Env) message.Msg {
	if err := env.Runs.Refusal(live.Edit{}); err != nil {
		return message.Fail(err)
	}
	shown := env.Board.Input()
	if err := shown.Instance.Editable(); err != nil {
		return message.Fail(err)
	}
	m := &model{Env: env, carried: noCity}
	m.at.X, m.at.Y = shown.Viewport.Centre(shown.Bounds)
	return message.Sequence{screen.Show(m), board.Pin{}}
}

const noCity = -1

type model struct {
	*screen.Env
	at      picture.Point // The cursor, on the map.
	carried int           // The city that is being moved, or noCity.
	gesture gesture
	undo    []instances.Edit
	// blank says that the map waits for its first city. The run before it is then paused, and out of sight.
	blank bool

	mapBox, how image.Rectangle
	curves      image.Rectangle // The place that an empty map keeps free for the convergence panel.
}

// blankMap is the area that an empty map is drawn on.
var blankMap = picture.Bounds{MaxX: 1000, MaxY: 600}

func (*model) ID() screen.ID { return "editor" }

// HidesRuns implements [screen.Backdrop].
func (m *model) HidesRuns() bool { return m.blank }

func (m *model) Update(msg message.Msg) message.Msg {
	if done, ok := msg.(edited); ok {
		m.undo = append(m.undo, done.undo)
	}
	return nil
}

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "Editing the map"
	own := keymap.Map{
		group.Arrows("←→↑↓ hljk", "move the cursor", m.moveCursor),
		group.TwoWays("tab", "go to the next city", m.nextCity, "shift+tab", "tab"),
		group.Do("enter", "add, pick up, put down", m.place, "enter"),
		group.Do("d delete", "delete the city", m.remove, "d", "delete", "backspace"),
		group.Do("u", "undo", m.undoLast, "u"),
		group.Do("C", "start an empty map", m.clear, "C"),
		group.Do("c esc", "done", m.leave, "c", "esc"),
	}
	if m.blank {
		return slices.Concat(own, keymap.Map{m.OpenKey()}, m.EntryKeys(screen.NoRun))
	}
	run := keymap.Map{
		controls.Wipe,
		controls.Pause(m.Runs),
		controls.Step,
		controls.Pace(m.Runs, m.Runs, nil),
		controls.Restart,
		controls.Solver(m.Runs),
		m.OpenKey(),
	}
	write := keymap.Map{m.WriteKey(".tsp")}
	return slices.Concat(own, m.Sliders.Keys(), run, m.EntryKeys(screen.OneRun), write, m.Board.Keys())
}

func (m *model) Elsewhere() string {
	if m.blank {
		return "The map is empty. Click on it, or press enter, to add a city."
	}
	return "Press esc first, to finish editing."
}

// leave puts back the city that is being moved, or else closes the editor.
func (m *model) leave() message.Msg {
	if m.carried != noCity {
		m.carried = noCity
		return nil
	}
	return screen.Home{}
}

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	if m.carried != noCity {
		return []keymap.Hint{hint("←→↑↓", "move it", 0), hint("enter", "put it down", 0), hint("esc", "put it back", 0)}
	}
	if m.blank {
		return []keymap.Hint{hint("←→↑↓", "cursor", 1), hint("enter", "add a city", 0), hint("esc", "done", 0)}
	}
	action := "add a city"
	if m.cityAt() != noCity {
		action = "pick up"
	}
	return []keymap.Hint{
		hint("←→↑↓", "cursor", 1),
		hint("enter", action, 0),
		hint("d", "delete", 1),
		hint("u", "undo", 2),
		hint("tab", "next city", 4),
		hint("C", "empty map", 3),
		hint("w", "write", 5),
		m.PauseHint(6),
		hint("esc", "done", 0),
	}
}
