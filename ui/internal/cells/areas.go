package cells

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/paint"
)

// isBackdrop reports whether an ink is one that lines are drawn over.
func isBackdrop(colour ink.Ink) bool { return colour == ink.Land || colour.IsWash() }

// area sets the dots that lie inside some rings. Without colours enough it draws a wash's outline, and no land.
func (p *painter) area(a picture.Area) {
	colour := a.Ink
	if a.Wash {
		colour = colour.Wash()
	}
	if a.Wash && !p.Shaded {
		p.outline(a.Rings)
	}
	if len(a.Rings) == 0 || p.W == 0 || !p.Shaded && isBackdrop(colour) {
		return
	}
	set := p.blocks()
	cover := p.cover(a.Rings, set)
	for y := range p.H {
		for x := range p.W {
			var inside pattern
			for dot := range dotsAcross * set.rows {
				column := dot % dotsAcross
				row := dot / dotsAcross
				if cover.AlphaAt(dotsAcross*x+column, set.rows*y+row).A >= 128 {
					inside |= dotAt(column, row)
				}
			}
			p.fill(x, y, inside, set, colour)
		}
	}
}

func (p *painter) outline(rings [][]picture.Point) {
	outline := picture.Lines{Pen: picture.Pen{Ink: ink.Border, Dashed: true}}
	for _, ring := range rings {
		if len(ring) > 0 {
			outline.Paths = append(outline.Paths, append(slices.Clip(ring), ring[0]))
		}
	}
	p.lines(outline)
}

// cover returns how much of each dot lies inside some rings.
func (p *painter) cover(rings [][]picture.Point, set *dotSet) *image.Alpha {
	inDots := make([][]picture.Point, len(rings))
	for i, ring := range rings {
		for _, at := range ring {
			place := p.to.Place(at)
			inDots[i] = append(inDots[i], picture.Point{X: dotsAcross * place.X, Y: float64(set.rows) * place.Y})
		}
	}
	return paint.Cover(inDots, image.Rect(0, 0, dotsAcross*p.W, set.rows*p.H))
}

// fill colours some dots of a cell. A backdrop becomes the paper of a cell that it fills, or that has a line.
func (g Grid) fill(x, y int, dots pattern, set *dotSet, colour ink.Ink) {
	c := &g.Row(y)[x]
	blank := c.Char == 0 || isBackdrop(c.Style.Ink)
	switch {
	case dots == 0:
	case !isBackdrop(colour):
		g.Put(x, y, set.chars[dots], ink.Style{Ink: colour})
	case blank && dots == set.full():
		*c = Cell{Style: ink.Style{Paper: colour}}
	case blank && !g.ASCII:
		g.Put(x, y, set.chars[dots], ink.Style{Ink: colour})
	case dots.count() > set.rows:
		c.Style.Paper = colour
	}
}
