package pixels

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"io"
	"slices"
	"strings"
	"testing"

	xsixel "github.com/charmbracelet/x/ansi/sixel"

	"github.com/antscope/antscope/internal/dev/ptyrun"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/coast"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
	"github.com/antscope/antscope/ui/internal/cells"
)

var testCell = picture.Point{X: float64(ptyrun.CellSize.X), Y: float64(ptyrun.CellSize.Y)}

// scene returns a frame with a map, an ant at some step, and perhaps a dialog over them.
func scene(canvas *cells.Canvas, step int, dialog bool) *frame {
	g := cells.NewGrid(60, 20, cells.Abilities{Pixels: true, Shaded: true, Aspect: 2})
	inside := g.Part(cells.Box(0, 0, 50, 19)).Frame(ink.Border)
	if step%5 == 0 || canvas.Drawing == nil {
		way := []picture.Point{{X: -9, Y: 38}, {X: 2, Y: 49}, {X: float64(step / 5), Y: 60}, {X: 30, Y: 50}}
		canvas.Set(picture.Picture{Bounds: picture.Bounds{MinX: -10, MaxX: 35, MinY: 36, MaxY: 62}, Ground: coast.Ground(360), Marks: []picture.Mark{
			picture.Lines{Pen: picture.Pen{Ink: ink.Trail(0.8), Width: 5}, Paths: [][]picture.Point{way}},
			picture.Label{At: way[2], Span: ink.Dim.In("Oslo 東")},
		}}, inside)
	}
	canvas.Draw(inside, picture.Dots{Ink: ink.Ant, Shape: picture.Ant, Radius: 12, At: []picture.Point{{X: float64(step), Y: 48}}, Headings: []float64{0}})
	g.Text(0, 19, ink.Plain.In(fmt.Sprint("step ", step)))
	if dialog {
		box := g.Part(cells.Box(10, 5, 45, 6))
		box.Clear()
		box.Frame(ink.Accent).Text(1, 1, ink.Plain.In("A dialog"))
	}
	return &frame{g, ink.Palette{}}
}

// differences returns the share of the pixels of two pictures that are not alike.
func differences(a, b *image.RGBA, tolerance int) float64 {
	count := 0
	for i := range a.Pix {
		if d := int(a.Pix[i]) - int(b.Pix[i]); max(d, -d) > tolerance {
			count++
		}
	}
	return float64(count) / float64(len(a.Pix))
}

func TestChangesAddUpToTheWholeFrameAndNoImageIsLeftBehind(t *testing.T) {
	for name, c := range map[string]struct {
		protocol  protocol
		tolerance int // Sixel has few colours.
	}{"kitty": {&kitty{}, 0}, "sixel": {&sixel{}, 24}} {
		var canvas cells.Canvas
		s := newScreen(c.protocol, testCell, false)
		shown := ptyrun.NewScreen(60, 20)
		for step := range 24 {
			f := scene(&canvas, step, step%8 >= 5)
			if step == 23 {
				f.grid = cells.NewGrid(60, 20, f.grid.Abilities)
			}
			_, _ = shown.Write(s.update(f, false))
			// What is wanted is painted here at once, from the description.
			want := image.NewRGBA(shown.Images().Rect)
			for _, placed := range f.grid.Images() {
				draw.Draw(want, want.Rect, image.NewUniform(f.palette.RGB(ink.Background)), image.Point{}, draw.Src)
				p := paint.Painter{Surface: &paint.Raster{Image: want}, Drawing: placed.Drawing, Corner: picture.Point{X: 10, Y: 20}, Cell: picture.Point{X: 10, Y: 20}}
				p.Ground()
				p.Marks(slices.Concat(placed.Drawing.Marks, placed.Moving))
			}
			for i := range 60 * 20 {
				if x, y := i%60, i/60; !onlyImage(f.grid.Row(y)[x]) {
					draw.Draw(want, s.inPixels(image.Rect(x, y, x+1, y+1)), image.Transparent, image.Point{}, draw.Src)
				}
			}
			if share := differences(shown.Images(), want, c.tolerance); share > 0 {
				t.Fatalf("%s, step %d: %.3f%% of the pixels are wrong", name, step, 100*share)
			}
			if got, want := strings.Fields(shown.String()), strings.Fields(f.grid.Render(func(ink.Style) string { return "" })); !slices.Equal(got, want) {
				t.Fatalf("%s, step %d: the text is %q, want %q", name, step, got, want)
			}
			if again := s.update(f, false); len(again) > 0 {
				t.Fatalf("%s, step %d: %d bytes for a frame that has not changed", name, step, len(again))
			}
		}
		if shown.Stored() > 0 {
			t.Errorf("%s: the terminal still holds %d images", name, shown.Stored())
		}
	}
}

func BenchmarkSixel(b *testing.B) {
	var canvas cells.Canvas
	s := newScreen(&sixel{}, testCell, false)
	s.update(scene(&canvas, 0, false), false)
	pixels := s.cut(nil, image.Rect(1, 1, 49, 18))
	pixels.Rect = pixels.Rect.Sub(pixels.Rect.Min)
	b.Run("ours", func(b *testing.B) {
		for e := new(sixel); b.Loop(); {
			e.encode(new(bytes.Buffer), pixels)
		}
	})
	b.Run("x/ansi", func(b *testing.B) {
		for b.Loop() {
			_ = new(xsixel.Encoder).Encode(io.Discard, pixels)
		}
	})
}
