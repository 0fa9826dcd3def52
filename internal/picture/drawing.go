package picture

import (
	"image"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Device is what a picture is drawn on.
type Device struct {
	Fine   bool             // Whether it has pixels or vectors, and not only characters.
	Aspect float64          // The height of a text cell over its width.
	Width  func(string) int // How many cells a text takes.
}

// A Drawing is a picture laid out on so many cells. It never changes.
type Drawing struct {
	Projection // From the picture's coordinates to the drawing's cells.
	Size       image.Point
	Plot       image.Rectangle // Where the marks go. The rest is for the axes.
	Ticks      *Ticks          // Nil unless it is a chart with room for axes.
	Ground     *Ground
	Spacing    float64 // That of the picture.
	Marks      []Mark  // Only Lines, Area, Dots, Tiles and Bars.
	Texts      []Text
}

// A Text is a label in its cells.
type Text struct {
	Box      image.Rectangle
	Span     ink.Span
	Align    Align // Where in the box it goes, if a font makes it narrower.
	Nudge    Point // From there to its true place, in cells, for a medium that can write between them.
	Optional bool  // Whether it is better left out than drawn over a main line.
}

// A layout is a drawing while it is being laid out.
type layout struct {
	*Drawing
	Device
	use []use // Of each cell.
}

// A use is what a cell holds, in rising order of how bad it is to cover it.
type use uint8

const (
	free use = iota
	crossed
	dotted
	written
)

// Fit lays the picture out.
func (p Picture) Fit(size image.Point, device Device) *Drawing {
	size = image.Pt(max(size.X, 0), max(size.Y, 0))
	d := &Drawing{Size: size, Plot: image.Rectangle{Max: size}, Ground: p.Ground, Spacing: p.Spacing}
	l := &layout{d, device, make([]use, size.X*size.Y)}
	switch {
	case p.Note.Text != "":
		l.paragraph(p.Note)
		return d
	case p.Axes != nil:
		l.fitChart(*p.Axes, p.Marks)
		return d
	case p.Stretch:
		d.Projection = stretch(p.Bounds, l.whole())
	default:
		d.Projection = p.Viewport.Project(p.Bounds, size, device.Aspect)
	}
	for _, mark := range p.Marks {
		l.add(mark)
	}
	return d
}

// whole returns the bounds of the drawing, in cells.
func (l *layout) whole() Bounds { return Bounds{0, float64(l.Size.X), 0, float64(l.Size.Y)} }

func (l *layout) add(mark Mark) {
	switch mark := mark.(type) {
	case Label:
		box := l.boxOf(mark.Span, l.Cell(mark.At), mark.Align)
		for mark.Shift && l.count(widened(box, 1), written) > 0 && box.Max.X < l.Size.X {
			box = box.Add(image.Pt(1, 0))
		}
		if mark.Exact {
			l.writeExactly(mark, box)
		} else {
			l.write(box, mark.Span, mark.Align)
		}
	case Names:
		l.placeNames(mark)
	default:
		l.Marks = append(l.Marks, mark)
	}
}

// boxOf returns the cells of a text that is aligned at one.
func (l *layout) boxOf(span ink.Span, at image.Point, align Align) image.Rectangle {
	width := l.Width(span.Text)
	left := at.X - (width-1)*int(align)/2
	return image.Rect(left, at.Y, left+width, at.Y+1)
}

// write adds a text, if it lies wholly on the drawing.
func (l *layout) write(box image.Rectangle, span ink.Span, align Align) {
	l.put(Text{Box: box, Span: span, Align: align})
}

// writeAround adds a text whose middle belongs at a place, which is in or near its box.
func (l *layout) writeAround(place Point, box image.Rectangle, span ink.Span) {
	middle := Point{float64(box.Min.X+box.Max.X) / 2, float64(box.Min.Y+box.Max.Y) / 2}
	l.put(Text{Box: box, Span: span, Align: Centre, Nudge: Point{place.X - middle.X, place.Y - middle.Y}})
}

// writeExactly adds a label in its box. A fine device writes it at its very height, and if it is centred at its very X.
func (l *layout) writeExactly(label Label, box image.Rectangle) {
	place := l.Place(label.At)
	if label.Align == Centre {
		l.writeAround(place, box, label.Span)
		return
	}
	l.put(Text{Box: box, Span: label.Span, Align: label.Align, Nudge: Point{Y: place.Y - float64(box.Min.Y) - 0.5}})
}

func (l *layout) put(t Text) {
	if t.Box.In(image.Rectangle{Max: l.Size}) {
		l.Texts = append(l.Texts, t)
		l.take(t.Box, written)
	}
}

func (l *layout) paragraph(span ink.Span) {
	for y, line := range format.Lines(span.Text, l.Size.X-2) {
		span.Text = line
		l.write(l.boxOf(span, image.Pt(0, y), Left), span, Left)
	}
}

func (l *layout) take(box image.Rectangle, as use) {
	box = box.Intersect(image.Rectangle{Max: l.Size})
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			l.use[y*l.Size.X+x] = max(l.use[y*l.Size.X+x], as)
		}
	}
}

// count returns how many cells of a box have a use.
func (l *layout) count(box image.Rectangle, of use) (cells int) {
	box = box.Intersect(image.Rectangle{Max: l.Size})
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			if l.use[y*l.Size.X+x] == of {
				cells++
			}
		}
	}
	return cells
}

// cross notes the cells that some paths run through, or on a fine device touch with their width.
func (l *layout) cross(paths ...[]Point) {
	const samplesPerCell = 4
	whole := l.whole()
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			a, b, visible := whole.Clip(l.Place(path[i-1]), l.Place(path[i]))
			steps := math.Ceil(samplesPerCell*a.Distance(b) + 1)
			for step := 0.0; visible && step <= steps; step++ {
				l.take(l.cover(a.Toward(b, step/steps), 0.3), crossed)
			}
		}
	}
}

func cellBox(at image.Point) image.Rectangle { return image.Rect(at.X, at.Y, at.X+1, at.Y+1) }

// Land returns the outlines of the ground that are in view.
// They have no detail that is finer than a share of a cell's width.
func (d *Drawing) Land(finest float64) [][]Point {
	if d.Ground == nil {
		return nil
	}
	low := d.At(Point{-1, float64(d.Size.Y + 1)})
	high := d.At(Point{float64(d.Size.X + 1), -1})
	return d.Ground.Within(Bounds{low.X, high.X, low.Y, high.Y}, finest/d.Scale.X)
}

// SameGround reports whether another drawing, which may be nil, has just the same land in the same cells.
func (d *Drawing) SameGround(other *Drawing) bool {
	if other == nil || d.Size != other.Size || d.Ground != other.Ground {
		return false
	}
	return d.Ground == nil || d.Projection == other.Projection
}

// cover returns the cells that a dot covers. Its radius is in widths of a cell.
func (l *layout) cover(place Point, radius float64) image.Rectangle {
	if !l.Fine {
		return cellBox(cellOf(place))
	}
	first := cellOf(Point{place.X - radius, place.Y - radius/l.Aspect})
	last := cellOf(Point{place.X + radius, place.Y + radius/l.Aspect})
	return cellBox(first).Union(cellBox(last))
}
