// Package screen is what a screen is, and what it is given. Each screen has a package beneath this one.
package screen

import (
	"context"
	"image"
	"runtime"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/sliders"
)

// An ID names a kind of screen. Each screen's package has one of its own.
type ID string

// A Screen is one way to use the terminal.
type Screen interface {
	ID() ID
	// SetSize lays the screen out. It is called before each frame and each key,
	// because the layout also depends on what is on show.
	SetSize(width, height int)
	// Update gets every message. The first is the [Shown] that shows the screen.
	Update(msg message.Msg) message.Msg
	// Mouse gets the mouse, in the screen's own coordinates.
	Mouse(msg tea.MouseMsg) message.Msg
	View(g cells.Grid)
	Header(g cells.Grid)
	Keys() keymap.Map
	Hints() []keymap.Hint
	// Elsewhere says why a key of the dashboard that is not among Keys does nothing here.
	Elsewhere() string
}

// A Companion stands beside whichever screen is shown, and its keys come first.
type Companion interface {
	// Divide says what is left for the screen, and where the companion goes.
	Divide(body image.Rectangle) (rest, own image.Rectangle)
	// Proceed is called whenever all that was asked for has been done. It returns what to do next, or nil.
	Proceed() message.Msg
	Update(msg message.Msg) message.Msg
	// Mouse gets the mouse while it is over the companion, in the coordinates of the whole screen.
	Mouse(msg tea.MouseMsg) message.Msg
	View(g cells.Grid)
	Keys() keymap.Map
	// Hints returns those to show in place of the screen's, or nil.
	Hints() []keymap.Hint
}

// A Base is a screen that [Home] leads to.
// Any other screen that the user opens beside a companion gets all the keys, until the user leaves it.
type Base interface{ IsBase() }

// A Backdrop is a screen that may hide the runs, so that the user has not seen them at work.
type Backdrop interface{ HidesRuns() bool }

// An Absorber is a companion for which some keys must not wait until the runs are ready.
type Absorber interface {
	// Absorb reports whether it has taken a key that would by then mean something else.
	Absorb(key string) bool
}

// A Worker is a screen whose results take long to make.
type Worker interface {
	// HasUnsavedWork reports whether some results are in no file.
	HasUnsavedWork() bool
}

// A Measured screen has numbers of its own that a lesson can name.
// The lesson also compares them, to see whether anything has happened on the screen.
type Measured interface{ Measures() map[string]float64 }

// An Entry is the way in to a screen.
type Entry struct {
	// Key, if it has keys, is offered by the screens that can give what it Needs.
	Key   keymap.Binding
	Needs Need
	// Open gets every request and every event, and answers those that open its screen. To the rest it answers nil.
	Open func(env *Env, msg message.Msg) message.Msg
}

// A Need is what must be in sight for a screen to be opened.
type Need int

// The needs, of which each includes those before it.
const (
	NoRun Need = iota
	AnyRuns
	OneRun
)

// Env is what the screens share.
type Env struct {
	Context context.Context
	Display display.Options
	Theme   *cells.Theme
	Runs    *live.Runs
	Board   *board.Model
	Sliders *sliders.Model // Those of the runs.
	Entries []Entry
	Showing Screen
	// AskedNotation is the one that the command line names, or "". The one in use is the Display's.
	AskedNotation notation.Notation
	// Sweep is the study behind the latest heat map, which outlasts its screen, or nil.
	Sweep *study.Work
	// Progress has the lessons that have been finished since the start. ProgressFile keeps them, unless it is "".
	Progress     lesson.Progress
	ProgressFile string
}

// Simulation returns the simulation that is running.
func (e *Env) Simulation() live.Simulation {
	if p, ok := e.Showing.(live.Simulation); ok {
		return p
	}
	return e.Runs
}

// EntryKeys returns the keys that open other screens, from one that has something in sight.
func (e *Env) EntryKeys(inSight Need) (keys keymap.Map) {
	for _, entry := range e.Entries {
		if entry.Key.Keys() != nil && entry.Needs <= inSight {
			keys = append(keys, entry.Key)
		}
	}
	return keys
}

// OpenKey returns the key that opens another instance.
func (e *Env) OpenKey() keymap.Binding {
	return keymap.Run.Do("o", "open an instance", func() message.Msg {
		return controls.UnlessUnsaved(e.Runs, "Open another instance?", dialog.Show(dialog.NewOpen(load)))
	}, "o")
}

// load reads an instance, and returns the messages that put it on show, or that ask how to read its table.
func load(source string) message.Msg {
	file, err := instances.Open(source)
	if err != nil {
		return message.Fail(err)
	}
	switch attempt := file.Try(instances.Options{}); {
	case attempt.IsUnclear():
		return Import{Source: source, File: file, Attempt: attempt}
	case attempt.Err != nil:
		return message.Fail(attempt.Err)
	default:
		in := attempt.Instance
		return message.Sequence{board.Prepared{Map: panel.NewMap(in)}, live.Open{Source: source, Instance: in}}
	}
}

// WriteKey returns the key that writes a file, and suggests an extension.
func (e *Env) WriteKey(extension string) keymap.Binding {
	return keymap.Explore.Do("w", "write a file", func() message.Msg {
		return dialog.Show(dialog.NewWrite(e.Runs, extension, e.Board.View, nil))
	}, "w")
}

// StartSweep starts the trials of a sweep, on all processors.
func (e *Env) StartSweep(sweep study.Sweep) (*study.Work, error) {
	plan, err := sweep.Plan()
	if err != nil {
		return nil, err
	}
	return plan.Start(e.Context, nil, plan.Slots(study.Whole), runtime.GOMAXPROCS(0), ""), nil
}
