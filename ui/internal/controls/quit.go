package controls

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/dialog"
)

type quit struct{}

// quit ends the program, after an offer to save a run that no command could repeat.
func (m Model) quit() tea.Msg {
	why := m.Runs.Chosen().Unsaved()
	end := tea.Cmd(tea.Quit)
	if m.Recording || why == "" {
		return end
	}
	return live.Hold{Then: &dialog.Question{
		Title: "Save the run?", Text: "No command can repeat this run, because " + why + ". A saved run holds the map too.",
		Yes:    dialog.Answer{Meaning: "save it", Then: dialog.NewWrite(m.Runs, report.Record.Extension, nil, end)},
		No:     dialog.Answer{Meaning: "quit without saving", Then: end},
		Cancel: dialog.Answer{Meaning: "go back", Then: live.Release{}},
	}}
}

// UnlessUnsaved returns a message that ends the chosen run, or first a question if that would lose the run for good.
func UnlessUnsaved(st *live.Runs, title string, then tea.Msg) tea.Msg {
	why := st.Chosen().Unsaved()
	if why == "" {
		return then
	}
	return &dialog.Question{
		Title: title, Text: "That ends this run, which is not saved, and " + why + ". The key w saves it.",
		Yes: dialog.Answer{Meaning: "go on", Then: then}, No: dialog.Answer{Meaning: "keep the run"},
	}
}
