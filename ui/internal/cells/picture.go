package cells

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Device returns what the grid is to a picture.
func (g Grid) Device() picture.Device {
	return picture.Device{
		Fine:   g.Pixels,
		Aspect: cmp.Or(g.Aspect, 2),
		Width:  func(text string) int { return g.Width(ink.Span{Text: text}) },
	}
}

// Draw fills the grid with a picture, and returns how it was laid out.
func (g Grid) Draw(p picture.Picture) *picture.Drawing {
	var once Canvas
	once.Set(p, g)
	once.Draw(g)
	return once.Drawing
}

// Panel draws a picture in a frame with its captions.
func (g Grid) Panel(p picture.Picture) {
	g.Frame(ink.Border).Draw(p)
	g.Caption(Title(p.Title), p.Captions)
}

// A Canvas holds a picture that is drawn many times.
type Canvas struct {
	Picture picture.Picture
	Drawing *picture.Drawing

	still   Grid
	painter *painter // Of still, if it is drawn in characters.
	texts   []picture.Text
	land    Grid
	landOf  *picture.Drawing
}

// Set lays a picture out for a grid.
func (c *Canvas) Set(p picture.Picture, g Grid) {
	d := p.Fit(g.Size(), g.Device())
	c.Picture = p
	c.Drawing = d
	c.still = NewGrid(g.W, g.H, g.Abilities)
	c.texts = d.Texts
	switch {
	case p.Note.Text != "":
	case g.Pixels:
		c.still.Part(d.Plot).leaveForImage()
	case p.Axes != nil && d.Ticks == nil:
		c.painter = newPainter(c.still, d)
		c.painter.sparkline(d.Marks)
		c.texts = nil
	default:
		c.paint()
	}
	c.still.write(c.texts)
}

// paint draws the marks in characters. Their dots stray a little from the true lines, so names are checked again.
func (c *Canvas) paint() {
	d := c.Drawing
	c.painter = newPainter(c.still, d)
	if d.Ground != nil && c.painter.hasRoom(spacingForLand) {
		c.drawLand()
	}
	c.painter.marks(d.Marks)
	c.still.axes(d)
	c.texts = slices.DeleteFunc(slices.Clone(d.Texts), func(t picture.Text) bool {
		return t.Optional && c.painter.cutsSolidLine(t.Box.Sub(d.Plot.Min))
	})
}

func (c *Canvas) drawLand() {
	d := c.Drawing
	if !d.SameGround(c.landOf) || c.land.Abilities != c.still.Abilities {
		c.land = NewGrid(c.still.W, c.still.H, c.still.Abilities)
		c.landOf = d
		newPainter(c.land, d).area(picture.Area{Ink: ink.Land, Rings: d.Land(0.25)})
	}
	c.still.Copy(c.land)
}

// Draw copies the picture to a grid, with some marks that move over it.
func (c *Canvas) Draw(g Grid, moving ...picture.Mark) {
	g.Copy(c.still)
	switch {
	case g.W == 0 || c.Picture.Note.Text != "":
	case g.Pixels:
		*g.images = append(*g.images, Image{g.corner, c.Drawing, moving})
	case len(moving) > 0 && c.painter != nil && g.Size() == c.still.Size():
		c.painter.on(g, c.Drawing).marks(moving)
		g.write(c.texts)
	}
}

func (g Grid) leaveForImage() {
	for y := range g.H {
		for x := range g.W {
			g.Row(y)[x].Image = true
		}
	}
}

func (g Grid) write(texts []picture.Text) {
	for _, t := range texts {
		g.Text(t.Box.Min.X, t.Box.Min.Y, t.Span)
	}
}
