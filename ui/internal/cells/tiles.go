package cells

import (
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// tiles fills the grid with a matrix of inks from one ramp. Where a dot covers several entries, it has the highest.
//
// It does not use ntcharts' heat map. That has one value to a cell, where blocks have up to eight.
func (g Grid) tiles(t picture.Tiles) {
	set := g.blocks()
	if len(t.Inks)/t.Columns <= 2*g.H && t.Columns <= g.W {
		set = quadrants // Half a cell for each entry is exact.
	}
	inks := make([]ink.Ink, dotsAcross*set.rows)
	for y := range g.H {
		for x := range g.W {
			for dot := range inks {
				left, right := entriesOf(dotsAcross*x+dot%dotsAcross, dotsAcross*g.W, t.Columns)
				if t.Columns <= g.W {
					left, right = entriesOf(x, g.W, t.Columns)
				}
				top, bottom := entriesOf(set.rows*y+dot/dotsAcross, set.rows*g.H, len(t.Inks)/t.Columns)
				inks[dot] = 0
				for row := top; row < bottom; row++ {
					inks[dot] = max(inks[dot], slices.Max(t.Inks[row*t.Columns:][left:right]))
				}
			}
			g.putTile(x, y, inks, set)
		}
	}
}

// entriesOf returns which of some entries in a line belong to one of so many dots. It is at least one.
func entriesOf(dot, dots, entries int) (first, end int) {
	if entries < dots {
		first = (2*dot + 1) * entries / (2 * dots)
		return first, first + 1
	}
	return dot * entries / dots, (dot + 1) * entries / dots
}

// putTile draws a cell whose dots have some inks. It has two colours, so each dot takes the nearer of the extremes.
func (g Grid) putTile(x, y int, inks []ink.Ink, set *dotSet) {
	low := slices.Min(inks)
	high := slices.Max(inks)
	var dots pattern
	for dot, colour := range inks {
		if 2*colour > low+high {
			dots |= 1 << dot
		}
	}
	share, _ := high.Share()
	lowShare, _ := low.Share()
	shadeOf := func(shades string) rune { return []rune(shades)[int(share*(float64(len([]rune(shades)))-0.01))] }
	switch {
	case !g.Shaded && g.ASCII:
		g.Put(x, y, shadeOf(".:+*#@"), ink.Style{})
	case !g.Shaded && share-lowShare < 0.5:
		g.Put(x, y, shadeOf("·░▒▓█"), ink.Style{})
	case !g.Shaded:
		g.Put(x, y, set.chars[dots], ink.Style{})
	case g.ASCII || low == high:
		g.Put(x, y, ' ', ink.Style{Paper: high})
	default:
		g.Put(x, y, set.chars[dots], ink.Style{Ink: high, Paper: low})
	}
}
