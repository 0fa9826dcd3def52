package explain

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/cells"
)

// drawMap shows the ant, its way so far and its options.
// Where the whole map would be too crowded, it closes in on them.
func (m *model) drawMap(frame cells.Grid, options []choice) {
	v := m.Board.Input()
	path := m.move.Path
	here := path[len(path)-1]
	v.Size = frame.Inside().Size()
	v.Viewport = picture.Viewport{}
	if v.Size.X*v.Size.Y < 60*len(v.At) {
		v.Viewport = closeIn(v, here, options)
	}
	if m.view.byUser {
		v.Viewport = m.view.viewport
	}
	m.view.viewport = v.Viewport
	m.view.projection = v.Viewport.Project(v.Bounds, v.Size, frame.Device().Aspect)
	m.view.drawn = v.Size.X > 0 && v.Size.Y > 0
	p := v.Sheet()
	p.Title = fmt.Sprintf("Ant %d, move %d of %d", m.ant+1, m.number, v.Instance.Len())
	var letters []picture.Mark
	var taken picture.Lines
	for _, o := range slices.Backward(options) {
		// The likelier an option, the wider its line.
		line := picture.Lines{Pen: v.Pen(ink.Haze, 1+5*math.Sqrt(o.chance)), Paths: v.Way(here, o.City)}
		line.Solid = false
		if o.taken {
			taken = picture.Lines{Pen: v.Pen(ink.Accent, 2+4*math.Sqrt(o.chance)), Paths: line.Paths}
		} else {
			p.Marks = append(p.Marks, line)
		}
		letter := ink.Span{Text: o.letter, Style: ink.Style{Ink: o.ink(), Bold: true, Reverse: o.taken}}
		letters = slices.Insert(letters, 0, picture.Mark(picture.Label{At: v.At[o.City], Span: letter, Shift: true}))
	}
	cities := v.Cities()
	// A letter stands in an option's place.
	cities.At = slices.DeleteFunc(slices.Clone(cities.At), func(at picture.Point) bool {
		return slices.ContainsFunc(options, func(o choice) bool { return v.At[o.City] == at })
	})
	way := taken.Paths[0]
	heading := math.Atan2(way[1].Y-way[0].Y, way[1].X-way[0].X)
	p.Marks = slices.Concat(p.Marks, []picture.Mark{
		picture.Lines{Pen: v.Pen(ink.Best, 2.5), Paths: v.Way(path...)}, taken, cities,
		picture.Dots{Ink: ink.Ant, Shape: picture.Ant, Radius: 16, At: v.At[here : here+1], Headings: []float64{heading}},
	}, letters)
	p.Key(ink.Ant, "◆", v.Label(here))
	p.Key(ink.Best, "━", "its way so far")
	p.Key(ink.Accent, "━", "this move")
	frame.Panel(p)
}

// closeIn returns the view of just a city and its options.
func closeIn(v panel.Input, here int, options []choice) picture.Viewport {
	points := []picture.Point{v.At[here]}
	for _, o := range options {
		points = append(points, v.At[o.City])
	}
	near := picture.BoundsOf(points...).Padded(0.12)
	whole := picture.Viewport{}
	zoom := math.Log2(whole.Project(near, v.Size, 2).Scale.X / whole.Project(v.Bounds, v.Size, 2).Scale.X)
	if !(zoom > 0) {
		return whole
	}
	x, y := whole.Centre(near)
	middleX, middleY := whole.Centre(v.Bounds)
	return picture.Viewport{Zoom: zoom, X: x - middleX, Y: y - middleY}
}
