package page

import (
	"bytes"
	"fmt"
	"image/color"
	"strings"

	svgo "github.com/ajstarks/svgo/float"

	"github.com/antscope/antscope/internal/picture"
)

type svg struct {
	*svgo.SVG
	clips map[picture.Bounds]int
}

func (s Sheet) svg() []byte {
	var data bytes.Buffer
	out := &svg{svgo.New(&data), map[picture.Bounds]int{}}
	width, height := s.points()
	if _, zoom := s.size(); zoom < 1 { // For print, it has a true size.
		out.StartviewUnit(width, height, "pt", 0, 0, width, height)
	} else {
		out.Startview(width, height, 0, 0, width, height)
	}
	out.Group(`font-family="Liberation Sans,Arial,sans-serif" ` +
		`stroke-linecap="round" stroke-linejoin="round" xml:space="preserve"`)
	out.Group()
	s.print(out, 1)
	out.Gend()
	out.Gend()
	out.End()
	return data.Bytes()
}

func (s *svg) Clip(b picture.Bounds) {
	s.Gend()
	if s.clips[b] == 0 {
		s.clips[b] = len(s.clips) + 1
		s.ClipPath(fmt.Sprintf(`id="box%d"`, s.clips[b]))
		s.Rect(b.MinX, b.MinY, b.MaxX-b.MinX, b.MaxY-b.MinY)
		s.ClipEnd()
	}
	s.Group(fmt.Sprintf(`clip-path="url(#box%d)"`, s.clips[b]))
}

// inked returns the attributes that give a colour to a fill or a stroke.
func inked(what string, c color.NRGBA) string {
	return fmt.Sprintf(`%s="#%02x%02x%02x" %[1]s-opacity="%.2[5]f"`, what, c.R, c.G, c.B, float64(c.A)/255)
}

func outline(paths [][]picture.Point) string {
	var d strings.Builder
	for _, path := range paths {
		d.WriteString("M")
		for _, p := range path {
			fmt.Fprintf(&d, "%.1f %.1f ", p.X, p.Y)
		}
		if len(path) == 1 {
			d.WriteString("h.01")
		}
	}
	return d.String()
}

func (s *svg) Stroke(paths [][]picture.Point, width float64, c color.NRGBA) {
	if len(paths) > 0 {
		s.Path(outline(paths), inked("stroke", c), fmt.Sprintf(`fill="none" stroke-width="%.2f"`, width))
	}
}

func (s *svg) Fill(rings [][]picture.Point, c color.NRGBA) { s.Path(outline(rings), inked("fill", c)) }

func (s *svg) Box(b picture.Bounds, c color.NRGBA) {
	s.Rect(b.MinX, b.MinY, b.MaxX-b.MinX, b.MaxY-b.MinY, inked("fill", c), `shape-rendering="crispEdges"`)
}

func (s *svg) Text(at picture.Point, text string, size float64, bold bool, c color.NRGBA) {
	attributes := fmt.Sprintf(`font-size="%.1f"`, size)
	if bold {
		attributes += ` font-weight="bold"`
	}
	s.SVG.Text(at.X, at.Y, text, inked("fill", c), attributes)
}
