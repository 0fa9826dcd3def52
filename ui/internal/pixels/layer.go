package pixels

import (
	"bytes"
	"image"
	"image/draw"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A layer is the pixels of one drawing.
type layer struct {
	cells.Image
	ground, still *image.RGBA
}

// paint brings a drawing's pixels up to date, with as little work as the layer that was there allows.
func (s *screen) paint(l *layer, next cells.Image) *layer {
	d := next.Drawing
	if l != nil && l.Drawing == d && len(l.Moving) == 0 && len(next.Moving) == 0 {
		return l
	}
	plot := d.Plot.Add(next.Corner)
	box := s.inPixels(plot)
	on := func(pixels *image.RGBA) paint.Painter {
		corner := s.inPixels(image.Rectangle{Min: next.Corner, Max: plot.Max}).Min
		return paint.Painter{
			Surface: &paint.Raster{Image: pixels}, Palette: s.theme.Palette, Drawing: d,
			Corner: picture.Point{X: float64(corner.X), Y: float64(corner.Y)}, Cell: s.cell,
		}
	}
	if l == nil || l.ground.Rect != box || !d.SameGround(l.Drawing) {
		l = &layer{ground: image.NewRGBA(box), still: image.NewRGBA(box)}
		draw.Draw(l.ground, box, image.NewUniform(s.theme.Palette.RGB(ink.Background)), image.Point{}, draw.Src)
		on(l.ground).Ground()
	}
	if l.Drawing != d {
		copy(l.still.Pix, l.ground.Pix)
		on(l.still).Marks(d.Marks)
	}
	l.Image = next
	if len(next.Moving) == 0 {
		s.take(l.still, l.ground, plot)
		return l
	}
	draw.Draw(s.moved, box, l.still, box.Min, draw.Src)
	on(s.moved).Marks(next.Moving)
	s.take(s.moved, l.ground, plot)
	return l
}

// take copies the pixels of some cells to the screen, and marks the cells that differ.
func (s *screen) take(from, ground *image.RGBA, plot image.Rectangle) {
	for y := plot.Min.Y; y < plot.Max.Y; y++ {
		row := image.Rect(plot.Min.X, y, plot.Max.X, y+1)
		changed := differ(from, s.pixels, s.inPixels(row))
		for x := plot.Min.X; x < plot.Max.X; x++ {
			i := y*s.grid.W + x
			box := s.inPixels(image.Rect(x, y, x+1, y+1))
			s.staleImage[i] = s.staleImage[i] || changed && differ(from, s.pixels, box)
			paper := ground.RGBAAt((box.Min.X+box.Max.X)/2, (box.Min.Y+box.Max.Y)/2)
			if c := s.grid.Row(y)[x]; paper != s.paper[i] && c.Image && !onlyImage(c) {
				s.staleText[i] = true
			}
			s.paper[i] = paper
		}
		if changed {
			draw.Draw(s.pixels, s.inPixels(row), from, s.inPixels(row).Min, draw.Src)
		}
	}
}

func differ(a, b *image.RGBA, box image.Rectangle) bool {
	rowOf := func(of *image.RGBA, y int) []uint8 { return of.Pix[of.PixOffset(box.Min.X, y):][:4*box.Dx()] }
	for y := box.Min.Y; y < box.Max.Y; y++ {
		if !bytes.Equal(rowOf(a, y), rowOf(b, y)) {
			return true
		}
	}
	return false
}
