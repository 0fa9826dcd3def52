package canvas

import (
	"cmp"
	"strings"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// drawRow draws a row of cells, and returns its text.
func (s *Screen) drawRow(row []cells.Cell, y int) string {
	s.steps.clear(s.inPixels(cells.Box(0, y, len(row), 1)))
	s.drawBackgrounds(row, y)
	var text strings.Builder
	for x := 0; x < len(row); {
		char, width := cells.Glyph(row, x)
		text.WriteRune(char)
		box := s.inPixels(cells.Box(x, y, width, 1))
		colour := s.colour(foreground(row[x]))
		if char != ' ' && !s.drawShape(char, box, colour) {
			s.steps.character(char, row[x].Style.Bold, box, colour)
		}
		x += width
	}
	return strings.TrimRight(text.String(), " ")
}

// drawBackgrounds fills each run of cells that have one background.
func (s *Screen) drawBackgrounds(row []cells.Cell, y int) {
	for first := 0; first < len(row); {
		paper, opaque := background(row[first])
		end := first + 1
		for ; end < len(row); end++ {
			nextPaper, nextOpaque := background(row[end])
			if nextPaper != paper || nextOpaque != opaque {
				break
			}
		}
		if opaque {
			s.steps.Box(s.inPixels(cells.Box(first, y, end-first, 1)), s.colour(paper))
		}
		first = end
	}
}

func foreground(c cells.Cell) ink.Ink {
	if c.Style.Reverse {
		return cmp.Or(c.Style.Paper, ink.Background)
	}
	return c.Style.Ink
}

// background returns the ink behind a cell's character, and false if a picture shows there.
func background(c cells.Cell) (_ ink.Ink, opaque bool) {
	switch {
	case c.Style.Reverse:
		return c.Style.Ink, true
	case c.Style.Paper != ink.Plain:
		return c.Style.Paper, true
	}
	return ink.Background, !c.Image
}
