package lesson

import (
	"fmt"
	"strings"
	"time"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// finish marks the lesson as done, and shows the student's predictions and score.
func (t *tutor) finish() message.Msg {
	results := t.Mark(t.predictions)
	saving := noteScore(t.env, t.ID(), results.Score())
	summary := &dialog.Summary{Title: "Lesson done: " + results.Score().String(), Items: t.resultItems(results)}
	summary.Actions = []dialog.Action{
		{Key: "enter", Answer: dialog.Answer{Meaning: "more lessons", Then: menu(t.env, t.Lesson)}},
		{Key: "w", Answer: dialog.Answer{Meaning: "write a file to hand in", Then: t.handIn(results, summary)}},
	}
	return message.Sequence{dialog.Show(summary), saving}
}

// noteScore keeps a score for the menu. It returns the work of saving it, if the host has a file for that.
func noteScore(env *screen.Env, id string, score lesson.Score) message.Msg {
	if env.Progress == nil {
		env.Progress = lesson.Progress{}
	}
	env.Progress[id] = score
	path := env.ProgressFile
	if path == "" {
		return nil
	}
	return message.Save(func() message.Msg {
		if err := lesson.SaveScore(path, id, score); err != nil {
			return message.Fail(fmt.Errorf("the menu will forget this lesson: %w", err))
		}
		return nil
	})
}

func (t *tutor) resultItems(results lesson.Results) []dialog.Item {
	if results == nil {
		return []dialog.Item{{Mark: ink.Optimal.In("✓"), Text: ink.Plain.In(t.Title)}}
	}
	var items []dialog.Item
	for _, r := range results {
		mark := ink.Accent.In("✗")
		predicted := "You: " + r.Predicted
		if r.Right {
			mark = ink.Optimal.In("✓")
		} else if r.Predicted == "" {
			mark = ink.Dim.In("-")
			predicted = "You made no prediction."
		}
		items = append(items,
			dialog.Item{Mark: mark.Bold(), Text: ink.Plain.In(r.Title).Bold()},
			dialog.Item{Text: ink.Plain.In(predicted)},
		)
		if !r.Right {
			items = append(items, dialog.Item{Text: ink.Dim.In("Answer: " + r.Answer)})
		}
	}
	return items
}

// handIn asks for the student's name and then for the file's. After writing, it shows the summary again.
func (t *tutor) handIn(results lesson.Results, summary dialog.Dialog) message.Msg {
	finished := time.Now()
	write := func(student string) message.Msg {
		student = strings.TrimSpace(student)
		report := t.Report(results, student, finished)
		name := t.Name + " results " + student
		return dialog.Show(dialog.NewWriteMarkdown(name, "your predictions and score", report, dialog.Show(summary)))
	}
	return dialog.Show(dialog.NewPicker("Your name", "type it, or leave it empty", nil, 0, write))
}
