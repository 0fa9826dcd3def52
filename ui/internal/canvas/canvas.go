// Package canvas turns a grid into the steps that draw it on a page's canvases.
//
// Each picture is three layers: its land, its still marks and its moving ones. The characters lie over them,
// on a canvas that is transparent wherever a picture shows. A frame holds only the layers and rows that have changed.
package canvas

import (
	"fmt"
	"image"
	"image/color"
	"slices"

	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A Screen remembers what the page shows. The zero Screen is blank.
type Screen struct {
	size     browser.Size
	palette  ink.Palette
	colours  map[ink.Ink]color.NRGBA
	grid     cells.Grid
	drawings map[image.Point]*picture.Drawing // By their corners.
	steps    steps
}

// Update returns the frame that turns the screen into a grid, and the steps of that frame.
// The grid must not be changed afterwards. The steps hold until the next call.
func (s *Screen) Update(g cells.Grid, palette ink.Palette, size browser.Size) (*browser.Frame, []byte) {
	frame := &browser.Frame{Size: size, Layers: []browser.Layer{}, Rows: map[int]string{}}
	if size != s.size || palette != s.palette || g.Size() != s.grid.Size() {
		*s = Screen{size: size, palette: palette, colours: map[ink.Ink]color.NRGBA{}}
		frame.Colours = map[string]string{"paper": s.css(ink.Background), "ink": s.css(ink.Plain), "accent": s.css(ink.Best)}
	}
	s.steps.data = s.steps.data[:0]

	drawings := map[image.Point]*picture.Drawing{}
	for _, next := range g.Images() {
		frame.Layers = append(frame.Layers, s.layers(next)...)
		drawings[next.Corner] = next.Drawing
	}
	s.drawings = drawings

	frame.Steps = *s.record(func() {
		for y := range g.H {
			if s.grid.H == 0 || !slices.Equal(g.Row(y), s.grid.Row(y)) {
				frame.Rows[y] = s.drawRow(g.Row(y), y)
			}
		}
	})
	s.grid = g
	return frame, s.steps.data
}

// layers returns those of a picture.
func (s *Screen) layers(next cells.Image) []browser.Layer {
	drawing := next.Drawing
	before := s.drawings[next.Corner]
	corner := s.inPixels(image.Rectangle{Min: next.Corner, Max: next.Corner})
	painter := paint.Painter{
		Surface: &s.steps,
		Palette: s.palette,
		Drawing: drawing,
		Corner:  picture.Point{X: corner.MinX, Y: corner.MinY},
		Cell:    picture.Point{X: float64(s.size.CellWidth), Y: float64(s.size.CellHeight)},
	}
	plot := s.inPixels(drawing.Plot.Add(next.Corner))
	var layers []browser.Layer
	add := func(name string, changed bool, draw func()) {
		layer := browser.Layer{
			Name: fmt.Sprint(name, next.Corner),
			Box:  [4]int{int(plot.MinX), int(plot.MinY), int(plot.MaxX - plot.MinX), int(plot.MaxY - plot.MinY)},
		}
		if changed {
			layer.Steps = s.record(draw)
		}
		layers = append(layers, layer)
	}
	if drawing.Ground != nil {
		add("land", !drawing.SameGround(before), painter.Ground)
	}
	add("still", drawing != before, func() { painter.Marks(drawing.Marks) })
	if len(next.Moving) > 0 {
		add("moving", true, func() { painter.Marks(next.Moving) })
	}
	return layers
}

// record returns the range of the steps that a function draws.
func (s *Screen) record(draw func()) *browser.Range {
	first := s.steps.count()
	draw()
	return &browser.Range{first, s.steps.count()}
}

func (s *Screen) inPixels(r image.Rectangle) picture.Bounds {
	return picture.Bounds{
		MinX: float64(r.Min.X * s.size.CellWidth),
		MaxX: float64(r.Max.X * s.size.CellWidth),
		MinY: float64(r.Min.Y * s.size.CellHeight),
		MaxY: float64(r.Max.Y * s.size.CellHeight),
	}
}

func (s *Screen) colour(of ink.Ink) color.NRGBA {
	c, known := s.colours[of]
	if !known {
		c = paint.Colour(s.palette, of, 0)
		s.colours[of] = c
	}
	return c
}

func (s *Screen) css(of ink.Ink) string {
	c := s.colour(of)
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}
