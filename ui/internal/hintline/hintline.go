// Package hintline lays out and draws the reminders of keys at the bottom of the screen.
package hintline

import (
	"image"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// A placedHint has a place in the hint line.
type placedHint struct {
	keymap.Hint
	Box image.Rectangle
}

func spans(h keymap.Hint) []ink.Span {
	return []ink.Span{ink.Plain.In(h.Keys).Bold(), ink.Dim.In(" " + h.Meaning)}
}

// place returns the hints that fit a grid, in their order. Those of the highest rank are left out first,
// and among those of one rank, the last.
func place(g cells.Grid, hints []keymap.Hint) []placedHint {
	hints = slices.Clone(hints)
	for {
		placed, fits := flow(g, hints)
		if fits || len(hints) == 1 {
			return placed
		}
		least := 0
		for i, h := range hints {
			if h.Rank >= hints[least].Rank {
				least = i
			}
		}
		hints = slices.Delete(hints, least, least+1)
	}
}

// flow puts hints one after another, as words in a paragraph, and reports whether they fit.
func flow(g cells.Grid, hints []keymap.Hint) (placed []placedHint, fits bool) {
	const margin, gap = 1, 2
	x, y := margin, 0
	for _, h := range hints {
		width := g.Width(spans(h)...)
		if x > margin && x+width > g.W {
			x, y = margin, y+1
		}
		placed = append(placed, placedHint{h, cells.Box(x, y, width, 1)})
		x += width + gap
	}
	return placed, y < g.H || len(hints) == 0
}

// Draw draws the hints that fit a grid.
func Draw(g cells.Grid, hints []keymap.Hint) {
	for _, p := range place(g, hints) {
		g.Text(p.Box.Min.X, p.Box.Min.Y, spans(p.Hint)...)
	}
}

// KeyAt returns the name of the key that a click on a cell stands for: the one
// whose label is there, or that of the whole hint if it has only one key.
func KeyAt(g cells.Grid, hints []keymap.Hint, at image.Point) (name string, found bool) {
	for _, p := range place(g, hints) {
		if !at.In(p.Box) {
			continue
		}
		presses := p.Presses()
		if len(presses) == 1 {
			return presses[0].Name, true
		}
		for _, press := range presses {
			before, _, written := strings.Cut(p.Keys, press.Label)
			x := p.Box.Min.X + g.Width(ink.Plain.In(before))
			if written && at.X >= x && at.X < x+g.Width(ink.Plain.In(press.Label)) && !spelt(g, p.Keys) {
				return press.Name, true
			}
		}
	}
	return "", false
}

// spelt reports whether a label is shown in other characters, as arrows are in ASCII.
func spelt(g cells.Grid, label string) bool {
	return g.ASCII && strings.ContainsFunc(label, func(char rune) bool { return char > '~' })
}
