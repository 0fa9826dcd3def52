// Package lesson takes the user through a lesson, beside whichever screen the lesson asks for.
// It works the runs and the screens with the same messages as keys do.
package lesson

import (
	"fmt"
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/stage"
)

// Entry opens the menu of lessons, or one of them.
var Entry = screen.Entry{Key: keymap.Explore.Send("L", "lessons", screen.Lesson{}, "L"), Open: open}

func open(env *screen.Env, msg tea.Msg) tea.Msg {
	switch request, asked := msg.(screen.Lesson); {
	case !asked:
		return nil
	case request.Lesson == nil:
		return menu(env, "")
	default:
		return message.Sequence{screen.Dismiss{}, board.Plain{}, &tutor{env: env, Lesson: request.Lesson}}
	}
}

// menu returns the list of lessons, with the cursor after the one that has a title.
func menu(env *screen.Env, after string) tea.Msg {
	var options []dialog.Option
	lessons := lesson.Builtins()
	for i, l := range lessons {
		options = append(options, dialog.Option{Name: fmt.Sprint(i+1, " ", l.Name), Detail: l.Title})
	}
	next := (slices.IndexFunc(lessons, func(l *lesson.Lesson) bool { return l.Title == after }) + 1) % len(lessons)
	return dialog.NewPicker("Lessons", "choose one, or type the path of your own", options, next, func(name string) tea.Msg {
		if i := slices.IndexFunc(options, func(o dialog.Option) bool { return o.Name == name }); i >= 0 {
			name = strconv.Itoa(i + 1)
		}
		l, err := lesson.Load(dialog.ExpandHome(name))
		return message.Sequence{err, dialog.Close{}, controls.UnlessUnsaved(env.Stage, "Start the lesson?", screen.Lesson{Lesson: l})}
	})
}

type tutor struct {
	*lesson.Lesson
	env   *screen.Env
	step  int
	tried bool // Whether the step's try block has been started.
	guess int  // The choice that the user predicts.

	queue    []task
	pending  bool   // Whether a command has been sent that is not yet known to have worked.
	goal     int    // The iteration that the last command is running to, or 0.
	changes  int    // How many the player had had when that began.
	text     string // What the step says, with its measures filled in.
	surprise string // Why the run may not be as the text says, or "".
	left     string // The state in which the last commands left the screen.
	scrolled int
	pace     float64 // The user's own, from before the lesson.
}

// A task is a command, and whether to run it at once and not at the pace.
type task struct {
	lesson.Command
	rush bool
}

type worked struct{}

func (t *tutor) Update(msg tea.Msg) tea.Msg {
	switch msg.(type) {
	case *tutor:
		t.pace = t.env.Stage.Pace()
		return t.goTo(0, false)
	case message.Idle:
		return t.proceed()
	case worked:
		t.pending = false
	case stage.Stopped:
		return message.Notice{} // The lesson says what has happened.
	case screen.Dismiss:
		return message.Sequence{stage.Pace(t.pace), board.Only(nil)}
	}
	return nil
}

func (t *tutor) current() *lesson.Step { return &t.Steps[t.step] }

func startsAfresh(c lesson.Command) bool { return c.Verb == lesson.Start || c.Verb == lesson.Bridge }

// leadUp returns the commands that come before a step or its try block, and that still matter then.
func (t *tutor) leadUp(step int, try bool) (tasks []task) {
	var commands []lesson.Command
	for _, s := range t.Steps[:step] {
		commands = slices.Concat(commands, s.Setup, s.Try)
	}
	if try {
		commands = append(commands, t.Steps[step].Setup...)
	}
	for _, c := range commands {
		if startsAfresh(c) {
			tasks = slices.DeleteFunc(tasks, func(t task) bool { return t.Verb != lesson.Pace && t.Verb != lesson.Show })
		}
		tasks = append(tasks, task{c, true})
	}
	return tasks
}

// goTo goes to a step, or to its try block. If the screen is not as the commands before that
// left it, they are first done again, so that what the lesson says is true.
func (t *tutor) goTo(step int, try bool) tea.Msg {
	block := t.Steps[step].Setup
	if try {
		block = t.Steps[step].Try
	} else {
		t.guess = 0
	}
	afresh := len(block) > 0 && startsAfresh(block[0])
	if t.queue = nil; step < t.step || t.state() != t.left && !afresh {
		t.queue = t.leadUp(step, try)
	}
	for _, c := range block {
		t.queue = append(t.queue, task{c, !try})
	}
	t.step, t.tried, t.goal, t.text, t.surprise, t.scrolled = step, try, 0, "", "", 0
	return board.Enlarge(0)
}

// working reports whether commands are still to be done.
func (t *tutor) working() bool { return len(t.queue) > 0 || t.goal > 0 || t.text == "" }

// proceed returns the next command that is due, or fills in the text when all are done.
func (t *tutor) proceed() tea.Msg {
	if t.pending { // The last one failed.
		t.queue, t.pending = nil, false
	}
	if player := t.env.Player(); t.goal > 0 && player.Reached(t.goal) {
		if t.goal = 0; player.Changes() != t.changes {
			t.surprise = "you changed it on the way"
		}
	}
	switch {
	case !t.working() || t.goal > 0:
		return nil
	case t.env.Stage.Paused() && !t.env.Stage.Current():
		return stage.WhenCurrent{}
	case len(t.queue) > 0:
		next := t.queue[0]
		t.queue, t.pending = t.queue[1:], true
		return message.Sequence{t.carryOut(next), worked{}}
	}
	text := t.current().Before
	if t.tried {
		text = t.current().After
	}
	t.text, t.left = lesson.Fill(text, t.describeMeasure)+" ", t.state()
	return nil
}

// advance skips to the end of a run in progress, or goes on to the try block, the next step or the menu.
func (t *tutor) advance() tea.Msg {
	switch step := t.current(); {
	case t.working():
		for i := range t.queue {
			t.queue[i].rush = true
		}
		if t.goal == 0 {
			return nil
		}
		return stage.RunTo{Iteration: t.goal, Rush: true}
	case !t.tried && (step.Try != nil || step.Choices != nil || step.After != ""):
		return t.goTo(t.step, true)
	case t.step+1 < len(t.Steps):
		return t.goTo(t.step+1, false)
	}
	return menu(t.env, t.Title)
}

func (t *tutor) retreat() tea.Msg {
	to := t.step
	if !t.tried {
		to = max(to-1, 0)
	}
	t.step = to + 1 // Coming from a later step, everything is done again.
	return t.goTo(to, false)
}
