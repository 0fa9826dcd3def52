package study

import (
	"cmp"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// hasProfile reports whether the tiles are just a strip, under a curve of their means.
func (h HeatMap) hasProfile() bool { return len(h.Y.Values) == 1 && h.Size.Y >= 12 }

// profile draws the means of a single row above it, from the least at the bottom to the greatest at the top.
func (h HeatMap) profile(strip picture.Bounds) []picture.Mark {
	worst := h.Best
	for point, s := range h.Points {
		if s.Trials > 0 && s.Mean > h.Points[worst].Mean {
			worst = point
		}
	}
	least := h.Points[h.Best].Mean
	most := h.Points[worst].Mean
	bottom := strip.MaxY + 1.5
	top := float64(h.Size.Y) - 1.5
	var points []picture.Point
	for point, s := range h.Points {
		if s.Trials > 0 {
			points = append(points, picture.Point{X: centre(h.box(point)).X, Y: bottom + (top-bottom)*(s.Mean-least)/cmp.Or(most-least, 1)})
		}
	}
	end := func(name string, point int, y float64) picture.Mark {
		_, number, _ := h.words(point)
		return picture.Label{At: picture.Point{X: strip.MinX + 0.5, Y: y}, Span: ink.Dim.In(name + " " + number)}
	}
	limits := [][]picture.Point{{{X: strip.MinX, Y: top}, {X: strip.MaxX, Y: top}}, {{X: strip.MinX, Y: bottom}, {X: strip.MaxX, Y: bottom}}}
	return []picture.Mark{
		picture.Lines{Pen: picture.Pen{Ink: ink.Border, Width: 1, Dashed: true}, Paths: limits},
		picture.Lines{Pen: picture.Pen{Ink: ink.Mean, Width: 2}, Paths: [][]picture.Point{points}},
		picture.Dots{Ink: ink.Plain, Shape: picture.Disc, Radius: 4, At: points},
		end("worst", worst, top+1),
		end("best", h.Best, bottom-1),
	}
}
