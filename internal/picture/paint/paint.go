// Package paint turns the marks of a drawing into strokes and fills, for any surface that is finer than characters.
package paint

import (
	"image"
	"image/color"
	"math"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Surface is pixels or vectors, with y downwards.
type Surface interface {
	// Clip limits what follows to a box.
	Clip(box picture.Bounds)
	// Stroke draws paths with round ends. One of a single point is a disc.
	Stroke(paths [][]picture.Point, width float64, c color.NRGBA)
	Fill(rings [][]picture.Point, c color.NRGBA)
	// Box fills a rectangle, so that it meets its neighbours without a seam.
	Box(box picture.Bounds, c color.NRGBA)
}

// A Painter paints one drawing.
type Painter struct {
	Surface Surface
	Palette ink.Palette
	Drawing *picture.Drawing
	Corner  picture.Point // Where on the surface the drawing starts.
	Cell    picture.Point // The size of a text cell there.
}

// Colour returns an ink, faded by a share.
func Colour(palette ink.Palette, colour ink.Ink, fade float64) color.NRGBA {
	c := palette.RGB(colour)
	return color.NRGBA{c.R, c.G, c.B, uint8(math.Round(255 * (1 - fade)))}
}

func (p Painter) colour(colour ink.Ink, fade float64) color.NRGBA {
	return Colour(p.Palette, colour, fade)
}

// unit is the size on the surface of a pen's unit.
func (p Painter) unit() float64 { return p.Cell.X / 10 }

func (p Painter) onSurface(place picture.Point) picture.Point {
	return picture.Point{X: p.Corner.X + place.X*p.Cell.X, Y: p.Corner.Y + place.Y*p.Cell.Y}
}

func (p Painter) place(q picture.Point) picture.Point { return p.onSurface(p.Drawing.Place(q)) }

func (p Painter) placeAll(paths [][]picture.Point) [][]picture.Point {
	placed := make([][]picture.Point, len(paths))
	for i, path := range paths {
		placed[i] = make([]picture.Point, len(path))
		for j, q := range path {
			placed[i][j] = p.place(q)
		}
	}
	return placed
}

func (p Painter) box(b picture.Bounds) picture.Bounds {
	return picture.BoundsOf(p.place(picture.Point{X: b.MinX, Y: b.MinY}), p.place(picture.Point{X: b.MaxX, Y: b.MaxY}))
}

func (p Painter) plot() picture.Bounds {
	corner := func(cell image.Point) picture.Point {
		return p.onSurface(picture.Point{X: float64(cell.X), Y: float64(cell.Y)})
	}
	return picture.BoundsOf(corner(p.Drawing.Plot.Min), corner(p.Drawing.Plot.Max))
}

// Ground paints the land.
func (p Painter) Ground() {
	if rings := p.Drawing.Land(0.07); rings != nil {
		p.Surface.Clip(p.plot())
		p.Surface.Fill(p.placeAll(rings), p.colour(ink.Land, 0))
	}
}

// Marks paints the drawing's own marks, or others in the same coordinates.
func (p Painter) Marks(marks []picture.Mark) {
	p.Surface.Clip(p.plot())
	for _, mark := range marks {
		yield.Now()
		switch mark := mark.(type) {
		case picture.Lines:
			p.lines(mark)
		case picture.Area:
			c := p.colour(mark.Ink, 0)
			if mark.Wash {
				c.A = 56
			}
			p.Surface.Fill(p.placeAll(mark.Rings), c)
		case picture.Dots:
			p.dots(mark)
		case picture.Tiles:
			p.tiles(mark)
		case picture.Bars:
			p.bars(mark)
		}
	}
}

// lines leaves out what is far outside the plot, which a zoom can put beyond what a file's numbers hold.
func (p Painter) lines(l picture.Lines) {
	var paths [][]picture.Point
	near := p.plot().Padded(0.05)
	for _, path := range p.placeAll(l.Paths) {
		joined := false
		for i := 1; i < len(path); i++ {
			a, b, visible := near.Clip(path[i-1], path[i])
			if visible && joined {
				paths[len(paths)-1] = append(paths[len(paths)-1], b)
			} else if visible {
				paths = append(paths, []picture.Point{a, b})
			}
			joined = visible && b == path[i]
		}
	}
	if lengths := l.Pattern.Dashes(); lengths != nil {
		paths = patterned(paths, lengths, p.unit())
	} else if l.Dashed {
		paths = dashes(paths, (3+1.5*l.Width)*p.unit())
	}
	p.Surface.Stroke(paths, l.Width*p.unit(), p.colour(l.Ink, l.Fade))
}

// dashes cuts paths into dashes and gaps of one length.
func dashes(paths [][]picture.Point, length float64) (cut [][]picture.Point) {
	for _, path := range paths {
		start := 0.0 // Of the next dash, from the start of the present segment.
		for i := 1; i < len(path); i++ {
			a := path[i-1]
			b := path[i]
			whole := a.Distance(b)
			for ; start < whole; start += 2 * length {
				cut = append(cut, []picture.Point{a.Toward(b, start/whole), a.Toward(b, min((start+length)/whole, 1))})
			}
			start -= whole
		}
	}
	return cut
}

func (p Painter) tiles(t picture.Tiles) {
	b := p.box(t.Bounds)
	width := (b.MaxX - b.MinX) / float64(t.Columns)
	height := (b.MaxY - b.MinY) / float64(len(t.Inks)/t.Columns)
	colours := map[ink.Ink]color.NRGBA{}
	for i := 0; i < len(t.Inks); {
		first := i
		colour := t.Inks[i]
		for i++; i%t.Columns > 0 && t.Inks[i] == colour; {
			i++
		}
		if _, known := colours[colour]; !known {
			colours[colour] = p.colour(colour, 0)
		}
		x := float64(first % t.Columns)
		y := float64(first / t.Columns)
		p.Surface.Box(picture.Bounds{
			MinX: b.MinX + width*x,
			MaxX: b.MinX + width*(x+float64(i-first)),
			MinY: b.MinY + height*y,
			MaxY: b.MinY + height*(y+1),
		}, colours[colour])
	}
}

func (p Painter) bars(bars picture.Bars) {
	b := p.box(bars.Bounds)
	width := (b.MaxX - b.MinX) / float64(len(bars.Shares))
	for i, share := range bars.Shares {
		x := b.MinX + width*float64(i)
		top := b.MaxY - share*(b.MaxY-b.MinY)
		bar := picture.Bounds{MinX: x + 0.08*width, MaxX: x + 0.92*width, MinY: top, MaxY: b.MaxY}
		p.Surface.Box(bar, p.colour(bars.Inks[i], 0))
	}
}
