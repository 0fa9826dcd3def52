package cells

import (
	"strings"

	"github.com/antscope/antscope/internal/picture/ink"
)

// largeGlyphs are three dots wide and five high, row by row.
var largeGlyphs = map[rune]string{
	'0': "### #.# #.# #.# ###", '1': ".#. ##. .#. .#. ###", '2': "### ..# ### #.. ###", '3': "### ..# ### ..# ###",
	'4': "#.# #.# ### ..# ..#", '5': "### #.. ### ..# ###", '6': "### #.. ### #.# ###", '7': "### ..# ..# ..# ..#",
	'8': "### #.# ### #.# ###", '9': "### #.# ### ..# ###", '.': ". . . . #",
}

// Large writes a number as large as fits the grid, in half blocks, or else in bold.
func (g Grid) Large(number string, colour ink.Ink) {
	var dots [5]string
	for _, char := range number {
		for y, row := range strings.Fields(largeGlyphs[char]) {
			dots[y] += row + "."
		}
	}
	size := min(g.W/max(len(dots[0])-1, 1), 2*g.H/len(dots))
	if size < 1 || g.ASCII || strings.Trim(number, "0123456789.") != "" {
		g.Text(0, 0, colour.In(number).Bold())
		return
	}
	for y := range size * len(dots) {
		for x := range min(size*len(dots[0]), g.W) {
			if dots[y/size][x/size] == '#' {
				g.putQuarter(2*x, y, ink.Style{Ink: colour})
				g.putQuarter(2*x+1, y, ink.Style{Ink: colour})
			}
		}
	}
}
