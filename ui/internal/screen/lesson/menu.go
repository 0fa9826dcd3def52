package lesson

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry opens the menu of lessons, or one of them.
var Entry = screen.Entry{Key: keymap.Explore.Send("L", "lessons", screen.Lesson{}, "L"), Open: open}

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch request, asked := msg.(screen.Lesson); {
	case !asked:
		return nil
	case request.Lesson == nil:
		return menu(env, "")
	default:
		return message.Sequence{screen.Dismiss{}, board.Plain{}, screen.ShownBeside{Companion: &tutor{env: env, Lesson: request.Lesson}}}
	}
}

// menu returns the list of lessons, with the cursor after the one that has a title.
func menu(env *screen.Env, after string) message.Msg {
	var options []dialog.Option
	lessons := lesson.All()
	for i, l := range lessons {
		options = append(options, dialog.Option{Name: fmt.Sprint(i+1, " ", l.Name), Detail: l.Title})
	}
	next := (slices.IndexFunc(lessons, func(l *lesson.Lesson) bool { return l.Title == after }) + 1) % len(lessons)
	return dialog.Show(dialog.NewPicker("Lessons", "choose one, or type the path of your own", options, next, func(name string) message.Msg {
		if i := slices.IndexFunc(options, func(o dialog.Option) bool { return o.Name == name }); i >= 0 {
			name = strconv.Itoa(i + 1)
		}
		l, err := lesson.Load(dialog.ExpandHome(name))
		return message.Sequence{message.Fail(err), dialog.Close{}, confirm(env, after != "", screen.Lesson{Lesson: l})}
	}))
}

// confirm asks before a lesson takes the place of the user's own race, bridge or unsaved run.
func confirm(env *screen.Env, inLesson bool, request screen.Lesson) message.Msg {
	const title = "Start the lesson?"
	what := ""
	if _, onBridge := env.Showing.(live.Simulation); onBridge {
		what = "experiment"
	} else if !env.Runs.Single() {
		what = "race"
	}
	if inLesson || what == "" {
		return controls.UnlessUnsaved(env.Runs, title, request)
	}
	return dialog.Show(&dialog.Question{
		Title: title, Text: "That ends this " + what + ". The key w writes a picture of it.",
		Yes: dialog.Answer{Meaning: "go on", Then: request}, No: dialog.Answer{Meaning: "keep the " + what},
	})
}
