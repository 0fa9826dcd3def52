package pixels

import (
	"bytes"
	"image"
	"image/color"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A protocol is a way to send images.
// They leave a hole for each cell that has text, which then takes the ground's colour.
// Kitty can put images beneath text, but its older versions then fail to erase, and Sixel cannot.
type protocol interface {
	// send writes the images for the cells that are stale, and marks any text that they overwrite.
	send(out *bytes.Buffer, s *screen)
	eraseAll() string
}

// A screen is what the terminal shows, and works out what must be sent to change that.
type screen struct {
	protocol protocol
	cell     picture.Point // In pixels.
	answers  bool          // Whether the terminal does.

	grid   cells.Grid
	theme  *cells.Theme
	pixels *image.RGBA // Of the whole screen. Only cells with an image count.
	layers map[image.Point]*layer
	moved  *image.RGBA // Scratch.

	// For each cell.
	staleImage, staleText []bool
	paper                 []color.RGBA // Of the land or the sea beneath it.
}

func newScreen(p protocol, cell picture.Point, answers bool) *screen {
	return &screen{protocol: p, cell: cell, answers: answers}
}

// resize notes the size of a cell, and reports whether it has changed.
func (s *screen) resize(cell picture.Point) bool {
	if cell == s.cell || cell == (picture.Point{}) {
		return false
	}
	s.cell = cell
	s.pixels = nil
	return true
}

// inPixels returns the pixels of some cells.
func (s *screen) inPixels(r image.Rectangle) image.Rectangle {
	corner := func(cell image.Point) image.Point {
		return image.Pt(int(float64(cell.X)*s.cell.X), int(float64(cell.Y)*s.cell.Y))
	}
	return image.Rectangle{Min: corner(r.Min), Max: corner(r.Max)}
}

// update returns what turns the screen into a frame.
func (s *screen) update(f *frame, overwritten bool) []byte {
	var out bytes.Buffer
	if overwritten || s.pixels == nil || f.grid.Size() != s.grid.Size() || f.palette != s.theme.Palette {
		s.reset(f)
		out.WriteString(s.protocol.eraseAll() + ansi.EraseEntireScreen)
	}
	before := s.grid
	layers := map[image.Point]*layer{}
	s.grid = f.grid
	for _, next := range f.grid.Images() {
		layers[next.Corner] = s.paint(s.layers[next.Corner], next)
	}
	s.layers = layers
	for y := range s.grid.H {
		for x, now := range s.grid.Row(y) {
			i := y*s.grid.W + x
			was := before.Row(y)[x]
			s.staleText[i] = s.staleText[i] || now != was && (!onlyImage(now) || was != cells.Cell{})
			s.staleImage[i] = onlyImage(now) && s.staleImage[i] || onlyImage(now) != onlyImage(was)
		}
	}
	s.writeText(&out) // First, as a slow terminal shows text much sooner than images.
	s.protocol.send(&out, s)
	s.writeText(&out) // What the images have overwritten.
	clear(s.staleImage)
	return out.Bytes()
}

// onlyImage reports whether a cell has an image and no text.
func onlyImage(c cells.Cell) bool { return c.Image && c.Char == 0 }

func (s *screen) reset(f *frame) {
	count := f.grid.W * f.grid.H
	s.grid = cells.NewGrid(f.grid.W, f.grid.H, f.grid.Abilities)
	s.theme = cells.NewTheme(termenv.TrueColor, f.palette)
	s.layers = nil
	s.staleImage = make([]bool, count)
	s.staleText = make([]bool, count)
	s.paper = make([]color.RGBA, count)
	if whole := s.inPixels(image.Rectangle{Max: f.grid.Size()}); s.pixels == nil || s.pixels.Rect != whole {
		s.pixels = image.NewRGBA(whole)
		s.moved = image.NewRGBA(whole)
	}
}
