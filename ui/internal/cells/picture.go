package cells

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Device returns what the grid is to a picture.
func (g Grid) Device() picture.Device {
	return picture.Device{Fine: g.Pixels, Aspect: cmp.Or(g.Aspect, 2), Width: func(text string) int { return g.Width(ink.Span{Text: text}) }}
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

	still, land Grid
	landOf      *picture.Drawing
}

// Set lays a picture out for a grid.
func (c *Canvas) Set(p picture.Picture, g Grid) {
	d := p.Fit(g.Size(), g.Device())
	c.Picture = p
	c.Drawing = d
	c.still = NewGrid(g.W, g.H, g.Abilities)
	switch {
	case g.Pixels:
		for y := d.Plot.Min.Y; y < d.Plot.Max.Y && p.Note.Text == ""; y++ {
			for x := d.Plot.Min.X; x < d.Plot.Max.X; x++ {
				c.still.Row(y)[x].Image = true
			}
		}
	case p.Axes != nil && p.Note.Text == "" && d.Ticks == nil:
		c.still.sparkline(d)
		return
	default:
		if !d.SameGround(c.landOf) || c.land.Abilities != g.Abilities {
			c.land = NewGrid(g.W, g.H, g.Abilities)
			c.landOf = d
			c.land.area(d.Projection, picture.Area{Ink: ink.Land, Rings: d.Land(0.25)})
		}
		c.still.Copy(c.land)
		c.still.marks(d, d.Marks)
		c.still.axes(d)
	}
	c.still.texts(d)
}

// Draw copies the picture to a grid, with some marks that move over it.
func (c *Canvas) Draw(g Grid, moving ...picture.Mark) {
	g.Copy(c.still)
	switch {
	case g.W == 0 || c.Picture.Note.Text != "":
	case g.Pixels:
		*g.images = append(*g.images, Image{g.corner, c.Drawing, moving})
	case len(moving) > 0:
		g.marks(c.Drawing, moving)
		g.texts(c.Drawing)
	}
}

func (g Grid) texts(d *picture.Drawing) {
	for _, t := range d.Texts {
		g.Text(t.Box.Min.X, t.Box.Min.Y, t.Span)
	}
}

func (g Grid) marks(d *picture.Drawing, marks []picture.Mark) {
	g = g.Part(d.Plot)
	to := d.From(d.Plot.Min)
	for _, mark := range marks {
		switch mark := mark.(type) {
		case picture.Lines:
			g.lines(to, mark, d.Ticks != nil)
		case picture.Area:
			g.area(to, mark)
		case picture.Dots:
			g.dots(to, mark)
		case picture.Tiles:
			g.Part(cellsOf(to, mark.Bounds)).tiles(mark)
		case picture.Bars:
			g.Part(cellsOf(to, mark.Bounds)).bars(mark)
		}
	}
}

// cellsOf returns the cells that some bounds fill.
func cellsOf(to picture.Projection, b picture.Bounds) image.Rectangle {
	round := func(x, y float64) image.Point {
		place := to.Place(picture.Point{X: x, Y: y})
		return image.Pt(int(math.Round(place.X)), int(math.Round(place.Y)))
	}
	return image.Rectangle{Min: round(b.MinX, b.MaxY), Max: round(b.MaxX, b.MinY)}
}

func (g Grid) dots(to picture.Projection, dots picture.Dots) {
	if dots.Shape == picture.Speck {
		var paths [][]picture.Point
		for _, at := range dots.At {
			paths = append(paths, []picture.Point{at, at})
		}
		g.lines(to, picture.Lines{Pen: picture.Pen{Ink: dots.Ink}, Paths: paths}, false)
		return
	}
	char := map[picture.Shape]rune{
		picture.Disc:     '●',
		picture.Square:   '■',
		picture.Arrow:    '▶',
		picture.Ant:      '◆',
		picture.LadenAnt: '◇',
	}[dots.Shape]
	if dots.Shape == picture.Disc && (dots.Radius < 3 || g.ASCII) {
		char = '•'
	}
	for _, at := range dots.At {
		cell := to.Cell(at)
		style := ink.Style{Ink: dots.Ink, Bold: dots.Shape != picture.Disc, Reverse: dots.Headings != nil}
		if line, onLine := g.solidAt(cell); onLine && dots.Shape == picture.Disc { // The line must not look broken.
			style.Paper = line
			if !g.Shaded || line == ink.Fresh {
				style = ink.Style{Ink: line, Reverse: true}
			}
		}
		g.Put(cell.X, cell.Y, char, style)
	}
}

func (g Grid) axes(d *picture.Drawing) {
	if d.Ticks == nil {
		return
	}
	style := ink.Style{Ink: ink.Border}
	left := d.Plot.Min.X - 1
	right := d.Plot.Max.X
	bottom := d.Plot.Max.Y
	side := func(x int, tick rune, rows []int) {
		for y := range bottom {
			g.Put(x, y, '│', style)
			if slices.Contains(rows, y) {
				g.Put(x, y, tick, style)
			}
		}
	}
	side(left, '┤', d.Ticks.Rows)
	if d.Ticks.RightRows != nil {
		side(right, '├', d.Ticks.RightRows)
	}
	for x := left; x < right && d.Ticks.Baseline; x++ {
		switch {
		case x == left:
			g.Put(x, bottom, '└', style)
		case slices.Contains(d.Ticks.Columns, x):
			g.Put(x, bottom, '┬', style)
		default:
			g.Put(x, bottom, '─', style)
		}
	}
}
