package board

import (
	"image"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/sliders"
)

// A Layout says where the panels and the parameters go. What has no room has an empty rectangle.
type Layout struct {
	Panels     [4]image.Rectangle
	Parameters image.Rectangle
}

// Place tells the board where its panels are.
func (m *Model) Place(panels [4]image.Rectangle) { m.boxes = panels }

// Imposed returns the layout that the user or a lesson has asked for, if any: one panel
// full screen, or just a few, of which the first gets the most room.
func (m *Model) Imposed(body image.Rectangle) (l Layout, imposed bool) {
	if m.Panel(m.enlarged) != nil {
		l.Panels[m.enlarged-1] = body
		return l, true
	}
	var places []*image.Rectangle
	for _, number := range m.only {
		switch {
		case number > len(l.Panels) && body.Dy() >= 20:
			body, l.Parameters = cells.CutBottom(body, sliders.Height(len(m.live.Settings()), body.Dx(), body.Dy()/5))
		case number > len(l.Panels):
			places = append(places, &l.Parameters)
		case m.Panel(number) != nil:
			places = append(places, &l.Panels[number-1])
		}
	}
	if tall := 2*body.Dx() < 7*body.Dy(); tall && len(places) > 1 {
		*places[0], body = cells.CutBottom(body, body.Dy()*9/20)
		places = places[1:]
	}
	for i, place := range places {
		share := 1
		others := len(places) - 1 - i
		if place == &l.Panels[0] || place == &l.Panels[3] {
			share = min(len(m.live.Configurations()), 2)
		}
		*place, body = cells.CutRight(body, body.Dx()*others/(share+others))
	}
	return l, places != nil
}

// Tiles divides a box among the runs: in a row, or in two where that gives larger maps.
func (m *Model) Tiles(box image.Rectangle) (tiles []image.Rectangle) {
	count := len(m.live.Configurations())
	rows := 1
	scale := func(rows int) float64 { return m.Run().ScaleIn(box.Dx()/((count+rows-1)/rows), box.Dy()/rows) }
	if count > 1 && scale(2) > 1.1*scale(1) {
		rows = 2
	}
	columns := (count + rows - 1) / rows
	for i := range count {
		x, y := i%columns, i/columns
		tile := image.Rect(box.Dx()*x/columns, box.Dy()*y/rows, box.Dx()*(x+1)/columns, box.Dy()*(y+1)/rows)
		tiles = append(tiles, tile.Add(box.Min))
	}
	return tiles
}

// Projection returns how some bounds are drawn in the chosen run's map.
func (m *Model) Projection(b picture.Bounds) picture.Projection {
	inside := m.Tiles(m.boxes[0])[m.live.Index(m.live.Chosen())].Inset(1)
	return m.look.Viewport.Project(b, inside.Size(), cells.Grid{Abilities: m.can}.Device().Aspect)
}
