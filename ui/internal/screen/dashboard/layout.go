package dashboard

import (
	"image"

	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/sliders"
)

func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	l, imposed := m.Board.Imposed(body)
	m.figures = image.Rectangle{}
	m.log = image.Rectangle{}
	if !imposed && m.Board.Look().Projector {
		l, m.figures = m.arrangeForProjector(body)
	} else if !imposed {
		l = m.arrange(body)
		m.log = m.makeRoomForLog(&l)
	}
	m.routes = m.makeRoomForRoutes(&l)
	m.Board.Place(l.Panels)
	m.Sliders.Place(l.Parameters)
}

// arrangeForProjector gives most of the room to the map, beside large numbers and one curve.
func (m *model) arrangeForProjector(body image.Rectangle) (l board.Layout, figures image.Rectangle) {
	if body.Dx() < 60 || body.Dy() < 12 {
		l.Panels[0] = body
		return l, figures
	}
	l.Panels[0], figures = cells.CutRight(body, max(body.Dx()/3, 26))
	if rows := body.Dy() - figuresHeight(figures.Dx()); rows >= 6 && m.Board.Panel(2) != nil {
		figures, l.Panels[1] = cells.CutBottom(figures, rows)
	}
	return l, figures
}

func (m *model) arrange(body image.Rectangle) (l board.Layout) {
	count := len(m.Runs.Algorithm().Parameters)
	// room returns a size if the run has a panel, and otherwise 0.
	room := func(number, size int) int {
		if m.Board.Panel(number) == nil {
			return 0
		}
		return size
	}
	top := body
	bottom := image.Rectangle{}
	switch w, h := body.Dx(), body.Dy(); {
	case m.Board.Panel(2) == nil:
		l.Panels[0] = body
	case w >= 130 && h >= 38 && m.Board.Run().Panoramic(): // The map across the top.
		l.Panels[0], bottom = cells.CutBottom(body, max(h*2/5, 18))
		bottom, l.Panels[3] = cells.CutRight(bottom, room(4, min(2*bottom.Dy()+panel.HeatLegendWidth, w/3)))
		bottom, l.Parameters = cells.CutBottom(bottom, sliders.Height(count, bottom.Dx(), bottom.Dy()/3))
		l.Panels[1], l.Panels[2] = cells.CutRight(bottom, room(3, bottom.Dx()*9/20))
	case w >= 110 && h >= 30: // The map over the parameters, beside a column of the rest.
		left, right := cells.CutRight(body, w*2/5)
		l.Panels[0], l.Parameters = cells.CutBottom(left, sliders.Height(count, left.Dx(), h/4))
		right, l.Panels[3] = cells.CutBottom(right, room(4, h*3/8))
		l.Panels[1], l.Panels[2] = cells.CutBottom(right, room(3, right.Dy()*4/9))
	case w >= 72 && h >= 20: // The same, with the parameters cut to four rows.
		left, right := cells.CutRight(body, w*2/5)
		l.Panels[0], l.Parameters = cells.CutBottom(left, min(sliders.Height(count, left.Dx(), h/4), max(h-18, 6)))
		right, l.Panels[3] = cells.CutBottom(right, room(4, h/3))
		l.Panels[1], l.Panels[2] = cells.CutBottom(right, room(3, right.Dy()*7/15))
	default:
		if count > 0 && h >= 12 && w >= 30 {
			top, l.Parameters = cells.CutBottom(body, min(7, h/3+1))
		}
		l.Panels[0] = top
		if w >= 60 {
			l.Panels[0], l.Panels[1] = cells.CutRight(top, w*9/20)
		} else if top.Dy() >= 18 {
			l.Panels[0], l.Panels[1] = cells.CutBottom(top, top.Dy()*2/5)
		}
	}
	return l
}
