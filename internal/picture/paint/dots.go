package paint

import (
	"image/color"
	"math"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

var (
	square = []picture.Point{{X: -1, Y: -1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}}
	arrow  = []picture.Point{{X: -1, Y: -1.2}, {X: 1.3}, {X: -1, Y: 1.2}}
)

// dots paints each dot on a halo of the background, so that it stands clear of the lines beneath it.
func (p Painter) dots(d picture.Dots) {
	radius := d.Radius * p.unit()
	near := p.plot().Padded(0.05)
	colour := p.colour(d.Ink, 0)
	halo := p.colour(ink.Background, 0.1)
	var discs [][]picture.Point
	for i, q := range d.At {
		at := p.place(q)
		if _, _, visible := near.Clip(at, at); !visible {
			continue
		}
		switch d.Shape {
		case picture.Speck, picture.Disc:
			discs = append(discs, []picture.Point{at})
		case picture.Square:
			p.polygon(placed(square, at, radius, 0), colour, halo)
		case picture.Arrow:
			p.polygon(placed(arrow, at, radius, 0), colour, halo)
		case picture.Ant, picture.LadenAnt:
			p.ant(at, radius, d.Headings[i], d.Shape == picture.LadenAnt, colour, halo)
		}
	}
	if d.Shape == picture.Disc {
		p.Surface.Stroke(discs, 2*radius+min(2.4*p.unit(), radius), halo)
	}
	p.Surface.Stroke(discs, 2*radius, colour)
}

func (p Painter) polygon(corners []picture.Point, colour, halo color.NRGBA) {
	p.Surface.Stroke([][]picture.Point{append(corners, corners[0])}, 3*p.unit(), halo)
	p.Surface.Fill([][]picture.Point{corners}, colour)
}

// placed returns a shape, which faces right, scaled and turned about a point.
func placed(shape []picture.Point, at picture.Point, scale, heading float64) []picture.Point {
	sin, cos := math.Sincos(-heading)
	points := make([]picture.Point, len(shape))
	for i, q := range shape {
		points[i] = picture.Point{X: at.X + scale*(q.X*cos-q.Y*sin), Y: at.Y + scale*(q.X*sin+q.Y*cos)}
	}
	return points
}

// The parts of an ant that faces right and is two units long: the abdomen, thorax and head.
var antBody = []struct {
	spine []picture.Point
	width float64
}{
	{[]picture.Point{{X: -0.72}, {X: -0.52}}, 0.66},
	{[]picture.Point{{X: -0.1}, {X: 0.2}}, 0.36},
	{[]picture.Point{{X: 0.6}}, 0.5},
}

// antLimbs returns the legs and antennae of that ant. Its legs are swung forward or back, three at a time.
func antLimbs(swing float64) (limbs [][]picture.Point) {
	for _, side := range []float64{-1, 1} {
		for leg := -1.0; leg <= 1; leg++ {
			step := swing * side * (1 - 2*math.Abs(leg))
			hip := picture.Point{X: 0.05 + 0.1*leg}
			knee := picture.Point{X: 0.05 + 0.3*leg + step/2, Y: 0.44 * side}
			foot := picture.Point{X: 0.62*leg + step, Y: 0.72 * side}
			limbs = append(limbs, []picture.Point{hip, knee, foot})
		}
		antenna := []picture.Point{{X: 0.7}, {X: 0.92, Y: 0.24 * side}, {X: 1.18, Y: 0.3 * side}}
		limbs = append(limbs, antenna)
	}
	return limbs
}

func (p Painter) ant(at picture.Point, size, heading float64, laden bool, colour, halo color.NRGBA) {
	stroke := func(width float64, c color.NRGBA, shapes ...[]picture.Point) {
		var paths [][]picture.Point
		for _, shape := range shapes {
			paths = append(paths, placed(shape, at, size, heading))
		}
		p.Surface.Stroke(paths, width*size, c)
	}
	sin, cos := math.Sincos(-heading)
	walked := (at.X*cos + at.Y*sin) / size
	limbs := antLimbs(0.14 * math.Sin(2.2*walked))
	draw := func(c color.NRGBA, margin float64) {
		stroke(0.11+0.6*margin, c, limbs...)
		for _, part := range antBody {
			stroke(part.width+margin, c, part.spine)
		}
	}
	draw(halo, 0.24)
	draw(colour, 0)
	if laden {
		stroke(0.7, p.colour(ink.Accent, 0), []picture.Point{{X: 1.15}})
	}
}
