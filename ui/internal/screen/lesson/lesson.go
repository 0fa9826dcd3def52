// Package lesson takes the user through a lesson, beside whichever screen the lesson asks for.
// It works the runs and the screens with the same messages as the keys do.
package lesson

import (
	"image"
	"time"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// A tutor is a lesson in progress. Each step has two blocks of commands, setup and try, and a text after each.
type tutor struct {
	*lesson.Lesson
	env      *screen.Env
	userPace float64 // From before the lesson.

	predictions lesson.Predictions

	step     int
	tried    bool // Whether the step's try block has been started.
	phase    phase
	guess    int         // The choice that the user predicts, or noGuess.
	text     lesson.Text // What the step says, with its measures filled in.
	surprise string      // Why the run may not be as the text says, or "".

	queue   []task
	skip    skip
	pending bool      // Whether a command has been sent that is not yet known to have worked.
	acting  bool      // Whether what now happens follows from a command, and not from the user.
	goal    *goal     // That of the run command in progress, or nil.
	sweep   *sweep    // That of the last landscape command, or nil.
	opened  screen.ID // The last screen that a command opened.
	left    *state    // What was on show when the last commands were done, or nil.

	scrolled int
	overflow bool            // Whether the text was too long when it was last drawn.
	beside   bool            // Whether the lesson is a column at the side.
	inSight  []line          // The rows of text that were last drawn.
	textBox  image.Rectangle // Where they are on the screen.
	below    int             // How many rows were out of sight beneath them.
}

const noGuess = lesson.NoChoice

// A phase says how far a block of commands has come.
type phase int

const (
	working   phase = iota // Some commands are still to be done.
	done                   // All are done, and the text has its measures.
	abandoned              // The user put something else on show before that.
)

// A task is a command of the lesson.
type task struct {
	lesson.Command
	rush bool // Whether to run it at full speed, and not at the pace.
}

// A goal is where a run command ends.
type goal struct {
	iteration int
	limit     int // The runs have left the lesson's course if they pass this iteration.
	changes   int // How many the user had made when the command began.
}

// succeeded says that the pending command has led to no failure.
type succeeded struct{ message.Base }

func (t *tutor) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case screen.ShownBeside:
		t.userPace = t.env.Runs.Pace()
		t.opened = t.env.Showing.ID()
		return message.Sequence{t.useNotation(t.algorithmsOnShow()), t.goTo(0, false)}
	case live.Replaced, live.Restart, live.Rewind:
		t.abandonIfByUser()
	case screen.Shown:
		if t.acting {
			t.opened = msg.Screen.ID()
		} else if t.sweeping() {
			t.abandonIfByUser()
		}
	case sweepEnded:
		msg.sweep.measures = measuresOfSweep(msg.result, t.env.Runs.Settings())
	case succeeded:
		t.pending = false
	case live.Stopped:
		return message.Notice{} // The lesson says what has happened.
	case screen.Dismiss:
		return message.Sequence{live.Pace{PerSecond: t.userPace}, board.Only{}}
	}
	return nil
}

func (t *tutor) current() *lesson.Step { return &t.Steps[t.step] }

func (t *tutor) working() bool { return t.phase == working }

// abandonIfByUser gives up the commands that are still to be done, if the user has caused what has just happened.
func (t *tutor) abandonIfByUser() {
	if !t.working() || t.acting {
		return
	}
	t.phase = abandoned
	t.queue = nil
	t.goal = nil
	t.sweep = nil
	t.left = nil
}

// Proceed returns the next command that is due. When all are done, it fills in the text.
func (t *tutor) Proceed() message.Msg {
	if t.pending {
		t.queue = nil
		t.pending = false
		t.surprise = "one of its commands failed"
	}
	t.checkGoal()
	next := t.nextMessage()
	t.acting = next != nil
	return next
}

// checkGoal notices the end of a run command.
func (t *tutor) checkGoal() {
	if t.goal != nil && t.env.Runs.Iteration() > t.goal.limit {
		t.abandonIfByUser()
	}
	simulation := t.env.Simulation()
	if t.goal == nil || !simulation.Reached(t.goal.iteration) {
		return
	}
	if simulation.Changes() != t.goal.changes {
		t.surprise = "you changed it on the way"
	}
	t.goal = nil
}

func (t *tutor) nextMessage() message.Msg {
	switch {
	case !t.working() || t.goal != nil || t.sweeping():
		return nil
	case t.env.Runs.Paused() && !t.env.Runs.Current():
		return live.Sync{}
	case len(t.queue) == 0:
		t.finishBlock()
		return nil
	}
	next := t.queue[0]
	t.queue = t.queue[1:]
	t.pending = true
	return message.Sequence{t.carryOut(next), succeeded{}}
}

func (t *tutor) finishBlock() {
	text := t.current().Before
	if t.tried {
		text = t.current().After
	}
	t.text = text.Fill(t.describeMeasure)
	t.left = stateOf(t.env)
	t.phase = done
	t.skip.ended = time.Now()
}
