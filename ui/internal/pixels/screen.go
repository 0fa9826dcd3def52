package pixels

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A protocol is a way to send images.
type protocol interface {
	// send writes the images for the cells that are stale, and marks any text that they spoil.
	send(out *bytes.Buffer, s *screen)
	// overText reports whether an image takes the place of a cell's text, and does not lie beneath it.
	overText() bool
	eraseAll() string
}

// A screen is what the terminal shows, and works out what must be sent to change that.
type screen struct {
	protocol protocol
	cell     image.Point // In pixels.
	answers  bool        // Whether the terminal does.

	grid   cells.Grid
	theme  *cells.Theme
	pixels *image.RGBA // Of the whole screen. Only cells with an image count.
	layers map[image.Point]*layer
	moved  *image.RGBA // Scratch.

	// For each cell.
	staleImage, staleText []bool
	paper                 []color.RGBA // Of the land or the sea beneath it.
}

// A layer is the pixels of one drawing.
type layer struct {
	cells.Image
	ground, still *image.RGBA
}

func newScreen(p protocol, cell image.Point, answers bool) *screen {
	return &screen{protocol: p, cell: cell, answers: answers}
}

// resize notes the size of a cell, and reports whether it has changed.
func (s *screen) resize(cell image.Point) bool {
	if cell == s.cell || cell == (image.Point{}) {
		return false
	}
	s.cell, s.pixels = cell, nil
	return true
}

// inPixels returns the pixels of some cells.
func (s *screen) inPixels(r image.Rectangle) image.Rectangle {
	return image.Rect(r.Min.X*s.cell.X, r.Min.Y*s.cell.Y, r.Max.X*s.cell.X, r.Max.Y*s.cell.Y)
}

// update returns what turns the screen into a frame.
func (s *screen) update(f *frame, spoilt bool) []byte {
	var out bytes.Buffer
	if spoilt || s.pixels == nil || f.grid.Size() != s.grid.Size() || f.palette != s.theme.Palette {
		s.reset(f)
		out.WriteString(s.protocol.eraseAll() + ansi.EraseEntireScreen)
	}
	before, layers := s.grid, map[image.Point]*layer{}
	s.grid = f.grid
	for _, next := range f.grid.Images() {
		layers[next.Corner] = s.paint(s.layers[next.Corner], next)
	}
	s.layers = layers
	for y := range s.grid.H {
		for x, now := range s.grid.Row(y) {
			i, was := y*s.grid.W+x, before.Row(y)[x]
			s.staleText[i] = s.staleText[i] || now != was && (now.Char != was.Char || now.Style != was.Style || s.protocol.overText() && !bare(now))
			s.staleImage[i] = now.Image && s.staleImage[i] || now.Image != was.Image || s.protocol.overText() && bare(now) != bare(was)
		}
	}
	s.writeText(&out) // First, as a slow terminal shows text much sooner than images.
	s.protocol.send(&out, s)
	s.writeText(&out) // What the images have spoilt.
	clear(s.staleImage)
	return out.Bytes()
}

// bare reports whether a cell has an image and no text.
func bare(c cells.Cell) bool { return c.Image && c.Char == 0 }

func (s *screen) reset(f *frame) {
	count := f.grid.W * f.grid.H
	s.grid, s.theme, s.layers = cells.NewGrid(f.grid.W, f.grid.H, f.grid.Abilities), cells.NewTheme(termenv.TrueColor, f.palette), nil
	s.staleImage, s.staleText, s.paper = make([]bool, count), make([]bool, count), make([]color.RGBA, count)
	if whole := s.inPixels(image.Rectangle{Max: f.grid.Size()}); s.pixels == nil || s.pixels.Rect != whole {
		s.pixels, s.moved = image.NewRGBA(whole), image.NewRGBA(whole)
	}
}

// paint brings a drawing's pixels up to date, with as little work as the layer that was there allows.
func (s *screen) paint(l *layer, next cells.Image) *layer {
	d := next.Drawing
	if l != nil && l.Drawing == d && len(l.Moving) == 0 && len(next.Moving) == 0 {
		return l
	}
	plot := d.Plot.Add(next.Corner)
	box := s.inPixels(plot)
	on := func(pixels *image.RGBA) paint.Painter {
		corner := s.inPixels(image.Rectangle{Min: next.Corner, Max: plot.Max}).Min
		return paint.Painter{
			Surface: &paint.Raster{Image: pixels}, Palette: s.theme.Palette, Drawing: d,
			Corner: picture.Point{X: float64(corner.X), Y: float64(corner.Y)}, Cell: picture.Point{X: float64(s.cell.X), Y: float64(s.cell.Y)},
		}
	}
	if l == nil || l.ground.Rect != box || !d.SameGround(l.Drawing) {
		l = &layer{ground: image.NewRGBA(box), still: image.NewRGBA(box)}
		draw.Draw(l.ground, box, image.NewUniform(s.theme.Palette.RGB(ink.Background)), image.Point{}, draw.Src)
		on(l.ground).Ground()
	}
	if l.Drawing != d {
		copy(l.still.Pix, l.ground.Pix)
		on(l.still).Marks(d.Marks)
	}
	l.Image = next
	if len(next.Moving) == 0 {
		s.take(l.still, l.ground, plot)
		return l
	}
	draw.Draw(s.moved, box, l.still, box.Min, draw.Src)
	on(s.moved).Marks(next.Moving)
	s.take(s.moved, l.ground, plot)
	return l
}

// take copies the pixels of some cells to the screen, and marks the cells that differ.
func (s *screen) take(from, ground *image.RGBA, plot image.Rectangle) {
	box, width := s.inPixels(plot), 4*s.cell.X
	for y := box.Min.Y; y < box.Max.Y; y++ {
		want, have := from.Pix[from.PixOffset(box.Min.X, y):][:4*box.Dx()], s.pixels.Pix[s.pixels.PixOffset(box.Min.X, y):][:4*box.Dx()]
		if bytes.Equal(want, have) {
			continue
		}
		stale := s.staleImage[y/s.cell.Y*s.grid.W+plot.Min.X:][:plot.Dx()]
		for x := range stale {
			stale[x] = stale[x] || !bytes.Equal(want[x*width:][:width], have[x*width:][:width])
		}
		copy(have, want)
	}
	for y := plot.Min.Y; y < plot.Max.Y && s.protocol.overText(); y++ {
		for x := plot.Min.X; x < plot.Max.X; x++ {
			i, paper := y*s.grid.W+x, ground.RGBAAt(x*s.cell.X+s.cell.X/2, y*s.cell.Y+s.cell.Y/2)
			if c := s.grid.Row(y)[x]; paper != s.paper[i] && c.Image && !bare(c) {
				s.staleText[i] = true
			}
			s.paper[i] = paper
		}
	}
}
