package ui

import (
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/screen"
)

// This file has what a host without a keyboard, such as a page on a phone, needs to know of the root.

// hintActions returns the hints of what is on show, with their keys.
// It includes those that the hint line has no room for.
func (m *model) hintActions() []keymap.Action {
	var actions []keymap.Action
	for _, hint := range m.hints() {
		actions = append(actions, hint.Action())
	}
	return actions
}

// allActions returns every key that works now, in the order of the help. A dialog has a hint for each of its keys.
func (m *model) allActions() []keymap.Action {
	if m.dialog != nil {
		return m.hintActions()
	}
	return m.keys().Actions()
}

// typing reports whether a text prompt is open.
func (m *model) typing() bool {
	_, open := m.dialog.(dialog.Prompter)
	return open
}

// needsText reports whether a text prompt is open that offers nothing to choose, so that the user must type.
func (m *model) needsText() bool {
	prompter, open := m.dialog.(dialog.Prompter)
	return open && prompter.NeedsText()
}

// unsaved reports whether closing the live view would lose work: a map or a run that no command can repeat,
// or the results of a screen. A lesson can make its screens' results again.
func (m *model) unsaved() bool {
	if m.env.Runs.HasUnsavedWork() {
		return true
	}
	worker, works := m.env.Showing.(screen.Worker)
	return works && m.companion == nil && worker.HasUnsavedWork()
}
