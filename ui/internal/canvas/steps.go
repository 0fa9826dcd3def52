package canvas

import (
	"encoding/binary"
	"image/color"
	"math"

	"github.com/antscope/antscope/internal/picture"
)

// A step is one call on a canvas. Its number is followed by the numbers that are listed here.
// A colour is 0xRRGGBB and an opacity, and a box is its left, top, width and height.
// Paths are their count and then, for each, its count of points and their x and y.
type step int

const (
	clipStep      step = iota + 1 // A box.
	strokeStep                    // A colour, a width and paths.
	fillStep                      // A colour and paths.
	boxStep                       // A colour and a box.
	clearStep                     // A box.
	characterStep                 // A colour, 1 for bold, a code point, its middle and baseline, and its greatest width.
)

// steps is a [paint.Surface] that records what is drawn, as little-endian float32s.
type steps struct{ data []byte }

// count returns how many numbers have been written.
func (s *steps) count() int { return len(s.data) / 4 }

func (s *steps) numbers(values ...float64) {
	for _, value := range values {
		s.data = binary.LittleEndian.AppendUint32(s.data, math.Float32bits(float32(value)))
	}
}

func (s *steps) begin(kind step, c color.NRGBA) {
	rgb := int(c.R)<<16 | int(c.G)<<8 | int(c.B)
	s.numbers(float64(kind), float64(rgb), float64(c.A))
}

// box writes a box of whole pixels, so that it meets its neighbours without a seam.
func (s *steps) box(b picture.Bounds) {
	left := math.Round(b.MinX)
	top := math.Round(b.MinY)
	s.numbers(left, top, math.Round(b.MaxX)-left, math.Round(b.MaxY)-top)
}

func (s *steps) paths(paths [][]picture.Point) {
	filled := 0
	for _, path := range paths {
		filled += min(len(path), 1)
	}
	s.numbers(float64(filled))
	for _, path := range paths {
		if len(path) > 0 {
			s.numbers(float64(len(path)))
		}
		for _, p := range path {
			s.numbers(p.X, p.Y)
		}
	}
}

// Clip implements [paint.Surface].
func (s *steps) Clip(box picture.Bounds) {
	s.numbers(float64(clipStep))
	s.box(box)
}

// Stroke implements [paint.Surface].
func (s *steps) Stroke(paths [][]picture.Point, width float64, c color.NRGBA) {
	if len(paths) == 0 {
		return
	}
	s.begin(strokeStep, c)
	s.numbers(width)
	s.paths(paths)
}

// Fill implements [paint.Surface].
func (s *steps) Fill(rings [][]picture.Point, c color.NRGBA) {
	s.begin(fillStep, c)
	s.paths(rings)
}

// Box implements [paint.Surface].
func (s *steps) Box(box picture.Bounds, c color.NRGBA) {
	s.begin(boxStep, c)
	s.box(box)
}

// clear makes a box transparent.
func (s *steps) clear(box picture.Bounds) {
	s.numbers(float64(clearStep))
	s.box(box)
}

// character writes a character of the page's font in a box.
func (s *steps) character(char rune, bold bool, box picture.Bounds, c color.NRGBA) {
	const baseline = 0.76 // Of the box's height.
	const overhang = 1.15 // A symbol from another font may be a little wider than its cell.
	weight := 0.0
	if bold {
		weight = 1
	}
	s.begin(characterStep, c)
	y := math.Round(box.MinY + baseline*(box.MaxY-box.MinY))
	s.numbers(weight, float64(char), (box.MinX+box.MaxX)/2, y, overhang*(box.MaxX-box.MinX))
}
