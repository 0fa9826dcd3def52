package pixels

import (
	"image"
	"image/draw"
	"iter"
	"slices"
)

// tiles divides the screen into rectangles of so many cells.
func (s *screen) tiles(size image.Point) iter.Seq[image.Rectangle] {
	return func(yield func(image.Rectangle) bool) {
		for y := 0; y < s.grid.H; y += size.Y {
			for x := 0; x < s.grid.W; x += size.X {
				if !yield(image.Rect(x, y, min(x+size.X, s.grid.W), min(y+size.Y, s.grid.H))) {
					return
				}
			}
		}
	}
}

// around returns the least rectangle that holds those cells of a tile for which something is true.
func (s *screen) around(tile image.Rectangle, wanted func(hasImage, stale bool) bool) (found image.Rectangle) {
	for y := tile.Min.Y; y < tile.Max.Y; y++ {
		for x := tile.Min.X; x < tile.Max.X; x++ {
			if wanted(onlyImage(s.grid.Row(y)[x]), s.staleImage[y*s.grid.W+x]) {
				found = found.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return found
}

// cut returns the pixels of some cells, in a buffer. Those of the cells that have text, or no image, are transparent.
func (s *screen) cut(buffer []byte, r image.Rectangle) *image.RGBA {
	box := s.inPixels(r)
	box.Max = box.Min.Add(s.inPixels(r.Sub(r.Min)).Size()) // A part of a pixel too much would claim the next cell.
	size := 4 * box.Dx() * box.Dy()
	out := &image.RGBA{Pix: slices.Grow(buffer[:0], size)[:size], Stride: 4 * box.Dx(), Rect: box}
	draw.Draw(out, box, s.pixels, box.Min, draw.Src)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			if !onlyImage(s.grid.Row(y)[x]) {
				draw.Draw(out, s.inPixels(image.Rect(x, y, x+1, y+1)), image.Transparent, image.Point{}, draw.Src)
			}
		}
	}
	return out
}
