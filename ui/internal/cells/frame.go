package cells

import (
	"image"
	"slices"
	"unicode/utf8"

	"github.com/charmbracelet/lipgloss"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Frame draws a rounded border round the grid, and returns the inside.
func (g Grid) Frame(colour ink.Ink) Grid {
	border := lipgloss.RoundedBorder()
	put := func(x, y int, piece string) {
		char, _ := utf8.DecodeRuneInString(piece)
		g.Put(x, y, char, ink.Style{Ink: colour})
	}
	for x := range g.W {
		put(x, 0, border.Top)
		put(x, g.H-1, border.Bottom)
	}
	for y := range g.H {
		put(0, y, border.Left)
		put(g.W-1, y, border.Right)
	}
	put(0, 0, border.TopLeft)
	put(g.W-1, 0, border.TopRight)
	put(0, g.H-1, border.BottomLeft)
	put(g.W-1, g.H-1, border.BottomRight)
	return g.Inside()
}

// Inside returns the grid without its border.
func (g Grid) Inside() Grid { return g.Part(Box(1, 1, g.W-2, g.H-2)) }

// Title returns a frame's title.
func Title(text string) []ink.Span { return []ink.Span{ink.Plain.In(text).Bold()} }

// Caption writes on the border of a frame.
func (g Grid) Caption(title []ink.Span, c picture.Captions) {
	g = g.Part(Box(1, 0, g.W-2, g.H))
	space := []ink.Span{ink.Plain.In(" ")}
	end := g.Text(0, 0, slices.Concat(space, title, space)...)
	if value := slices.Concat(space, c.Value, space); len(c.Value) > 0 && end+g.Width(value...) <= g.W {
		g.TextRight(g.W, 0, value...)
	}
	x := 0
	for _, item := range c.Legend {
		item = slices.Concat(space, item, space)
		if g.H > 1 && x+g.Width(item...) <= g.W {
			x = g.Text(x, g.H-1, item...)
		}
	}
}

// CutRight divides a rectangle, with so many columns on the right.
func CutRight(r image.Rectangle, width int) (left, right image.Rectangle) {
	left = r
	right = r
	left.Max.X -= width
	right.Min.X = left.Max.X
	return left, right
}

// CutBottom divides a rectangle, with so many rows at the bottom.
func CutBottom(r image.Rectangle, height int) (top, bottom image.Rectangle) {
	top = r
	bottom = r
	top.Max.Y -= height
	bottom.Min.Y = top.Max.Y
	return top, bottom
}
