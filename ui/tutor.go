package ui

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/lesson"
)

// A tutor takes the user through a lesson. Its methods do nothing on a nil tutor.
type tutor struct {
	*lesson.Lesson
	step  int
	tried bool // Whether the step's try block has been started.
	guess int  // The choice that the user predicts.

	queue    []task
	goal     int    // The iteration that the last command is running to, or 0.
	changes  int    // How many the runs had had when that began.
	shown    []int  // The numbers of the panels to show, with one more for the parameters.
	text     string // What the step says, with its measures filled in.
	surprise string // Why the run may not be as the text says, or "".
	left     course // Where the last commands left the screen.
	scrolled int
	pace     float64 // The user's own, from before the lesson.
}

// A task is a command, and whether to run it at once and not at the pace.
type task struct {
	lesson.Command
	rush bool
}

func (m *model) askLesson() {
	var options []option
	for i, l := range lesson.Builtins() {
		options = append(options, option{fmt.Sprint(i+1, " ", l.Name), l.Title})
	}
	p := &picker{title: "Lessons", prompt: newPrompt("choose one, or type the path of your own")}
	p.list = func(typed string) []option { return matching(options, typed) }
	p.pick = func(m *model, name string) {
		if i := slices.IndexFunc(options, func(o option) bool { return o.name == name }); i >= 0 {
			name = strconv.Itoa(i + 1)
		}
		if l, err := lesson.Load(expandHome(name)); !m.failed(err) {
			m.dialog = nil
			m.unlessUnsaved("Start the lesson?", func(m *model) { m.teach(l) })
		}
	}
	p.refresh()
	if m.lesson != nil { // The next one is the likeliest.
		p.cursor = (slices.IndexFunc(options, func(o option) bool { return o.detail == m.lesson.Title }) + 1) % len(options)
	}
	m.dialog = p
}

func (m *model) teach(l *lesson.Lesson) {
	m.closeLesson()
	m.lesson = &tutor{Lesson: l, pace: m.display.Pace}
	m.layers.gap, m.layers.attraction = false, false
	m.lesson.goTo(m, 0, false)
	m.lesson.proceed(m)
}

func (m *model) closeLesson() {
	if m.lesson != nil {
		m.setPace(m.lesson.pace)
	}
	m.lesson = nil
}

func (t *tutor) current() *lesson.Step { return &t.Steps[t.step] }

// goTo goes to a step, or to its try block. If the screen is not as the commands before that
// left it, they are first done again, so that what the lesson says is true.
func (t *tutor) goTo(m *model, step int, try bool) {
	var before []task
	for i, s := range t.Steps[:step+1] {
		for _, c := range slices.Concat(s.Setup[:len(s.Setup)*one(i < step || try)], s.Try[:len(s.Try)*one(i < step)]) {
			if c.Verb == lesson.Start || c.Verb == lesson.Bridge {
				before = slices.DeleteFunc(before, func(t task) bool { return t.Verb != lesson.Pace && t.Verb != lesson.Show })
			}
			before = append(before, task{c, true})
		}
	}
	block := t.Steps[step].Setup
	if try {
		block = t.Steps[step].Try
	} else {
		t.guess = 0
	}
	afresh := len(block) > 0 && (block[0].Verb == lesson.Start || block[0].Verb == lesson.Bridge)
	if t.queue = nil; step < t.step || m.course() != t.left && !afresh {
		t.queue = before
	}
	for _, c := range block {
		t.queue = append(t.queue, task{c, !try})
	}
	t.step, t.tried, t.goal, t.text, t.surprise, t.scrolled, m.enlarged = step, try, 0, "", "", 0, 0
}

// working reports whether commands are still to be done.
func (t *tutor) working() bool { return len(t.queue) > 0 || t.goal > 0 || t.text == "" }

// proceed does the commands that are due, and fills in the text when all are done.
func (t *tutor) proceed(m *model) {
	for t != nil && t.working() && !m.busy() {
		switch {
		case t.goal > 0 && !m.player().reached(t.goal):
			return
		case t.goal > 0:
			if t.goal = 0; m.changesByHand() != t.changes {
				t.surprise = "you changed it on the way"
			}
		case m.stage.stale():
			m.whenCurrent(func(*model) {})
		case len(t.queue) > 0:
			next := t.queue[0]
			t.queue = t.queue[1:]
			if m.failed(t.carryOut(m, next)) {
				t.queue = nil
			}
		default:
			text := t.current().Before
			if t.tried {
				text = t.current().After
			}
			t.text, t.left = lesson.Fill(text, m.describeMeasure)+" ", m.course()
		}
	}
}

// advance skips to the end of a run in progress, or goes on to the try block, the next step or the menu.
func (t *tutor) advance(m *model) {
	switch {
	case t.working():
		for i := range t.queue {
			t.queue[i].rush = true
		}
		if t.goal > 0 {
			m.player().runTo(t.goal, true)
		}
	case !t.tried && (t.current().Try != nil || t.current().Choices != nil || t.current().After != ""):
		t.goTo(m, t.step, true)
	case t.step+1 < len(t.Steps):
		t.goTo(m, t.step+1, false)
	default:
		m.askLesson()
	}
}

func (t *tutor) retreat(m *model) {
	to := max(t.step-one(!t.tried), 0)
	t.step = to + 1 // Coming from a later step, everything is done again.
	t.goTo(m, to, false)
}

func (t *tutor) asking() bool { return !t.tried && t.current().Choices != nil }

func (t *tutor) keys() keyGroup {
	if t == nil {
		return keyGroup{}
	}
	scroll := func(_ *model, way int) { t.scrolled = max(t.scrolled+way, 0) }
	return keyGroup{"In a lesson", []binding{
		bind("enter", "try it, skip, go on", do(t.advance), "enter"),
		bind("backspace", "go back a step", do(t.retreat), "backspace"),
		bind("esc", "close the lesson", do((*model).back), "esc"),
		bind("[ ]", "scroll a long text", twoWays(scroll), "[", "]", "pgup", "pgdown"),
	}}
}

// press acts on a key, and reports whether it is the lesson's.
func (t *tutor) press(m *model, key string) bool {
	if t != nil && t.asking() {
		count := len(t.current().Choices)
		if i := slices.Index([]string{"up", "down", "k", "j"}, key); i >= 0 {
			t.guess = (t.guess + count + i%2*2 - 1) % count
			return true
		} else if i := slices.Index([]string{"1", "2", "3", "4"}[:count], key); i >= 0 {
			t.guess = i
			return true
		}
	}
	return t.keys().press(m, key)
}

func (t *tutor) panels() []int {
	if t == nil {
		return nil
	}
	return t.shown
}
