package cells

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Captions are what a frame says on its border, besides its title.
type Captions struct {
	Title  string       // If not the panel's own.
	Value  []ink.Span   // At the top right.
	Legend [][]ink.Span // Along the bottom, as many as fit.
	Ruler  Ruler        // Of a chart over a run's iterations.
}

// Add puts an item in the legend, in the ink of what it names.
func (c *Captions) Add(colour ink.Ink, text string) {
	c.Legend = append(c.Legend, []ink.Span{colour.In(text)})
}

// Key puts a sample and its name in the legend.
func (c *Captions) Key(colour ink.Ink, sample, name string) {
	c.Legend = append(c.Legend, []ink.Span{colour.In(sample), ink.Dim.In(" " + name)})
}

// Title returns a frame's title.
func Title(text string) []ink.Span { return []ink.Span{ink.Plain.In(text).Bold()} }

// Caption writes on the border of a frame.
func (g Grid) Caption(title []ink.Span, c Captions) {
	g = g.Part(Box(1, 0, g.W-2, g.H))
	space := []ink.Span{ink.Plain.In(" ")}
	end := g.Text(0, 0, slices.Concat(space, title, space)...)
	if value := slices.Concat(space, c.Value, space); len(c.Value) > 0 && end+g.Width(value...) <= g.W {
		g.TextRight(g.W, 0, value...)
	}
	x := 0
	for _, item := range c.Legend {
		if item = slices.Concat(space, item, space); g.H > 1 && x+g.Width(item...) <= g.W {
			x = g.Text(x, g.H-1, item...)
		}
	}
}

// CutRight divides a rectangle, with so many columns on the right.
func CutRight(r image.Rectangle, width int) (left, right image.Rectangle) {
	left, right = r, r
	left.Max.X, right.Min.X = r.Max.X-width, r.Max.X-width
	return left, right
}

// CutBottom divides a rectangle, with so many rows at the bottom.
func CutBottom(r image.Rectangle, height int) (top, bottom image.Rectangle) {
	top, bottom = r, r
	top.Max.Y, bottom.Min.Y = r.Max.Y-height, r.Max.Y-height
	return top, bottom
}
