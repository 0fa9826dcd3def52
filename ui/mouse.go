package ui

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/hintline"
	"github.com/antscope/antscope/ui/internal/message"
)

// mouse gives the mouse to the part that it is over. The screen gets every drag and release, as it may have
// begun there. An open dialog takes everything but a click on a hint.
func (m *model) mouse(mouse tea.MouseMsg) message.Msg {
	at := image.Pt(mouse.X, mouse.Y)
	body, beside := m.layOut()
	pressed := mouse.Action == tea.MouseActionPress
	clicked := pressed && mouse.Button == tea.MouseButtonLeft
	switch hints := m.hintsBox(); {
	case clicked && at.In(hints):
		return m.clickHint(hints, at)
	case m.dialog != nil:
		return m.mouseOnDialog(mouse, clicked)
	case pressed && at.In(beside):
		return m.companion.Mouse(mouse)
	}
	mouse.Y -= body.Min.Y
	return m.env.Showing.Mouse(mouse)
}

// clickHint presses the key of the hint at a cell. If a notice covers the hints, it ends that.
func (m *model) clickHint(box image.Rectangle, at image.Point) message.Msg {
	if m.notice.Text != "" {
		return message.Notice{}
	}
	g := cells.NewGrid(box.Dx(), box.Dy(), m.env.Board.Abilities())
	if name, found := hintline.KeyAt(g, m.hints(), at.Sub(box.Min)); found {
		return m.pressNamed(name)
	}
	return nil
}

func (m *model) mouseOnDialog(mouse tea.MouseMsg, clicked bool) message.Msg {
	switch d, clickable := m.dialog.(dialog.Clickable); {
	case mouse.Button == tea.MouseButtonWheelUp:
		return m.pressNamed("up")
	case mouse.Button == tea.MouseButtonWheelDown:
		return m.pressNamed("down")
	case clicked && clickable:
		return message.Sequence{message.Notice{}, d.Click(image.Pt(mouse.X, mouse.Y))}
	}
	return nil
}
