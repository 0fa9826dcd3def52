package editor

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/message"
)

// A gesture is what the mouse does while its left button is down.
type gesture struct {
	kind  gestureKind
	start image.Point
}

type gestureKind int

const (
	noGesture    gestureKind = iota
	onCity                   // It began on a city, which follows the mouse.
	onEmptyPlace             // It began on an empty place, and has not moved.
	panning                  // It began on an empty place, and has moved.
)

// Mouse adds a city at a click, moves one that is dragged, and deletes one at a right click.
// A click on a city puts the cursor there. The wheel zooms, and a drag from an empty place pans.
func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	at := image.Pt(msg.X, msg.Y)
	switch {
	case tea.MouseEvent(msg).IsWheel():
		return m.steerMap(msg)
	case msg.Action == tea.MouseActionPress:
		return m.mouseDown(msg, at)
	case msg.Action == tea.MouseActionMotion:
		return m.mouseMoved(msg, at)
	default:
		return m.mouseUp(msg, at)
	}
}

// steerMap lets the board zoom or pan. An empty map has a fixed size.
func (m *model) steerMap(msg tea.MouseMsg) message.Msg {
	if m.blank {
		return nil
	}
	return m.Board.Mouse(msg)
}

// pointAt puts the cursor in a cell of the screen, or as near to it as the map reaches.
func (m *model) pointAt(at image.Point) {
	_, box := m.projection()
	m.putCursor(at.Sub(box.Min))
}

func (m *model) mouseDown(msg tea.MouseMsg, at image.Point) message.Msg {
	m.gesture = gesture{}
	if _, box := m.projection(); !at.In(box) {
		return nil
	}
	m.pointAt(at)
	switch {
	case msg.Button == tea.MouseButtonRight:
		return m.remove()
	case msg.Button != tea.MouseButtonLeft:
		return nil
	case m.carried != noCity: // It was picked up with a key.
		return m.place()
	case m.cityAt() != noCity:
		m.gesture = gesture{onCity, at}
		m.carried = m.cityAt()
		return nil
	default:
		m.gesture = gesture{onEmptyPlace, at}
		return m.steerMap(msg)
	}
}

func (m *model) mouseMoved(msg tea.MouseMsg, at image.Point) message.Msg {
	zoomed := m.Board.Look().Viewport.Zoom > 0
	if m.gesture.kind == onEmptyPlace && at != m.gesture.start && zoomed {
		m.gesture.kind = panning
	}
	switch m.gesture.kind {
	case panning:
		return m.steerMap(msg)
	case onCity:
		m.pointAt(at)
	default:
	}
	return nil
}

func (m *model) mouseUp(msg tea.MouseMsg, at image.Point) message.Msg {
	ended := m.gesture
	m.gesture = gesture{}
	switch {
	case ended.kind == onCity && at == ended.start:
		m.carried = noCity
	case ended.kind == onCity && m.carried != noCity:
		m.pointAt(at)
		return m.place()
	case ended.kind == onEmptyPlace:
		return message.Sequence{m.steerMap(msg), m.place()}
	case ended.kind == panning:
		return m.steerMap(msg)
	}
	return nil
}
