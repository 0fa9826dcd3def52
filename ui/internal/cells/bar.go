package cells

import (
	"math"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Bar fills a share of a row's width from a column on, to an eighth of a cell.
func (g Grid) Bar(x, y, width int, share float64, colour ink.Ink) {
	for i, eighths := range g.eighths(width, share) {
		g.Put(x+i, y, []rune("▏▎▍▌▋▊▉█")[eighths-1], ink.Style{Ink: colour})
	}
}

// Column fills a share of the grid's height from the bottom up, to an eighth of a cell.
func (g Grid) Column(x int, share float64, colour ink.Ink) {
	for i, eighths := range g.eighths(g.H, share) {
		g.Put(x, g.H-1-i, []rune("▁▂▃▄▅▆▇█")[eighths-1], ink.Style{Ink: colour})
	}
}

// eighths returns how full each cell of a bar is. In ASCII, cells are full or left out.
func (g Grid) eighths(length int, share float64) (cells []int) {
	if !(share > 0) {
		return nil
	}
	left := int(math.Round(8 * float64(length) * min(share, 1)))
	if g.ASCII {
		left = (left + 4) / 8 * 8
	}
	for ; left > 0; left -= 8 {
		cells = append(cells, min(left, 8))
	}
	return cells
}
