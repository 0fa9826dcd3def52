package editor

import (
	"image"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/message"
)

// projection returns how the map is drawn, and where on the screen.
func (m *model) projection() (picture.Projection, image.Rectangle) {
	bounds := m.Board.Run().Bounds
	if m.blank {
		bounds = blankMap
	}
	return m.Board.Projection(bounds), m.mapBox.Inset(1)
}

// cursor returns the cursor's cell, which is always in view.
func (m *model) cursor() image.Point {
	projection, box := m.projection()
	cell := projection.Cell(m.at)
	cell.X = max(min(cell.X, box.Dx()-1), 0)
	cell.Y = max(min(cell.Y, box.Dy()-1), 0)
	return cell
}

// putCursor puts the cursor in the middle of a cell, or of the nearest cell that is in view.
func (m *model) putCursor(cell image.Point) {
	projection, _ := m.projection()
	m.at = projection.InCell(cell)
	m.at = projection.InCell(m.cursor())
}

func (m *model) moveCursor(by image.Point) message.Msg {
	by.X *= 2 // A cell is about twice as high as it is wide.
	m.putCursor(m.cursor().Add(by))
	return nil
}

// cityAt returns the city under the cursor or in a cell beside it, or noCity.
func (m *model) cityAt() int {
	if m.blank {
		return noCity
	}
	return m.Board.CityIn(m.cursor(), m.at)
}

// nextCity puts the cursor on the next city or the one before. A zoomed map moves to show that city.
func (m *model) nextCity(way int) message.Msg {
	if m.blank || m.carried != noCity {
		return nil
	}
	shown := m.Board.Input()
	count := len(shown.At)
	m.at = shown.At[(max(m.cityAt()+way, -1)+count)%count]
	if shown.Viewport.Zoom == 0 {
		return nil
	}
	x, y := shown.Viewport.Centre(shown.Bounds)
	return board.Frame{Viewport: shown.Viewport.Moved(shown.Bounds, m.at.X-x, m.at.Y-y)}
}
