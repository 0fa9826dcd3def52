package page

import (
	"bytes"
	"image/color"
	"slices"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"

	"github.com/antscope/antscope/internal/picture"
)

type pdf struct{ doc *fpdf.Fpdf }

var fontStyles = map[bool]string{false: "", true: "B"}

func (s Sheet) pdf() ([]byte, error) {
	p := newPDF(s.points())
	s.print(p, 1)
	return p.finish()
}

// newPDF returns a file with one empty page, of a size in points.
func newPDF(width, height float64) pdf {
	p := pdf{fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width, Ht: height}})}
	for _, bold := range []bool{false, true} {
		p.doc.AddUTF8FontFromBytes("sans", fontStyles[bold], slices.Clone(fontFiles[bold]))
	}
	p.addPage()
	return p
}

func (p pdf) addPage() {
	if p.doc.PageCount() > 0 {
		p.doc.ClipEnd()
	}
	p.doc.AddPage()
	p.doc.SetLineCapStyle("round")
	p.doc.SetLineJoinStyle("round")
	width, height := p.doc.GetPageSize()
	p.doc.ClipRect(0, 0, width, height, false)
}

func (p pdf) finish() ([]byte, error) {
	p.doc.ClipEnd()
	var data bytes.Buffer
	err := p.doc.Output(&data)
	return data.Bytes(), err
}

func (p pdf) Clip(b picture.Bounds) {
	p.doc.ClipEnd()
	p.doc.ClipRect(b.MinX, b.MinY, b.MaxX-b.MinX, b.MaxY-b.MinY, false)
}

func (p pdf) use(c color.NRGBA) {
	r := int(c.R)
	g := int(c.G)
	b := int(c.B)
	p.doc.SetDrawColor(r, g, b)
	p.doc.SetFillColor(r, g, b)
	p.doc.SetTextColor(r, g, b)
	p.doc.SetAlpha(float64(c.A)/255, "Normal")
}

func (p pdf) trace(paths [][]picture.Point, style string) {
	paths = slices.DeleteFunc(slices.Clone(paths), func(path []picture.Point) bool { return len(path) == 0 })
	for _, path := range paths {
		p.doc.MoveTo(path[0].X, path[0].Y)
		for _, q := range path[min(1, len(path)-1):] {
			p.doc.LineTo(q.X, q.Y)
		}
	}
	if len(paths) > 0 {
		p.doc.DrawPath(style)
	}
}

func (p pdf) Stroke(paths [][]picture.Point, width float64, c color.NRGBA) {
	p.use(c)
	p.doc.SetLineWidth(width)
	p.trace(paths, "D")
}

func (p pdf) Fill(rings [][]picture.Point, c color.NRGBA) {
	p.use(c)
	p.trace(rings, "F")
}

func (p pdf) Box(b picture.Bounds, c color.NRGBA) {
	const overlap = 0.25 // Viewers smooth every edge, which would leave seams.
	p.use(c)
	p.doc.Rect(b.MinX, b.MinY, b.MaxX-b.MinX+overlap, b.MaxY-b.MinY+overlap, "F")
}

func (p pdf) Text(at picture.Point, text string, size float64, bold bool, c color.NRGBA) {
	p.use(c)
	p.doc.SetFont("sans", fontStyles[bold], size)
	p.doc.Text(at.X, at.Y, strings.Map(func(char rune) rune { return min(char, unicode.ReplacementChar) }, text))
}
