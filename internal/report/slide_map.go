package report

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture"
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

// A key is one item of the line under a map.
type key struct {
	mark   draw.GlyphDrawer
	colour color.Color
	text   string
}

// drawMap draws a tour, a path or a fleet's routes.
func drawMap(canvas draw.Canvas, m moment) {
	in, routes := m.instance, [][]int{m.tour}
	open, _, _ := in.Path()
	var keys []key
	if in.Fleet() != nil {
		routes, keys = m.routes, []key{{draw.BoxGlyph{}, color.Black, "depot"}}
	} else if open {
		keys = []key{{draw.PyramidGlyph{}, color.Black, "start"}, {draw.BoxGlyph{}, color.Black, "end"}}
	}
	ends := keys // The marks for the first city and the last.
	c := newChart(draw.Crop(canvas, 0, 0, 30*vg.Length(min(len(keys), 1)), 0), m.layout)
	var lines [][]vg.Point
	for i, route := range routes {
		colour := picture.Palette[i%len(picture.Palette)]
		if in.Fleet() != nil {
			keys = append(keys, key{draw.CircleGlyph{}, colour, format.Digits(in.Length(route), 4) + job.Unit(in)})
		}
		if !open {
			route = append(slices.Clone(route), route[0])
		}
		lines = append(lines, c.drawWay(route, colour)...)
	}
	c.drawCities(in, lines)
	for i, end := range ends {
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: end.colour, Radius: 6, Shape: end.mark}, c.at(m.tour[i*(len(m.tour)-1)], 0))
	}
	drawKeys(canvas, keys)
}

func drawKeys(c draw.Canvas, keys []key) {
	at, style := c.Min.Add(vg.Point{Y: 2}), picture.Type(12, color.Gray{40})
	for _, k := range keys {
		if at.X+style.Width(k.text) <= c.Max.X+20 {
			c.DrawGlyphNoClip(draw.GlyphStyle{Color: k.colour, Radius: 5, Shape: k.mark}, at)
			c.FillText(style, at.Add(vg.Point{X: 9, Y: 7}), k.text)
		}
		at.X += style.Width(k.text) + 28
	}
}

// drawWay draws a line through some cities, and returns its pieces.
func (c chart) drawWay(cities []int, colour color.Color) [][]vg.Point {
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
	return lines
}

// drawCities marks the cities. Each name goes on the side where it covers least of the lines, unless it would cover another name.
func (c chart) drawCities(in *instances.Instance, lines [][]vg.Point) {
	var taken []vg.Rectangle
	style := picture.Type(10.5, color.Gray{70})
	if in.Len() <= 40 {
		style = picture.Type(13, color.Gray{50})
	}
	for city := 0; city < in.Len() && in.Len() <= mostMarked; city++ {
		at, name := c.at(city, 0), in.CityName(city)
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: color.Gray{40}, Radius: 1.3 * c.weight, Shape: draw.CircleGlyph{}}, at)
		if name == "" {
			continue
		}
		w, h, least := style.Width(name), style.Font.Size, math.MaxInt
		var best vg.Rectangle
		for _, offset := range []vg.Point{{X: 8, Y: -h / 2}, {X: -8 - w, Y: -h / 2}, {X: -w / 2, Y: 7}, {X: -w / 2, Y: -7 - h}, {X: 5, Y: 5}, {X: -5 - w, Y: 5}, {X: 5, Y: -5 - h}, {X: -5 - w, Y: -5 - h}} {
			box := vg.Rectangle{Min: at.Add(offset), Max: at.Add(offset).Add(vg.Point{X: w, Y: h})}
			if box.Min.X < c.Min.X-30 || box.Max.X > c.Max.X+36 || slices.ContainsFunc(taken, func(o vg.Rectangle) bool {
				return box.Min.X < o.Max.X+3 && o.Min.X < box.Max.X+3 && box.Min.Y < o.Max.Y && o.Min.Y < box.Max.Y
			}) {
				continue
			}
			if crossings := len((&draw.Canvas{Rectangle: box}).ClipLinesXY(lines...)); crossings < least {
				best, least = box, crossings
			}
		}
		if least < math.MaxInt {
			taken = append(taken, best)
			c.FillText(style, vg.Point{X: best.Min.X, Y: best.Max.Y + 1}, name)
		}
	}
}
