package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/report"
)

// unsaved says why the run on screen would be lost for good if it ended now, or returns "".
func (m *model) unsaved() string {
	s, r := m.session, m.session.result()
	if r.Saved != "" || s.Expected != nil && !s.touched || r.Tour == nil {
		return ""
	}
	return r.Unrepeatable()
}

// quit ends the program, after an offer to save a run that no command could repeat.
func (m *model) quit() {
	end := func(m *model) { m.command(tea.Quit) }
	if m.opened.Recording || m.unsaved() == "" {
		end(m)
		return
	}
	m.whenStill(func(m *model, wasPaused bool) {
		m.dialog = &question{
			title: "Save the run?", text: "No command can repeat this run, because " + m.unsaved() + ". A saved run holds the map too.",
			yes:    answer{"save it", func(m *model) { m.askToWrite(report.Record.Extension, end) }},
			no:     answer{"quit without saving", end},
			cancel: answer{"go back", func(m *model) { m.stage.setPaused(wasPaused) }},
		}
	})
}

// unlessUnsaved does something that ends the run, but asks first if that would lose it for good.
func (m *model) unlessUnsaved(title string, act event) {
	if m.unsaved() == "" {
		act(m)
		return
	}
	m.dialog = &question{
		title: title, text: "That ends this run, which is not saved, and " + m.unsaved() + ". The key w saves it.",
		yes: answer{"go on", act}, no: answer{"keep the run", func(*model) {}},
	}
}

// confirmOutputs asks, before the run starts, whether the files named on the command line may be replaced.
func (m *model) confirmOutputs() {
	m.abandoned = true
	m.dialog = &question{
		title: "Overwrite?", text: m.opened.Overwrites,
		yes: answer{"go on", func(m *model) {
			m.abandoned = false
			m.stage.setPaused(m.display.Paused || m.hidesRun())
		}},
		no: answer{"quit", func(m *model) { m.command(tea.Quit) }},
	}
}
