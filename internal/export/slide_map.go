package export

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/figure"
	"github.com/antscope/antscope/internal/format"
)

// mostMarked is the most cities that get a mark each.
const mostMarked = 3000

// A chart is a layout fitted to a canvas in true proportions.
type chart struct {
	draw.Canvas
	layout                  instances.Layout
	middleX, middleY, scale float64
	weight                  vg.Length
}

func newChart(c draw.Canvas, l instances.Layout) chart {
	left, right, bottom, top := slices.Min(l.X), slices.Max(l.X), slices.Min(l.Y), slices.Max(l.Y)
	scale := min(float64(c.Size().X)/(right-left), float64(c.Size().Y)/(top-bottom), 1e300)
	return chart{c, l, (left + right) / 2, (bottom + top) / 2, scale, vg.Length(min(2, 45/math.Sqrt(float64(len(l.X)))))}
}

func (c chart) at(city int, shift float64) vg.Point {
	return c.Center().Add(vg.Point{X: vg.Length((c.layout.X[city] + shift - c.middleX) * c.scale), Y: vg.Length((c.layout.Y[city] - c.middleY) * c.scale)})
}

// drawMap draws a tour, a path, or a fleet's routes with their lengths under them.
func drawMap(canvas draw.Canvas, m moment) {
	open, _, _ := m.instance.Path()
	routes, ends := [][]int{m.tour}, []int{m.tour[0], m.tour[len(m.tour)-1]}
	if fleet := m.instance.Fleet(); fleet != nil {
		routes, ends = nil, ends[:1]
		for _, city := range m.tour {
			if city == fleet.Depot {
				routes = append(routes, nil)
			}
			routes[len(routes)-1] = append(routes[len(routes)-1], city)
		}
		drawLengths(canvas, m.instance, routes)
		canvas = draw.Crop(canvas, 0, 0, 26, 0)
	} else if !open {
		ends = nil
	}
	c := newChart(canvas, m.layout)
	for i, route := range routes {
		if !open {
			route = append(slices.Clone(route), route[0])
		}
		c.drawWay(route, figure.Palette[i%len(figure.Palette)])
	}
	c.drawCities(m.instance)
	for _, city := range ends {
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: color.Black, Radius: 6, Shape: draw.BoxGlyph{}}, c.at(city, 0))
	}
}

func drawLengths(c draw.Canvas, in *instances.Instance, routes [][]int) {
	at := c.Min.Add(vg.Point{Y: 10})
	for i, route := range routes {
		style, text := figure.Type(12, figure.Palette[i%len(figure.Palette)]), format.Digits(in.Length(route), 4)
		if at.X+style.Width(text) <= c.Max.X {
			c.FillText(style, at, text)
		}
		at.X += style.Width(text) + 12
	}
}

func (c chart) drawWay(cities []int, colour color.Color) {
	lines := [][]vg.Point{{c.at(cities[0], 0)}}
	for i, to := range cities[1:] {
		from, last := cities[i], len(lines)-1
		if across := c.layout.X[to] - c.layout.X[from]; c.layout.Wrap > 0 && math.Abs(across) > c.layout.Wrap/2 { // It leaves at one side and returns at the other.
			shift := math.Copysign(c.layout.Wrap, across)
			lines[last] = append(lines[last], c.at(to, -shift))
			lines, last = append(lines, []vg.Point{c.at(from, shift)}), last+1
		}
		lines[last] = append(lines[last], c.at(to, 0))
	}
	border := draw.Crop(c.Canvas, -8, 8, -8, 8)
	c.StrokeLines(draw.LineStyle{Color: colour, Width: c.weight}, border.ClipLinesXY(lines...)...)
}

// drawCities marks the cities, and names those whose name covers no other.
func (c chart) drawCities(in *instances.Instance) {
	var taken []vg.Rectangle
	for city := 0; city < in.Len() && in.Len() <= mostMarked; city++ {
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: color.Gray{40}, Radius: 1.3 * c.weight, Shape: draw.CircleGlyph{}}, c.at(city, 0))
		name, style := in.CityName(city), figure.Type(10.5, color.Gray{70})
		corner := c.at(city, 0).Add(vg.Point{X: 4, Y: 12})
		corner.X = min(corner.X, c.Max.X+30-style.Width(name))
		box := vg.Rectangle{Min: corner.Sub(vg.Point{Y: 11}), Max: corner.Add(vg.Point{X: style.Width(name) + 3})}
		if name != "" && !slices.ContainsFunc(taken, func(o vg.Rectangle) bool {
			return box.Min.X < o.Max.X && o.Min.X < box.Max.X && box.Min.Y < o.Max.Y && o.Min.Y < box.Max.Y
		}) {
			taken = append(taken, box)
			c.FillText(style, corner, name)
		}
	}
}
