package page

import (
	"image"
	"image/color"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/paint"
)

type raster struct{ paint.Raster }

// Raster returns the sheet with so many pixels to a point.
func (s Sheet) Raster(scale float64) *image.RGBA {
	width, height := s.points()
	bounds := image.Rect(0, 0, int(scale*width), int(scale*height))
	r := &raster{paint.Raster{Image: image.NewRGBA(bounds)}}
	s.print(r, scale)
	return r.Image
}

func (r *raster) Text(at picture.Point, text string, size float64, bold bool, c color.NRGBA) {
	yield.Now()
	face, _ := opentype.NewFace(fonts()[bold], &opentype.FaceOptions{Size: size, DPI: 72}) // It cannot fail.
	pen := font.Drawer{
		Dst:  r.Image,
		Src:  image.NewUniform(c),
		Face: face,
		Dot:  fixed.Point26_6{X: fixed.Int26_6(64 * at.X), Y: fixed.I(int(at.Y + 0.5))},
	}
	pen.DrawString(text)
}
