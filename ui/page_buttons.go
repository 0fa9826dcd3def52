package ui

import (
	"reflect"
	"slices"

	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// pageButtons are the keys that the page shows as buttons.
type pageButtons struct{ hints, all []keymap.Action }

// update puts in a frame those that have changed.
func (b *pageButtons) update(frame *browser.Frame, root *model) {
	if hints := pageHints(root); !reflect.DeepEqual(hints, b.hints) {
		b.hints = hints
		frame.Hints = buttonsFor(hints)
	}
	if all := root.allActions(); !reflect.DeepEqual(all, b.all) {
		b.all = all
		frame.Keys = buttonsFor(all)
	}
}

// pageHints returns the hints for a page. Its menu has every key, so help and quitting give way to the others.
func pageHints(root *model) []keymap.Action {
	const linkRank, menuRank = 3, 9
	hints := root.hintActions()
	if root.dialog != nil {
		return hints
	}
	for i, hint := range hints {
		if len(hint.Presses) == 1 && slices.Contains([]string{"?", "q"}, hint.Presses[0].Name) {
			hints[i].Rank = menuRank
		}
	}
	if root.companion == nil && root.host.keys(root).Has(linkKey) {
		hints = append(hints, keymap.Hinted(linkKey, "link", linkRank).Action())
	}
	return hints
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
