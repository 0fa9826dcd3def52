package paint

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture"
)

func TestShapesLayAsMuchInkAsTheirArea(t *testing.T) {
	random := repro.NewStream(1)
	white := color.NRGBA{255, 255, 255, 255}
	for range 100 {
		a := picture.Point{X: 20 + 60*random.Float(), Y: 20 + 60*random.Float()}
		b := picture.Point{X: 20 + 60*random.Float(), Y: 20 + 60*random.Float()}
		width := 2 + 8*random.Float()
		corner := picture.Point{X: a.X, Y: b.Y}
		for name, c := range map[string]struct {
			draw func(*Raster)
			area float64
		}{
			"line":     {func(r *Raster) { r.Stroke([][]picture.Point{{a, b}}, width, white) }, width*a.Distance(b) + math.Pi*width*width/4},
			"disc":     {func(r *Raster) { r.Stroke([][]picture.Point{{a}}, width, white) }, math.Pi * width * width / 4},
			"triangle": {func(r *Raster) { r.Fill([][]picture.Point{{a, b, corner}}, white) }, a.Distance(corner) * b.Distance(corner) / 2},
		} {
			r := &Raster{Image: image.NewRGBA(image.Rect(5, 5, 95, 95))}
			laid := 0.0
			r.Clip(picture.Bounds{MaxX: 1000, MaxY: 1000})
			c.draw(r)
			for i := 0; i < len(r.Image.Pix); i += 4 {
				laid += float64(r.Image.Pix[i]) / 255
			}
			if math.Abs(laid-c.area) > 1+0.04*c.area {
				t.Fatalf("the %s from %v to %v, %v wide, covers %v pixels and not %v", name, a, b, width, laid, c.area)
			}
		}
	}
}
