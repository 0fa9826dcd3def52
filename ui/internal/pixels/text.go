package pixels

import (
	"bytes"
	"image"
	"image/color"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// writeText writes the cells whose text is stale.
func (s *screen) writeText(out *bytes.Buffer) {
	style := ""
	cursor := image.Pt(-1, -1)
	for y := range s.grid.H {
		row := s.grid.Row(y)
		stale := s.staleText[y*s.grid.W:][:s.grid.W]
		for x := 0; x < len(row); {
			char, width := cells.Glyph(row, x)
			if slices.Contains(stale[x:x+width], true) {
				if cursor != image.Pt(x, y) {
					out.WriteString(ansi.CursorPosition(x+1, y+1))
				}
				if next := s.styleOf(row[x], s.paper[y*s.grid.W+x]); next != style {
					out.WriteString(ansi.ResetStyle + next)
					style = next
				}
				out.WriteRune(char)
				clear(stale[x : x+width])
				cursor = image.Pt(x+width, y)
			}
			x += width
		}
	}
	if style != "" {
		out.WriteString(ansi.ResetStyle)
	}
}

// styleOf returns a cell's style. Text that takes the place of an image gets the colour of the ground there.
func (s *screen) styleOf(c cells.Cell, paper color.RGBA) string {
	style := s.theme.Begin(c.Style)
	if c.Image && !c.Style.Reverse && c.Style.Paper == ink.Plain && paper != s.theme.Palette.Paper {
		style += ansi.Style{}.BackgroundColor(paper).String()
	}
	return style
}
