package page

import (
	"image"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// PrintTextSize is the least size of the text in a figure for print, in points.
const PrintTextSize = 8.1

// A Figure is a picture that has a sheet to itself. The sheet grows until the picture and all its legend fit.
type Figure struct {
	// Width is that of a figure for print, in points. It has no title, which its caption in a paper replaces.
	// With 0, the figure is a slide.
	Width    float64
	Remark   string
	Describe func(size image.Point, device picture.Device) picture.Picture
	// Rows, if not nil, returns how many rows the picture needs at a width in cells.
	Rows func(columns int) int
}

// Sheet returns the figure on white.
func (f Figure) Sheet() Sheet {
	if f.Width > 0 {
		return f.forPrint()
	}
	const margin, top = 2, 3
	const columns = Columns - 2*margin
	const room = Rows - top - 1
	legend := legendLines(f.Describe(image.Pt(columns, room), Device).Legend, columns)
	size := image.Pt(columns, max(room-len(legend), room/2))
	if f.Rows != nil {
		size.Y = max(size.Y, f.Rows(columns))
	}
	p := f.Describe(size, Device)
	s := sheetWith(p, image.Pt(margin, top), size, legend)
	s.Heading = p.Title
	s.Under = f.Remark
	s.Parts[0].Picture.Value = p.Value
	return s
}

func (f Figure) forPrint() Sheet {
	columns := int(f.Width / (cellWidth * PrintTextSize / textSize))
	const rightMargin = 2 // For the half of an axis's last number that lies beyond the axis.
	size := image.Pt(columns-rightMargin, min(max(columns*3/10, 16), 26))
	if f.Rows != nil {
		size.Y = f.Rows(size.X)
	}
	p := f.Describe(size, Device)
	if f.Remark != "" {
		p.Add(ink.Dim, f.Remark)
	}
	s := sheetWith(p, image.Point{}, size, legendLines(p.Legend, columns))
	s.cells.X = columns
	s.zoom = f.Width / (float64(columns) * cellWidth)
	return s
}

// sheetWith returns a sheet with a picture, without its captions, at a corner, and the lines of a legend beneath it.
func sheetWith(p picture.Picture, corner, size image.Point, legend [][]ink.Span) Sheet {
	p.Captions = picture.Captions{}
	box := image.Rectangle{Min: corner, Max: corner.Add(size)}
	box.Min.Y-- // A part has rows for captions around its picture.
	box.Max.Y += 2
	return Sheet{
		Palette: ink.Palette{Light: true},
		Parts:   []Part{{Box: box, Picture: p}},
		cells:   image.Pt(size.X+2*corner.X, corner.Y+size.Y+1+len(legend)),
		zoom:    1,
		legend:  legend,
	}
}

// legendLines sets the items of a legend in lines of so many cells. An item that is longer than a line is broken.
func legendLines(items [][]ink.Span, columns int) (lines [][]ink.Span) {
	const gap = "    "
	room := float64(columns - 1)
	for _, item := range items {
		last := len(lines) - 1
		if last >= 0 && spanWidth(lines[last]...)+spanWidth(ink.Plain.In(gap))+spanWidth(item...) <= room {
			lines[last] = slices.Concat(lines[last], []ink.Span{ink.Plain.In(gap)}, item)
		} else {
			lines = append(lines, broken(item, room)...)
		}
	}
	return lines
}

// broken returns an item of a legend as lines. Only its last span is long, and it is broken at spaces where it can be.
func broken(item []ink.Span, room float64) (lines [][]ink.Span) {
	line := slices.Clone(item[:len(item)-1])
	rest := item[len(item)-1]
	for {
		first := rest
		for spanWidth(line...)+spanWidth(first) > room && utf8.RuneCountInString(first.Text) > 1 {
			end := strings.LastIndex(first.Text, " ")
			if end <= 0 {
				_, size := utf8.DecodeLastRuneInString(first.Text)
				end = len(first.Text) - size
			}
			first.Text = first.Text[:end]
		}
		lines = append(lines, append(line, first))
		line = nil
		rest.Text = strings.TrimLeft(rest.Text[len(first.Text):], " ")
		if rest.Text == "" {
			return lines
		}
	}
}
