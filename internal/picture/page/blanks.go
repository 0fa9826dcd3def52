package page

import (
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/picture"
)

// Blanks is a row of labels, each with a box to write in by hand. In print the boxes share the width that is left.
type Blanks []string

func (b Blanks) markdown() string {
	const boxWidth = 6
	boxes := slices.Repeat([]string{strings.Repeat(" ", boxWidth)}, len(b))
	return Table{b, boxes}.markdown()
}

func (b Blanks) typeset(width float64) slab {
	const height = 18.0
	labelWidth := func(label string) float64 { return textWidth(label, bodySize, true) + 2*cellPadding }
	for _, label := range b {
		width -= labelWidth(label)
	}
	return slab{height, func(on pdf, at picture.Point) {
		box := picture.Bounds{MaxX: at.X, MinY: at.Y, MaxY: at.Y + height}
		for _, label := range b {
			box.MinX = box.MaxX
			box.MaxX += labelWidth(label)
			on.cell(box, label, true)
			box.MinX = box.MaxX
			box.MaxX += width / float64(len(b))
			on.cell(box, "", false)
		}
	}}
}
