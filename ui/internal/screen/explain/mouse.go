package explain

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/message"
)

// A mapView is the part of the map that is in sight. Each move starts with a view that suits it.
type mapView struct {
	viewport   picture.Viewport
	byUser     bool               // Whether the user has zoomed or panned.
	projection picture.Projection // That of the last frame.
	drawn      bool
	held       *image.Point // Where the mouse last held the map, or nil.
}

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	if m.move == nil { // The board draws the map then.
		return message.Sequence{m.Board.Mouse(msg), m.Sliders.Mouse(msg)}
	}
	if m.view.drawn {
		m.view.steer(msg, m.mapBox.Inset(1), m.Board.Run().Bounds)
	}
	return m.Sliders.Mouse(msg)
}

// steer zooms with the wheel and pans with a drag. The map has some bounds, and is drawn in a box.
func (v *mapView) steer(msg tea.MouseMsg, box image.Rectangle, bounds picture.Bounds) {
	at := image.Pt(msg.X, msg.Y)
	switch {
	case msg.Action == tea.MouseActionRelease:
		v.held = nil
	case msg.Action == tea.MouseActionMotion:
		v.dragTo(at, bounds)
	case !at.In(box):
	case msg.Button == tea.MouseButtonWheelUp:
		v.zoom(0.5, at.Sub(box.Min), bounds)
	case msg.Button == tea.MouseButtonWheelDown:
		v.zoom(-0.5, at.Sub(box.Min), bounds)
	case msg.Button == tea.MouseButtonLeft:
		v.held = &at
	}
}

func (v *mapView) zoom(doublings float64, cell image.Point, bounds picture.Bounds) {
	point := v.projection.InCell(cell)
	v.viewport = v.viewport.Zoomed(bounds, doublings, point.X, point.Y)
	v.byUser = true
}

func (v *mapView) dragTo(at image.Point, bounds picture.Bounds) {
	if v.held == nil || v.viewport.Zoom == 0 {
		return
	}
	right := float64(v.held.X-at.X) / v.projection.Scale.X
	up := float64(at.Y-v.held.Y) / v.projection.Scale.Y
	v.viewport = v.viewport.Moved(bounds, right, up)
	v.byUser = true
	v.held = &at
}
