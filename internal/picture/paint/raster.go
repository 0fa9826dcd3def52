package paint

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"
	"golang.org/x/image/vector"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/picture"
)

// A Raster is a [Surface] of opaque pixels, with smooth edges.
type Raster struct {
	Image *image.RGBA
	clip  image.Rectangle
}

// segmentsPerYield is about a millisecond of drawing.
const segmentsPerYield = 2048

func rounded(b picture.Bounds) image.Rectangle {
	round := func(v float64) int { return int(math.Round(v)) }
	return image.Rect(round(b.MinX), round(b.MinY), round(b.MaxX), round(b.MaxY))
}

// Clip implements [Surface].
func (r *Raster) Clip(box picture.Bounds) { r.clip = rounded(box).Intersect(r.Image.Rect) }

// Box implements [Surface].
func (r *Raster) Box(box picture.Bounds, c color.NRGBA) {
	draw.Draw(r.Image, rounded(box).Intersect(r.clip), image.NewUniform(c), image.Point{}, draw.Over)
}

// Fill implements [Surface].
func (r *Raster) Fill(rings [][]picture.Point, c color.NRGBA) {
	reach := picture.BoundsOf(slices.Concat(rings...)...)
	limit := picture.Bounds{
		MinX: float64(r.clip.Min.X),
		MaxX: float64(r.clip.Max.X),
		MinY: float64(r.clip.Min.Y),
		MaxY: float64(r.clip.Max.Y),
	}
	if !(reach.MinX < limit.MaxX && reach.MaxX > limit.MinX && reach.MinY < limit.MaxY && reach.MaxY > limit.MinY) {
		return
	}
	box := rounded(picture.Bounds{
		MinX: max(reach.MinX-1, limit.MinX),
		MaxX: min(reach.MaxX+1, limit.MaxX),
		MinY: max(reach.MinY-1, limit.MinY),
		MaxY: min(reach.MaxY+1, limit.MaxY),
	})
	cover := Cover(rings, box)
	yield.Now()
	for y := box.Min.Y; y < box.Max.Y; y++ {
		pixels := r.Image.Pix[r.Image.PixOffset(box.Min.X, y):]
		for x, share := range cover.Pix[(y-box.Min.Y)*cover.Stride:][:box.Dx()] {
			if share > 0 {
				blend(pixels[4*x:], c, int(share)*int(c.A)/254)
			}
		}
	}
}

// Cover returns how much of each pixel of a box lies inside some rings. The result starts at 0, 0.
func Cover(rings [][]picture.Point, box image.Rectangle) *image.Alpha {
	cover := image.NewAlpha(image.Rectangle{Max: box.Size()})
	outline := vector.NewRasterizer(box.Dx(), box.Dy())
	// The rasterizer's numbers overflow on points that are far away.
	near := orb.Bound{Min: orb.Point{-2, -2}, Max: orb.Point{float64(box.Dx() + 2), float64(box.Dy() + 2)}}
	for _, ring := range rings {
		moved := make(orb.Ring, 0, len(ring)+1)
		for _, p := range ring {
			moved = append(moved, orb.Point{p.X - float64(box.Min.X), p.Y - float64(box.Min.Y)})
		}
		if len(moved) < 3 {
			continue
		}
		for i, p := range clip.Ring(near, append(moved, moved[0])) {
			if i == 0 {
				outline.MoveTo(float32(p[0]), float32(p[1]))
			}
			outline.LineTo(float32(p[0]), float32(p[1]))
		}
		outline.ClosePath()
	}
	outline.DrawOp = draw.Src
	outline.Draw(cover, cover.Rect, image.Opaque, image.Point{})
	return cover
}

// Stroke implements [Surface]. It works out each pixel's distance from the line, so it costs only as much as the pixels
// that it touches. A general rasterizer passes over the whole picture for each colour, and a map has some twenty.
func (r *Raster) Stroke(paths [][]picture.Point, width float64, c color.NRGBA) {
	radius := max(width, 1) / 2
	opacity := float64(c.A) * min(width, 1) * 256 / 255
	for _, path := range paths {
		if len(path) == 1 {
			r.segment(path[0], path[0], radius, opacity, c, true)
		}
		for i := 1; i < len(path); i++ {
			if i%segmentsPerYield == 0 {
				yield.Now()
			}
			// A joint has been drawn by the segment before, which shows where the colour is not opaque.
			r.segment(path[i-1], path[i], radius, opacity, c, i == 1 || c.A == 255)
		}
	}
}

func (r *Raster) segment(a, b picture.Point, radius, opacity float64, c color.NRGBA, capped bool) {
	dx := b.X - a.X
	dy := b.Y - a.Y
	reach := radius + 0.5
	length := math.Sqrt(dx*dx + dy*dy)
	if length > 0 {
		dx /= length
		dy /= length
	}
	left := max(min(a.X, b.X)-reach, float64(r.clip.Min.X))
	right := min(max(a.X, b.X)+reach, float64(r.clip.Max.X-1))
	top := max(int(min(a.Y, b.Y)-reach), r.clip.Min.Y)
	bottom := min(int(max(a.Y, b.Y)+reach), r.clip.Max.Y-1)
	for y := top; y <= bottom; y++ {
		py := float64(y) + 0.5 - a.Y
		from := left
		to := right
		if math.Abs(dy) > 1e-3 { // Only the part of the row that the line passes.
			middle := a.X + py*dx/dy
			half := reach / math.Abs(dy)
			from = max(from, middle-half)
			to = min(to, middle+half)
		}
		rowStart := r.Image.PixOffset(0, y)
		for x := int(from); x <= int(to); x++ {
			offset := rowStart + 4*x
			px := float64(x) + 0.5 - a.X
			along := px*dx + py*dy
			away := math.Abs(px*dy - py*dx)
			switch {
			case along <= 0 && !capped:
				continue
			case along <= 0:
				away = math.Sqrt(px*px + py*py)
			case along > length:
				away = math.Sqrt(away*away + (along-length)*(along-length))
			}
			if cover := reach - away; cover >= 1 {
				blend(r.Image.Pix[offset:], c, int(opacity))
			} else if cover > 0 {
				blend(r.Image.Pix[offset:], c, int(cover*opacity))
			}
		}
	}
}

// blend moves a pixel towards a colour by so many 256ths.
func blend(pixel []uint8, c color.NRGBA, share int) {
	pixel = pixel[:3]
	pixel[0] = uint8(int(pixel[0]) + ((int(c.R)-int(pixel[0]))*share+128)>>8)
	pixel[1] = uint8(int(pixel[1]) + ((int(c.G)-int(pixel[1]))*share+128)>>8)
	pixel[2] = uint8(int(pixel[2]) + ((int(c.B)-int(pixel[2]))*share+128)>>8)
}
