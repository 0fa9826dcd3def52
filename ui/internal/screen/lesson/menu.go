package lesson

import (
	"fmt"
	"maps"
	"slices"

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
	request, asked := msg.(screen.Lesson)
	if !asked {
		return nil
	}
	if request.Lesson == nil {
		return menu(env, nil)
	}
	return message.Sequence{
		screen.Dismiss{},
		board.Plain{},
		screen.ShownBeside{Companion: &tutor{env: env, Lesson: request.Lesson, predictions: lesson.Predictions{}}},
	}
}

// menu shows the list of lessons. If one is in progress, the cursor is on the next.
func menu(env *screen.Env, inProgress *lesson.Lesson) message.Msg {
	lessons := lesson.All()
	progress := progressOf(env)
	var options []dialog.Option
	cursor := 0
	for i, l := range lessons {
		options = append(options, dialog.Option{Name: fmt.Sprint(i+1, " ", l.Name), Detail: describe(l, progress)})
		if inProgress != nil && l.Title == inProgress.Title {
			cursor = (i + 1) % len(lessons)
		}
	}
	begin := func(chosen *lesson.Lesson) message.Msg {
		return message.Sequence{dialog.Close{}, confirm(env, inProgress != nil, screen.Lesson{Lesson: chosen})}
	}
	pick := func(name string) message.Msg {
		if i := slices.IndexFunc(options, func(o dialog.Option) bool { return o.Name == name }); i >= 0 {
			return begin(lessons[i])
		}
		chosen, err := lesson.Load(dialog.ExpandHome(name))
		if err != nil {
			return message.Fail(err)
		}
		return begin(chosen)
	}
	return dialog.Show(dialog.NewPicker("Lessons", "choose one, or type the path of your own", options, cursor, pick))
}

// progressOf returns the scores of earlier days, and of the lessons that have been finished since the start.
func progressOf(env *screen.Env) lesson.Progress {
	progress := lesson.Progress{}
	if env.ProgressFile != "" {
		stored, _ := lesson.ReadProgress(env.ProgressFile) // A fault of the file is reported when a score is saved.
		maps.Copy(progress, stored)
	}
	maps.Copy(progress, env.Progress)
	return progress
}

// describe returns a lesson's title, after its score if it is done.
func describe(l *lesson.Lesson, progress lesson.Progress) string {
	score, done := progress[l.ID()]
	switch {
	case !done:
		return l.Title
	case score.Questions == 0:
		return "✓ " + l.Title
	default:
		return fmt.Sprintf("✓ %d/%d %s", score.Right, score.Questions, l.Title)
	}
}

// confirm asks before a lesson takes the place of the user's own race, experiment or unsaved run.
func confirm(env *screen.Env, inLesson bool, request screen.Lesson) message.Msg {
	const title = "Start the lesson?"
	_, inExperiment := env.Showing.(live.Simulation)
	if inLesson || !inExperiment && env.Runs.Single() {
		return controls.UnlessUnsaved(env.Runs, title, request)
	}
	what := "race"
	if inExperiment {
		what = "experiment"
	}
	return dialog.Show(&dialog.Question{
		Title: title,
		Text:  "That ends this " + what + ". The key w writes a picture of it.",
		Yes:   dialog.Answer{Meaning: "go on", Then: request},
		No:    dialog.Answer{Meaning: "keep the " + what},
	})
}
