package controls

import (
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
)

type quit struct{ message.Base }

// quit ends the program, after an offer to save a run that no command could repeat.
func (m Model) quit() message.Msg {
	why, unsaved := m.Runs.Chosen().Unsaved()
	end := message.Quit{}
	if m.Recording || !unsaved {
		return end
	}
	save := dialog.Show(dialog.NewWrite(m.Runs, report.Record.Extension, nil, end))
	return message.Hold(dialog.Show(&dialog.Question{
		Title:  "Save the run?",
		Text:   "No command can repeat this run, because " + why + ". A saved run holds the map too.",
		Yes:    dialog.Answer{Meaning: "save it", Then: save},
		No:     dialog.Answer{Meaning: "quit without saving", Then: end},
		Cancel: &dialog.Answer{Meaning: "go back", Then: live.Release{}},
	}))
}

// UnlessUnsaved returns a message that ends the chosen run, or first a question if that would lose the run for good.
func UnlessUnsaved(runs *live.Runs, title string, then message.Msg) message.Msg {
	why, unsaved := runs.Chosen().Unsaved()
	if !unsaved {
		return then
	}
	return dialog.Show(&dialog.Question{
		Title: title,
		Text:  "That ends this run, which is not saved, and " + why + ". The key w saves it.",
		Yes:   dialog.Answer{Meaning: "go on", Then: then},
		No:    dialog.Answer{Meaning: "keep the run"},
	})
}
