package editor

import (
	"image"
	"math"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// projection returns how the map is drawn, and where on the screen.
func (m *model) projection() (picture.Projection, image.Rectangle) {
	if m.blank {
		return m.Board.Projection(blankMap), m.mapBox.Inset(1)
	}
	return m.Board.Projection(m.Board.Run().Bounds), m.mapBox.Inset(1)
}

// cursor returns the cursor's cell, which is always in view.
func (m *model) cursor() image.Point {
	p, box := m.projection()
	cell := p.Cell(m.at)
	return image.Pt(max(min(cell.X, box.Dx()-1), 0), max(min(cell.Y, box.Dy()-1), 0))
}

func (m *model) putCursor(cell image.Point) {
	p, _ := m.projection()
	m.at = p.InCell(cell)
	m.at = p.InCell(m.cursor())
}

func (m *model) moveCursor(which int) message.Msg {
	m.putCursor(m.cursor().Add([]image.Point{{X: -2}, {X: 2}, {Y: -1}, {Y: 1}}[which%4]))
	return nil
}

// cityAt returns the city under the cursor or in a cell beside it, or −1.
func (m *model) cityAt() int {
	if m.blank {
		return -1
	}
	p, _ := m.projection()
	run := m.Board.Run()
	cursor := m.cursor()
	found := -1
	least := math.Inf(1)
	for city, at := range run.At {
		if d := at.Distance(m.at); p.Cell(at).In(cells.Box(cursor.X-1, cursor.Y, 3, 1)) && d < least {
			found = city
			least = d
		}
	}
	return found
}

func (m *model) nextCity(way int) message.Msg {
	if m.blank || m.carried >= 0 {
		return nil
	}
	v := m.Board.Input()
	city := (m.cityAt() + len(v.At) + way) % len(v.At)
	m.at = v.At[city]
	if v.Viewport.Zoom == 0 {
		return nil
	}
	x, y := v.Viewport.Centre(v.Bounds)
	return board.Frame{Viewport: v.Viewport.Moved(v.Bounds, m.at.X-x, m.at.Y-y)}
}

// Mouse adds a city at a click, moves one that is dragged and deletes one at a right click. The wheel zooms.
func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	_, box := m.projection()
	at := image.Pt(msg.X, msg.Y)
	before := m.cursor()
	if tea.MouseEvent(msg).IsWheel() && !m.blank {
		return m.Board.Mouse(msg)
	} else if !at.In(box) && m.carried < 0 {
		return nil
	}
	m.putCursor(at.Sub(box.Min))
	switch pressed := msg.Action == tea.MouseActionPress; {
	case pressed && msg.Button == tea.MouseButtonRight:
		return m.remove()
	case pressed && msg.Button == tea.MouseButtonLeft:
		m.pressed = at
		return m.place()
	case msg.Action == tea.MouseActionRelease && m.carried >= 0 && at == m.pressed && before == m.cursor():
		m.carried = -1 // A click on a city, and not a drag.
	case msg.Action == tea.MouseActionRelease && m.carried >= 0:
		return m.place()
	}
	return nil
}
