// Package hintline lays out and draws the reminders of keys at the bottom of the screen.
package hintline

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// A Placed hint has a place in the hint line.
type Placed struct {
	keymap.Hint
	Box image.Rectangle
}

func spans(h keymap.Hint) []ink.Span {
	return []ink.Span{ink.Plain.In(h.Keys).Bold(), ink.Dim.In(" " + h.Meaning)}
}

// Place returns the hints that fit a grid, in their order. Those of the highest rank are left out first,
// and among those of one rank, the last.
func Place(g cells.Grid, hints []keymap.Hint) []Placed {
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
func flow(g cells.Grid, hints []keymap.Hint) (placed []Placed, fits bool) {
	const margin, gap = 1, 2
	x, y := margin, 0
	for _, h := range hints {
		width := g.Width(spans(h)...)
		if x > margin && x+width > g.W {
			x, y = margin, y+1
		}
		placed = append(placed, Placed{h, cells.Box(x, y, width, 1)})
		x += width + gap
	}
	return placed, y < g.H || len(hints) == 0
}

// Draw draws the hints that fit a grid.
func Draw(g cells.Grid, hints []keymap.Hint) {
	for _, p := range Place(g, hints) {
		g.Text(p.Box.Min.X, p.Box.Min.Y, spans(p.Hint)...)
	}
}
