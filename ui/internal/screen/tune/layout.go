package tune

import (
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

const (
	listMargin  = 3   // The rows of a list's frame and headings.
	leastRanges = 40  // The width that the ranges need beside the lists.
	sideBySide  = 110 // The width from which they stand there.
)

// SetSize gives each list the rows that it has lines for, and the ranges all the rest.
func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	racing := m.racing()
	out := len(m.progress.Standings) - racing
	racingRow := layout.Row{Box: &m.racingBox, Least: listMargin + min(max(racing, 1), 3), Wanted: listMargin + racing}
	outRow := layout.Row{Box: &m.outBox, Rank: 1}
	if out > 0 {
		outRow.Least = listMargin + min(out, 2)
		outRow.Wanted = listMargin + out
	}
	ranges := len(m.progress.Ranges)
	if width >= sideBySide && !layout.Tall(body) {
		body, m.rangesBox = cells.CutRight(body, max(width-m.wantedWidth(), leastRanges))
		racingRow.Least = max(racingRow.Least, min(racingRow.Wanted, height/2))
		outRow.Grows = true
		layout.Stack(body, racingRow, outRow)
	} else {
		racingRow.Wanted = min(racingRow.Wanted, height/2)
		outRow.Wanted = min(outRow.Wanted, height/3)
		rangesRow := layout.Row{Box: &m.rangesBox, Least: ranges + 2, Rank: 2, Grows: true}
		layout.Stack(body, racingRow, outRow, rangesRow)
	}
	m.Board.Place(board.Layout{})
}
