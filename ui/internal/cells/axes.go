package cells

import (
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

func (g Grid) axes(d *picture.Drawing) {
	if d.Ticks == nil {
		return
	}
	style := ink.Style{Ink: ink.Border}
	left := d.Plot.Min.X - 1
	right := d.Plot.Max.X
	bottom := d.Plot.Max.Y
	side := func(x int, tick rune, rows []int) {
		for y := range bottom {
			g.Put(x, y, '│', style)
			if slices.Contains(rows, y) {
				g.Put(x, y, tick, style)
			}
		}
	}
	side(left, '┤', d.Ticks.Rows)
	if d.Ticks.RightRows != nil {
		side(right, '├', d.Ticks.RightRows)
	}
	for x := left; x < right && d.Ticks.Baseline; x++ {
		switch {
		case x == left:
			g.Put(x, bottom, '└', style)
		case slices.Contains(d.Ticks.Columns, x):
			g.Put(x, bottom, '┬', style)
		default:
			g.Put(x, bottom, '─', style)
		}
	}
}
