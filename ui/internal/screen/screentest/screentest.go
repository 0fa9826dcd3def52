// Package screentest lets the tests of one screen work it without the root, and without the other screens.
package screentest

import (
	"image"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/sliders"
)

// A Rig is one screen with real runs. It does work at once, and keeps timers until a test fires them.
type Rig struct {
	testing.TB
	*screen.Env
	Companion screen.Companion
	Dialog    dialog.Dialog
	Notice    string        // The latest, or the text of the latest error.
	Sent      []message.Msg // Every message so far, but for sequences.

	size      image.Point
	timers    []message.Timer
	work      []func() message.Msg
	whenReady func(live.Ready) message.Msg
}

// NewJob returns a paused job with seed 1.
func NewJob(t testing.TB, source, algorithm string) job.Job {
	t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return job.Job{Source: source, Instance: in, Config: solver.Config{Algorithm: algorithm, Seed: 1, Paused: true}}
}

// New starts some jobs on a screen of 80×22 cells. Only the given entries can open screens.
func New(t testing.TB, entries []screen.Entry, jobs ...job.Job) *Rig {
	options := display.Options{Pace: 10, Paused: true, Notation: notation.Paper}
	runs := live.New(t.Context(), options.Pace, options.Notation)
	theme := cells.NewTheme(termenv.Ascii, ink.Palette{})
	env := &screen.Env{Context: t.Context(), Display: options, Theme: theme, Runs: runs, Entries: entries}
	env.Board = board.New(runs, theme, options)
	env.Sliders = sliders.New(runs, &env.Display)
	env.Showing = nothing{}
	r := &Rig{TB: t, Env: env, size: image.Pt(80, 22)}
	r.Send(live.Start{Jobs: jobs, Effort: live.Tours})
	return r
}

// nothing stands for the screens that are not under test.
type nothing struct{ screen.Screen }

func (nothing) ID() screen.ID                  { return "" }
func (nothing) IsBase()                        {}
func (nothing) SetSize(int, int)               {}
func (nothing) Update(message.Msg) message.Msg { return nil }
func (nothing) View(cells.Grid)                {}
func (nothing) Keys() keymap.Map               { return nil }

// Send delivers a message, with all that follows from it.
func (r *Rig) Send(msg message.Msg) {
	for {
		if err := r.deliver(msg); err != nil {
			r.Notice = controls.Describe(err)
		}
		msg = nil
		if len(r.work) > 0 {
			msg = r.work[0]()
			r.work = r.work[1:]
			continue
		}
		if r.Companion != nil {
			msg = r.Companion.Proceed()
		}
		if msg == nil {
			r.Showing.SetSize(r.size.X, r.size.Y)
			return
		}
	}
}

func (r *Rig) deliver(msg message.Msg) error {
	switch msg := msg.(type) {
	case nil:
		return nil
	case message.Failure:
		return msg.Err
	case message.Sequence:
		for _, next := range msg {
			if err := r.deliver(next); err != nil {
				return err
			}
		}
		return nil
	default:
		r.Sent = append(r.Sent, msg)
		return r.deliver(message.Sequence{r.act(msg), r.tellParts(msg)})
	}
}

// act does what the root does about a message.
func (r *Rig) act(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case message.Timer:
		r.timers = append(r.timers, msg)
	case message.Work:
		r.work = append(r.work, msg)
	case message.Await:
		r.work = append(r.work, msg)
	case message.Save:
		r.work = append(r.work, msg)
	case message.Notice:
		r.Notice = msg.Text
	case message.WhenReady:
		r.whenReady = msg.Then
		return msg.Command
	case live.Ready:
		if then := r.whenReady; then != nil {
			r.whenReady = nil
			return then(msg)
		}
	case live.Command:
		return r.command(msg)
	case screen.Shown:
		r.Showing = msg.Screen
	case screen.ShownBeside:
		r.Companion = msg.Companion
	case dialog.Shown:
		r.Dialog = msg.Dialog
	case dialog.Close:
		r.Dialog = nil
	}
	return nil
}

func (r *Rig) command(c live.Command) message.Msg {
	if _, isControl := c.(live.Control); isControl && r.Simulation() != live.Simulation(r.Runs) {
		return nil
	}
	output, err := r.Runs.Do(c)
	return message.Sequence{message.FromOutput(output), message.Fail(err)}
}

func (r *Rig) tellParts(msg message.Msg) message.Msg {
	answers := message.Sequence{r.Board.Update(msg), r.Showing.Update(msg)}
	if r.Companion != nil {
		answers = append(answers, r.Companion.Update(msg))
	}
	for _, entry := range r.Entries {
		answers = append(answers, entry.Open(r.Env, msg))
	}
	return answers
}

// Press presses keys, by their names.
func (r *Rig) Press(names ...string) {
	for _, name := range names {
		keys := slices.Concat(r.Showing.Keys(), r.EntryKeys(screen.OneRun))
		if r.Companion != nil {
			keys = slices.Concat(r.Companion.Keys(), keys)
		}
		if r.Dialog != nil {
			r.Send(r.Dialog.Press(keymap.KeyNamed(name)))
		} else {
			r.Send(keys.Press(name))
		}
	}
}

// Drag moves the mouse through some cells with its left button down. With one cell, it is a click.
func (r *Rig) Drag(cells ...image.Point) {
	at := func(cell image.Point, action tea.MouseAction) {
		r.Send(r.Showing.Mouse(tea.MouseMsg{X: cell.X, Y: cell.Y, Button: tea.MouseButtonLeft, Action: action}))
	}
	at(cells[0], tea.MouseActionPress)
	for _, cell := range cells[1:] {
		at(cell, tea.MouseActionMotion)
	}
	at(cells[len(cells)-1], tea.MouseActionRelease)
}

// FireTimers makes every timer that has been set go off.
func (r *Rig) FireTimers() {
	timers := r.timers
	r.timers = nil
	for _, timer := range timers {
		r.Send(timer.Then)
	}
}

// Text draws the screen and its companion.
func (r *Rig) Text() string {
	g := cells.NewGrid(r.size.X, r.size.Y, r.Board.Abilities())
	body := cells.Box(0, 0, g.W, g.H)
	if r.Companion != nil {
		var beside image.Rectangle
		body, beside = r.Companion.Divide(body)
		r.Companion.View(g.Part(beside))
	}
	r.Showing.SetSize(body.Dx(), body.Dy())
	r.Showing.View(g.Part(body))
	return g.Render(func(ink.Style) string { return "" })
}

// Find returns the cell at which some text starts. It fails the test if the text is not on the screen.
func (r *Rig) Find(text string) image.Point {
	r.Helper()
	before, _, found := strings.Cut(r.Text(), text)
	if !found {
		r.Fatalf("%q is not on the screen:\n%s", text, r.Text())
	}
	rows := strings.Split(before, "\n")
	return image.Pt(ansi.StringWidth(rows[len(rows)-1]), len(rows)-1)
}

// Sent reports whether a message of a type has been sent.
func Sent[T message.Msg](r *Rig) bool {
	return slices.ContainsFunc(r.Sent, func(msg message.Msg) bool {
		_, ok := msg.(T)
		return ok
	})
}
