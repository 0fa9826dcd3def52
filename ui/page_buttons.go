package ui

import (
	"reflect"

	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// pageButtons are the keys that the page shows as buttons.
type pageButtons struct{ hints, all []keymap.Action }

// update puts in a frame those that have changed.
func (b *pageButtons) update(frame *browser.Frame, root *model) {
	if hints := root.hintActions(); !reflect.DeepEqual(hints, b.hints) {
		b.hints = hints
		frame.Hints = buttonsFor(hints)
	}
	if all := root.allActions(); !reflect.DeepEqual(all, b.all) {
		b.all = all
		frame.Keys = buttonsFor(all)
	}
}

func buttonsFor(actions []keymap.Action) []browser.Hint {
	hints := []browser.Hint{}
	for _, action := range actions {
		hint := browser.Hint{Meaning: action.Meaning, Rank: action.Rank, Group: string(action.Group)}
		for _, press := range action.Presses {
			hint.Presses = append(hint.Presses, browser.KeyPress{Label: press.Label, Key: press.Name})
		}
		if hint.Presses != nil {
			hints = append(hints, hint)
		}
	}
	return hints
}
