package page

import (
	"image"
	"strconv"
	"strings"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// fontFiles holds the plain and the bold font. Arial has the same widths.
var fontFiles = map[bool][]byte{false: liberationsansregular.TTF, true: liberationsansbold.TTF}

var fonts = sync.OnceValue(func() map[bool]*sfnt.Font {
	plain, _ := sfnt.Parse(fontFiles[false]) // Both are known to be sound.
	bold, _ := sfnt.Parse(fontFiles[true])
	return map[bool]*sfnt.Font{false: plain, true: bold}
})

func textWidth(text string, size float64, bold bool) float64 {
	const em = 1000
	f := fonts()[bold]
	sum := fixed.Int26_6(0)
	var buffer sfnt.Buffer
	for _, char := range text {
		glyph, _ := f.GlyphIndex(&buffer, char)
		advance, _ := f.GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
		if glyph == 0 { // An SVG's viewer may have it, most likely as a square one.
			advance = fixed.I(em)
		}
		sum += advance
	}
	return size * float64(sum) / 64 / em
}

// A sample is the mark that a text stands for in a legend, and how many cells it takes.
type sample struct {
	draw  func(colour ink.Ink) picture.Mark
	width int
}

// samples are the characters that stand for marks in a legend. On a sheet they are drawn as those marks.
var samples = map[string]func(colour ink.Ink) picture.Mark{
	"━": sampleLine(picture.Pen{Width: 3}),
	"─": sampleLine(picture.Pen{Width: 1.5}),
	"╌": sampleLine(picture.Pen{Width: 1.5, Dashed: true}),
	"│": sampleBar,
	"•": sampleDot(picture.Disc, 4),
	"■": sampleDot(picture.Square, 5),
	"▶": sampleDot(picture.Arrow, 5),
	"◆": sampleDot(picture.Ant, 9),
	"█": sampleArea(false),
	"░": sampleArea(true),
}

const patternSample = "━┅"

// Sample returns the text that a sheet draws as a line in a pattern.
func Sample(pattern picture.Pattern) string { return patternSample + strconv.Itoa(int(pattern)) }

// sampleOf returns the sample that a text stands for, if any.
func sampleOf(text string) (sample, bool) {
	if number, isPattern := strings.CutPrefix(text, patternSample); isPattern {
		pattern, _ := strconv.ParseUint(number, 10, 16) // Any other text gives an unbroken line.
		return sample{sampleLine(picture.Pen{Width: 2.4, Pattern: picture.Pattern(pattern)}), 5}, true
	}
	return sample{samples[text], 2}, samples[text] != nil
}

func sampleBar(colour ink.Ink) picture.Mark {
	return picture.Lines{Pen: picture.Pen{Ink: colour, Width: 2}, Paths: [][]picture.Point{{{Y: -0.7}, {Y: 0.7}}}}
}

func sampleLine(pen picture.Pen) func(ink.Ink) picture.Mark {
	return func(colour ink.Ink) picture.Mark {
		inked := pen
		inked.Ink = colour
		return picture.Lines{Pen: inked, Paths: [][]picture.Point{{{X: -1}, {X: 1}}}}
	}
}

func sampleDot(shape picture.Shape, radius float64) func(ink.Ink) picture.Mark {
	return func(colour ink.Ink) picture.Mark {
		return picture.Dots{Ink: colour, Shape: shape, Radius: radius, At: []picture.Point{{}}, Headings: []float64{0}}
	}
}

func sampleArea(wash bool) func(ink.Ink) picture.Mark {
	return func(colour ink.Ink) picture.Mark {
		box := picture.Bounds{MinX: -1, MaxX: 1, MinY: -0.6, MaxY: 0.6}
		return picture.Area{Ink: colour, Wash: wash, Rings: [][]picture.Point{box.Box()}}
	}
}

// spanWidth returns how many cells some spans take.
func spanWidth(spans ...ink.Span) (cells float64) {
	for _, span := range spans {
		if s, ok := sampleOf(span.Text); ok {
			cells += float64(s.width)
		} else {
			cells += textWidth(format.Printable(span.Text), textSize, span.Style.Bold) / cellWidth
		}
	}
	return cells
}

// write puts a span in the row that starts at a point, so many times as large as usual.
func (p printer) write(at picture.Point, span ink.Span, size float64) {
	if s, ok := sampleOf(span.Text); ok {
		square := picture.Picture{Stretch: true, Bounds: picture.Bounds{MinX: -1, MaxX: 1, MinY: -1, MaxY: 1}}
		p.painter(square.Fit(image.Pt(s.width, 1), Device), at).Marks([]picture.Mark{s.draw(span.Style.Ink)})
		p.Clip(p.box(p.whole))
	} else if span.Text != "" {
		at.Y += 0.5 + 0.29*size
		p.Text(p.place(at), format.Printable(span.Text), size*textSize*p.scale, span.Style.Bold, p.colour(span.Style.Ink))
	}
}

func (p printer) line(at picture.Point, spans ...ink.Span) {
	for _, span := range spans {
		p.write(at, span, 1)
		at.X += spanWidth(span)
	}
}

// captions writes a title and a value along the top of a box, and a legend in the two rows at its bottom.
func (p printer) captions(box image.Rectangle, c picture.Captions) {
	corner := point(box.Min)
	right := float64(box.Max.X)
	corner.Y -= 0.2
	p.line(corner, ink.Plain.In(c.Title).Bold())
	p.line(picture.Point{X: right - spanWidth(c.Value...), Y: corner.Y}, c.Value...)
	at := picture.Point{X: corner.X, Y: float64(box.Max.Y) - 1.7}
	for _, item := range c.Legend {
		if at.X > corner.X && at.X+spanWidth(item...) > right {
			at = picture.Point{X: corner.X, Y: at.Y + 1}
		}
		if at.Y < float64(box.Max.Y) {
			p.line(at, item...)
		}
		at.X += spanWidth(item...) + 2.5
	}
}
