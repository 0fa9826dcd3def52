package board

import (
	"image"
	"math"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

// The numbers of the panels, which are also the keys that enlarge them.
const (
	Tour = iota + 1
	Convergence
	NATS
	Pheromone
	parameters // In [Only], this number stands for the parameters.
)

// A Layout says where the panels and the parameters go. What has no room has an empty rectangle.
type Layout struct {
	Tour, Convergence, NATS, Pheromone, Parameters image.Rectangle
}

// box returns the place of what has a number.
func (l *Layout) box(number int) *image.Rectangle {
	return []*image.Rectangle{&l.Tour, &l.Convergence, &l.NATS, &l.Pheromone, &l.Parameters}[number-1]
}

// Parameters is what a layout needs to know of the panel of parameters.
type Parameters interface {
	// Row returns the panel as a row of some width in a stack of some height.
	Row(box *image.Rectangle, room image.Point, rank int) layout.Row
}

// Place tells the board where its panels are.
func (m *Model) Place(l Layout) { m.placed = l }

// Row returns a panel as a row of a stack that has some room. If the run has no such panel, the row is left out.
func (m *Model) Row(l *Layout, number int, room image.Point, rank int) layout.Row {
	row := layout.Row{Box: l.box(number), Rank: rank}
	switch {
	case m.Panel(number) == nil:
	case number == Tour:
		row.Wanted = m.mapsHeight(room)
		row.Least = min(row.Wanted, 9)
	case number == Pheromone:
		row.Least = 7
		row.Wanted = 13
	default:
		row.Least = 6
		row.Wanted = 11
		row.Grows = true
	}
	return row
}

// mapsHeight returns the rows that the maps of all the runs can make good use of.
func (m *Model) mapsHeight(room image.Point) int {
	count := len(m.live.Configurations())
	most := room.Y * 3 / 5
	if single := m.MapHeight(room.X); count == 1 || count*min(single, 11) <= most {
		return min(count*single, max(most, 9))
	}
	rows := (count + 1) / 2
	return rows * m.MapHeight(room.X/2)
}

// MapHeight returns the rows at which a framed map fills some columns. With more it would be no larger.
func (m *Model) MapHeight(width int) int {
	const least = 8
	b := m.Run().Bounds
	rows := float64(width-2) * (b.MaxY - b.MinY) / (b.MaxX - b.MinX) / m.cellAspect()
	if !(rows < float64(width)) { // The cities lie on an upright line, or at one point.
		return max(width, least)
	}
	return max(int(math.Ceil(rows))+2, least)
}

func (m *Model) cellAspect() float64 { return cells.Grid{Abilities: m.can}.Device().Aspect }

// Imposed returns the layout that the user or a lesson has asked for, if any: one panel
// full screen, or just a few, of which the first gets the most room.
func (m *Model) Imposed(body image.Rectangle, sliders Parameters) (l Layout, imposed bool) {
	if m.Panel(m.enlarged) != nil {
		*l.box(m.enlarged) = body
		return l, true
	}
	var shown []int
	for _, number := range m.only {
		if number == parameters || m.Panel(number) != nil {
			shown = append(shown, number)
		}
	}
	if layout.Tall(body) {
		return m.stack(body, shown, sliders), shown != nil
	}
	return m.spread(body, shown, sliders), shown != nil
}

// stack puts some panels one above another.
func (m *Model) stack(body image.Rectangle, shown []int, sliders Parameters) (l Layout) {
	var rows []layout.Row
	for rank, number := range shown {
		if number == parameters {
			rows = append(rows, sliders.Row(&l.Parameters, body.Size(), rank))
			continue
		}
		row := m.Row(&l, number, body.Size(), rank)
		row.Least = min(row.Least, 6) // A lesson's text speaks of each panel that it shows.
		if number == Pheromone {
			row.Wanted = body.Dx() / 2 // A square.
		}
		rows = append(rows, row)
	}
	layout.Stack(body, rows...)
	return l
}

// spread puts some panels side by side. Where there are rows enough, the first has a row to itself.
func (m *Model) spread(body image.Rectangle, shown []int, sliders Parameters) (l Layout) {
	var inRow []int
	for _, number := range shown {
		if number == parameters && len(shown) > 1 && body.Dy() >= 20 {
			row := sliders.Row(&l.Parameters, body.Size(), 0)
			body, l.Parameters = cells.CutBottom(body, row.Wanted)
		} else {
			inRow = append(inRow, number)
		}
	}
	// share returns a panel's part of the width. The maps and the matrices of a race stand side by side.
	share := func(number int) int {
		if number == Tour || number == Pheromone {
			return min(len(m.live.Configurations()), 2)
		}
		return 1
	}
	if len(inRow) > 1 && 2*body.Dx() < 7*body.Dy() && (len(inRow) > 2 || share(inRow[0]) > 1) {
		*l.box(inRow[0]), body = cells.CutBottom(body, body.Dy()*9/20)
		inRow = inRow[1:]
	}
	shares := 0
	for _, number := range inRow {
		shares += share(number)
	}
	for _, number := range inRow {
		others := shares - share(number)
		*l.box(number), body = cells.CutRight(body, body.Dx()*others/shares)
		shares = others
	}
	return l
}

// leastTile is the width that a tile needs for its title.
const leastTile = 16

// Tiles divides a box among the runs: in a row, or in more rows where that gives clearly larger maps.
func (m *Model) Tiles(box image.Rectangle) []image.Rectangle {
	count := len(m.live.Configurations())
	scale := func(tiles []image.Rectangle) float64 {
		return m.Run().ScaleIn(tiles[0].Dx(), tiles[0].Dy()-m.figureRows(tiles[0]))
	}
	best := layout.Grid(box, count, count)
	for _, columns := range []int{(count + 1) / 2, 1} {
		tiles := layout.Grid(box, count, columns)
		if best[0].Dx() < leastTile || scale(tiles) > 1.1*scale(best) {
			best = tiles
		}
	}
	return best
}

// FigureHeight is the least number of rows that a large number takes.
const FigureHeight = 3

// figureRows returns the rows at the bottom of a run's tile that hold its length as a large number, or 0.
func (m *Model) figureRows(tile image.Rectangle) int {
	switch {
	case !m.look.Projector || m.live.Single() || tile.Dy() < 10:
		return 0
	case tile.Dy() >= 22 && tile.Dx() >= 46:
		return 5
	}
	return FigureHeight
}

// mapIn returns the part of a run's tile that its map is drawn in.
func (m *Model) mapIn(tile image.Rectangle) image.Rectangle {
	inside, _ := cells.CutBottom(tile.Inset(1), m.figureRows(tile))
	return inside
}

// Projection returns how some bounds are drawn in the chosen run's map.
func (m *Model) Projection(b picture.Bounds) picture.Projection {
	chosen := m.live.Index(m.live.Chosen())
	inside := m.mapIn(m.Tiles(m.placed.Tour)[chosen])
	return m.look.Viewport.Project(b, inside.Size(), m.cellAspect())
}
