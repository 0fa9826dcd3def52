package worksheet

import (
	"image"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
)

// Cities are on the points of a grid, some distance apart.
const (
	gridWidth     = 13
	gridHeight    = 8
	leastDistance = 3
)

type cities []image.Point

func name(city int) string { return format.Letter(city) }

func place(p image.Point) picture.Point { return picture.Point{X: float64(p.X), Y: float64(p.Y)} }

// drawCities scatters some cities, and names them from left to right.
func drawCities(n int, random *repro.Stream) (c cities) {
	for len(c) < n { // A new city replaces those that are too close, so there is always room for it.
		p := image.Pt(random.Below(gridWidth), random.Below(gridHeight))
		c = slices.DeleteFunc(c, func(q image.Point) bool { return place(p).Distance(place(q)) < leastDistance })
		c = append(c, p)
	}
	slices.SortStableFunc(c, func(a, b image.Point) int { return a.X - b.X })
	return c
}

// instance returns the cities at distances that are rounded to whole numbers.
func (c cities) instance() (*instances.Instance, error) {
	in, err := instances.Load("random:"+number(float64(len(c))), instances.Options{Metric: "rounded"})
	for i := 0; i < len(c) && err == nil; i++ {
		at := [3]float64{float64(c[i].X), float64(c[i].Y)}
		in, _, err = in.Edited(instances.Edit{Action: instances.MoveCity, City: i, At: at})
	}
	return in, err
}

// illustration shows the cities on their grid, with no edges, so that a student can draw the tours in.
func (c cities) illustration() page.Illustration {
	grid := picture.Dots{Ink: ink.Border, Shape: picture.Speck, Radius: 1.2}
	var text strings.Builder
	for y := gridHeight - 1; y >= 0; y-- {
		row := slices.Repeat([]string{"."}, gridWidth)
		for x := range row {
			grid.At = append(grid.At, place(image.Pt(x, y)))
			if city := slices.Index(c, image.Pt(x, y)); city >= 0 {
				row[x] = name(city)
			}
		}
		text.WriteString(strings.Join(row, " ") + "\n")
	}
	dots := picture.Dots{Shape: picture.Disc, Radius: 5}
	for _, city := range c {
		dots.At = append(dots.At, place(city))
	}
	names := picture.Names{At: dots.At, Name: name, Style: ink.Style{Bold: true}, Most: len(c)}
	p := picture.Picture{Bounds: picture.BoundsOf(grid.At...).Padded(0.04), Marks: []picture.Mark{grid, dots, names}}
	return page.Illustration{Picture: p, Height: 150, Plain: text.String()}
}
