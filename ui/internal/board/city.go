package board

import (
	"image"
	"math"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// CityIn returns the city that is drawn in a cell of the chosen run's map, or in a cell beside it.
// Of several, it takes the one that is nearest to a point of the map. It returns −1 if there is none.
func (m *Model) CityIn(cell image.Point, near picture.Point) int {
	projection := m.Projection(m.Run().Bounds)
	area := cells.Box(cell.X-1, cell.Y, 3, 1)
	found := -1
	least := math.Inf(1)
	for city, at := range m.Run().At {
		if !projection.Cell(at).In(area) {
			continue
		}
		if distance := at.Distance(near); distance < least {
			found = city
			least = distance
		}
	}
	return found
}

// nameCity says which city is at a cell of the screen, if there is one.
func (m *Model) nameCity(at image.Point) message.Msg {
	chosen := m.live.Index(m.live.Chosen())
	inside := m.mapIn(m.Tiles(m.placed.Tour)[chosen])
	if !at.In(inside) {
		return nil
	}
	cell := at.Sub(inside.Min)
	city := m.CityIn(cell, m.Projection(m.Run().Bounds).InCell(cell))
	if city < 0 {
		return nil
	}
	if name := m.Run().Instance.CityName(city); name != "" {
		return message.Say("City %d: %s", m.Run().Instance.ID(city), name)
	}
	return message.Say("City %s", m.Run().Label(city))
}
