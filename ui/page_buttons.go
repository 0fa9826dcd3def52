package ui

import "github.com/antscope/antscope/internal/browser"

type pageButtons struct{}

func (b *pageButtons) update(frame *browser.Frame, root *model) {
	for _, h := range root.hints() {
		frame.Hints = append(frame.Hints, browser.Hint{Presses: []browser.KeyPress{{Label: h.Keys, Key: h.Keys}}, Meaning: h.Meaning, Rank: h.Rank})
	}
}
