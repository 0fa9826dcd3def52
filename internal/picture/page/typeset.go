package page

import (
	"image"
	"image/color"
	"strings"
	"unicode/utf8"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
)

// The measures of a printed document on A4, in points.
const (
	paperWidth, paperHeight = 595.28, 841.89
	margin                  = 50.0
	bodySize, leading       = 10.0, 13.5
	blockGap, columnGap     = 5.0, 20.0
	rowHeight, cellPadding  = 14.0, 7.0
)

var (
	black     = color.NRGBA{A: 255}
	ruleGrey  = color.NRGBA{170, 170, 170, 255}
	headShade = color.NRGBA{235, 235, 235, 255}
)

// A slab is a block that has been laid out. It is never split between pages.
type slab struct {
	height float64
	draw   func(on pdf, corner picture.Point)
}

// PDF returns the document on A4 pages.
func (d Document) PDF() ([]byte, error) {
	out := newPDF(paperWidth, paperHeight)
	y := margin
	for len(d) > 0 {
		together := 1
		if _, ok := d[0].(Heading); ok {
			together = min(2, len(d))
		}
		s := d[:together].typeset(paperWidth - 2*margin)
		if _, title := d[0].(Title); y > margin && (title || y+s.height > paperHeight-margin) {
			out.addPage()
			y = margin
		}
		s.draw(out, picture.Point{X: margin, Y: y})
		y = y + s.height + blockGap
		d = d[together:]
	}
	return out.finish()
}

func (d Document) typeset(width float64) slab {
	var slabs []slab
	height := -blockGap
	for _, block := range d {
		s := block.typeset(width)
		slabs = append(slabs, s)
		height = height + blockGap + s.height
	}
	return slab{height, func(on pdf, at picture.Point) {
		for _, s := range slabs {
			s.draw(on, at)
			at.Y += s.height + blockGap
		}
	}}
}

func (b Beside) typeset(width float64) slab {
	stride := (width + columnGap) / float64(len(b))
	height := 0.0
	var slabs []slab
	for _, column := range b {
		s := column.typeset(stride - columnGap)
		slabs = append(slabs, s)
		height = max(height, s.height)
	}
	return slab{height, func(on pdf, at picture.Point) {
		for _, s := range slabs {
			s.draw(on, at)
			at.X += stride
		}
	}}
}

func (t Title) typeset(float64) slab   { return boldLine(string(t), 16, 18) }
func (h Heading) typeset(float64) slab { return boldLine(string(h), 11.5, 15) }

func boldLine(text string, size, height float64) slab {
	return slab{height, func(on pdf, at picture.Point) {
		on.Text(picture.Point{X: at.X, Y: at.Y + height - 1}, text, size, true, black)
	}}
}

func (p Paragraph) typeset(width float64) slab {
	lines := p.lines(func(line string) bool { return textWidth(line, bodySize, false) <= width })
	return slab{leading * float64(len(lines)), func(on pdf, at picture.Point) {
		at.Y += bodySize
		for _, line := range lines {
			on.formula(at, line)
			at.Y += leading
		}
	}}
}

// formula writes a line, and raises the character after each ^.
func (p pdf) formula(at picture.Point, line string) {
	const small, rise = 0.75 * bodySize, 0.35 * bodySize
	for line != "" {
		plain, rest, _ := strings.Cut(line, "^")
		_, size := utf8.DecodeRuneInString(rest)
		p.Text(at, plain, bodySize, false, black)
		at.X += textWidth(plain, bodySize, false)
		p.Text(picture.Point{X: at.X, Y: at.Y - rise}, rest[:size], small, false, black)
		at.X += textWidth(rest[:size], small, false)
		line = rest[size:]
	}
}

func (t Table) typeset(float64) slab {
	const narrowest = 18
	widths := make([]float64, len(t[0]))
	for i, row := range t {
		for column, cell := range row {
			widths[column] = max(widths[column], narrowest, textWidth(cell, bodySize, i == 0))
		}
	}
	return slab{rowHeight * float64(len(t)), func(on pdf, at picture.Point) {
		for i, row := range t {
			box := picture.Bounds{MaxX: at.X, MinY: at.Y, MaxY: at.Y + rowHeight}
			for column, cell := range row {
				box.MinX = box.MaxX
				box.MaxX = box.MaxX + widths[column] + 2*cellPadding
				on.cell(box, cell, i == 0)
			}
			at.Y += rowHeight
		}
	}}
}

func (p pdf) cell(box picture.Bounds, text string, head bool) {
	if head {
		p.Box(box, headShade)
	}
	corners := box.Box()
	p.Stroke([][]picture.Point{append(corners, corners[0])}, 0.5, ruleGrey)
	at := picture.Point{X: box.MaxX - cellPadding - textWidth(text, bodySize, head), Y: box.MaxY - 3.5}
	p.Text(at, text, bodySize, head, black)
}

// An illustration's cells are smaller than a sheet's, so that its labels are as large as the text.
func (i Illustration) typeset(width float64) slab {
	const scale = bodySize / textSize
	cell := picture.Point{X: cellWidth * scale, Y: cellHeight * scale}
	d := i.Picture.Fit(image.Pt(int(width/cell.X), int(i.Height/cell.Y)), Device)
	return slab{i.Height, func(on pdf, at picture.Point) {
		palette := ink.Palette{Light: true}
		paint.Painter{Surface: on, Palette: palette, Drawing: d, Corner: at, Cell: cell}.Marks(d.Marks)
		on.Clip(picture.Bounds{MaxX: paperWidth, MaxY: paperHeight})
		printer{medium: on, palette: palette, scale: scale}.texts(d, picture.Point{X: at.X / cell.X, Y: at.Y / cell.Y})
	}}
}
