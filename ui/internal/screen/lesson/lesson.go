// Package lesson takes the user through a lesson, beside whichever screen the lesson asks for.
// It works the runs and the screens with the same messages as keys do.
package lesson

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

type tutor struct {
	*lesson.Lesson
	env   *screen.Env
	step  int
	tried bool // Whether the step's try block has been started.
	guess int  // The choice that the user predicts, or noGuess.

	queue    []task
	pending  bool      // Whether a command has been sent that is not yet known to have worked.
	goal     int       // The iteration that the last command is running to, or 0.
	limit    int       // The iteration that the stage must not pass meanwhile.
	changes  int       // How many the player had had when that began.
	survey   *survey   // That of the last landscape, or nil.
	acting   bool      // Whether what now happens follows from a command, and not from the user.
	opened   screen.ID // The last screen that a command opened.
	lost     bool      // Whether the user took the run elsewhere before the commands were done.
	text     string    // What the step says, with its measures filled in.
	surprise string    // Why the run may not be as the text says, or "".
	left     string    // The state in which the last commands left the screen.
	scrolled int
	overflow bool    // Whether the text was too long when it was last drawn.
	pace     float64 // The user's own, from before the lesson.

	beside  bool            // Whether the lesson is a column at the side.
	inSight []line          // The rows of text that were last drawn.
	textBox image.Rectangle // Where they are on the screen.
	below   int             // How many rows were out of sight beneath them.
}

const noGuess = -1

// A task is a command, and whether to run it at once and not at the pace.
type task struct {
	lesson.Command
	rush bool
}

type worked struct{ message.Base }

func (t *tutor) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.ShownBeside:
		t.pace = t.env.Runs.Pace()
		t.opened = t.env.Showing.ID()
		return t.goTo(0, false)
	case live.Replaced, live.Restart, live.Rewind:
		t.noteDeparture()
	case screen.Shown:
		if t.acting {
			t.opened = msg.Screen.ID()
		} else if t.surveying() {
			t.noteDeparture()
		}
	case surveyed:
		msg.measures = measuresOf(msg.SweepResult, t.env.Runs.Settings())
	case worked:
		t.pending = false
	case live.Stopped:
		return message.Notice{} // The lesson says what has happened.
	case screen.Dismiss:
		return message.Sequence{live.Pace{PerSecond: t.pace}, board.Only{}}
	}
	return nil
}

func (t *tutor) Proceed() message.Msg {
	next := t.proceed()
	t.acting = next != nil
	return next
}

// noteDeparture gives up the commands that are still to be done, if the user has just put something else on show.
func (t *tutor) noteDeparture() {
	if t.working() && !t.acting {
		t.queue = nil
		t.goal = 0
		t.survey = nil
		t.left = ""
		t.lost = true
	}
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
func (t *tutor) goTo(step int, try bool) message.Msg {
	block := t.Steps[step].Setup
	if try {
		block = t.Steps[step].Try
	} else {
		t.guess = noGuess
	}
	afresh := len(block) > 0 && startsAfresh(block[0])
	t.queue = nil
	if step < t.step || t.state() != t.left && !afresh {
		t.queue = t.leadUp(step, try)
	}
	for _, c := range block {
		t.queue = append(t.queue, task{c, !try})
	}
	if t.surveying() {
		t.survey.work.Stop()
		t.survey = nil
	}
	t.step = step
	t.tried = try
	t.lost = false
	t.goal = 0
	t.text = ""
	t.surprise = ""
	t.scrolled = 0
	return board.Enlarge{Panel: 0}
}

// working reports whether commands are still to be done.
func (t *tutor) working() bool { return t.text == "" && !t.lost }

// proceed returns the next command that is due, or fills in the text when all are done.
func (t *tutor) proceed() message.Msg {
	if t.pending {
		t.queue = nil
		t.pending = false
		t.surprise = "one of its commands failed"
	}
	if t.goal > 0 && t.env.Runs.Iteration() > t.limit {
		t.noteDeparture()
	}
	if player := t.env.Simulation(); t.goal > 0 && player.Reached(t.goal) {
		t.goal = 0
		if player.Changes() != t.changes {
			t.surprise = "you changed it on the way"
		}
	}
	switch {
	case !t.working() || t.goal > 0 || t.surveying():
		return nil
	case t.env.Runs.Paused() && !t.env.Runs.Current():
		return live.Sync{}
	case len(t.queue) > 0:
		next := t.queue[0]
		t.queue = t.queue[1:]
		t.pending = true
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
func (t *tutor) advance() message.Msg {
	switch step := t.current(); {
	case t.lost:
		return t.goTo(t.step, t.tried)
	case t.surveying():
		t.survey.work.Pause(false)
		return nil
	case t.working():
		for i := range t.queue {
			t.queue[i].rush = true
		}
		if t.goal == 0 {
			return nil
		}
		return live.RunTo{Iteration: t.goal, Rush: true}
	case !t.tried && (step.Try != nil || step.Choices != nil || step.After != ""):
		return t.goTo(t.step, true)
	case t.step+1 < len(t.Steps):
		return t.goTo(t.step+1, false)
	}
	return menu(t.env, t.Title)
}

func (t *tutor) retreat() message.Msg {
	to := t.step
	if !t.tried {
		to = max(to-1, 0)
	}
	t.step = to + 1 // Coming from a later step, everything is done again.
	return t.goTo(to, false)
}
