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
	isSet := func(x, y int) bool { return y/size < len(dots) && dots[y/size][x/size] == '#' }
	for y := range g.H {
		for x := range min(size*len(dots[0]), g.W) {
			var halves pattern
			for half := range 2 {
				if isSet(x, 2*y+half) {
					halves |= dotAt(0, half) | dotAt(1, half)
				}
			}
			if halves != 0 {
				g.Put(x, y, quadrants.chars[halves], ink.Style{Ink: colour})
			}
		}
	}
}
