package lesson

import (
	"slices"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/message"
)

// advance skips to the end of a run in progress, or goes on to the try block, the next step or the results.
func (t *tutor) advance() message.Msg {
	step := t.current()
	hasSecondHalf := step.Try != nil || step.Choices != nil || step.After != nil
	switch {
	case t.phase == abandoned:
		return t.goTo(t.step, t.tried)
	case t.sweeping():
		t.sweep.work.Pause(false)
		return nil
	case t.working():
		return t.skipAhead()
	case t.skip.expectsLateKeys():
		return nil
	case !t.tried && hasSecondHalf:
		t.predictions.Note(t.step, t.guess)
		return t.goTo(t.step, true)
	case t.step+1 < len(t.Steps):
		return t.goTo(t.step+1, false)
	default:
		return t.finish()
	}
}

// goBack goes to the start of the step or, from there, to the step before.
func (t *tutor) goBack() message.Msg {
	step := t.step
	if !t.tried {
		step = max(step-1, 0)
	}
	t.step = step + 1 // Coming from a later step, all that leads to this one is done again.
	return t.goTo(step, false)
}

// goTo starts the setup block of a step, or its try block. If what is on show is not as the earlier commands left it,
// they are first done again, so that what the lesson says is true.
func (t *tutor) goTo(step int, try bool) message.Msg {
	block := t.Steps[step].Setup
	if try {
		block = t.Steps[step].Try
	} else {
		t.guess = noGuess
	}
	needsEarlier := len(block) == 0 || !startsAfresh(block[0])
	t.queue = nil
	if step < t.step || needsEarlier && !t.left.equal(stateOf(t.env)) {
		t.queue = t.earlierTasks(step, try)
	}
	for _, c := range block {
		t.queue = append(t.queue, task{Command: c, rush: !try})
	}
	if t.sweeping() {
		t.sweep.work.Stop()
		t.sweep = nil
	}
	t.step = step
	t.tried = try
	t.phase = working
	t.skip = skip{}
	t.goal = nil
	t.text = nil
	t.surprise = ""
	t.scrolled = 0
	return board.Enlarge{Panel: 0}
}

func startsAfresh(c lesson.Command) bool { return c.Verb == lesson.Start || c.Verb == lesson.Bridge }

// earlierTasks returns the commands that come before a block, and that still matter when it begins.
func (t *tutor) earlierTasks(step int, try bool) []task {
	var commands []lesson.Command
	for _, earlier := range t.Steps[:step] {
		commands = slices.Concat(commands, earlier.Setup, earlier.Try)
	}
	if try {
		commands = append(commands, t.Steps[step].Setup...)
	}
	endsWithItsRun := func(t task) bool { return t.Verb != lesson.Pace && t.Verb != lesson.Show }
	var tasks []task
	for _, c := range commands {
		if startsAfresh(c) {
			tasks = slices.DeleteFunc(tasks, endsWithItsRun)
		}
		tasks = append(tasks, task{Command: c, rush: true})
	}
	return tasks
}
