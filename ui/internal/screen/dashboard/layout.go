package dashboard

import (
	"image"

	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/sliders"
)

func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	l, imposed := m.Board.Imposed(body)
	if !imposed {
		l = m.arrange(body)
	}
	m.routes = m.makeRoomForRoutes(&l)
	m.Board.Place(l.Panels)
	m.Sliders.Place(l.Parameters)
}

func (m *model) arrange(body image.Rectangle) (l board.Layout) {
	count := len(m.Stage.Algorithm().Parameters)
	// room returns a size if the run has a panel, and otherwise 0.
	room := func(number, size int) int {
		if m.Board.Panel(number) == nil {
			return 0
		}
		return size
	}
	top, bottom := body, image.Rectangle{}
	switch w, h := body.Dx(), body.Dy(); {
	case m.Board.Panel(2) == nil:
		l.Panels[0] = body
	case w >= 130 && h >= 38 && m.Board.Run().Panoramic(): // The map across the top.
		l.Panels[0], bottom = cells.CutBottom(body, max(h*2/5, 18))
		bottom, l.Panels[3] = cells.CutRight(bottom, room(4, min(2*bottom.Dy()+cells.LegendWidth, w/3)))
		bottom, l.Parameters = cells.CutBottom(bottom, sliders.Height(count, bottom.Dx(), bottom.Dy()/3))
		l.Panels[1], l.Panels[2] = cells.CutRight(bottom, room(3, bottom.Dx()*9/20))
	case w >= 110 && h >= 30: // The map over the parameters, beside a column of the rest.
		left, right := cells.CutRight(body, w*2/5)
		l.Panels[0], l.Parameters = cells.CutBottom(left, sliders.Height(count, left.Dx(), h/4))
		right, l.Panels[3] = cells.CutBottom(right, room(4, h*3/8))
		l.Panels[1], l.Panels[2] = cells.CutBottom(right, room(3, right.Dy()*4/9))
	case w >= 72 && h >= 20: // The map and curves, over the parameters and pheromone.
		if count > 0 {
			top, bottom = cells.CutBottom(body, max(8, h*3/10))
			l.Parameters, l.Panels[3] = cells.CutRight(bottom, room(4, 2*bottom.Dy()+cells.LegendWidth-2))
		}
		l.Panels[0], top = cells.CutRight(top, w*17/40)
		l.Panels[1], l.Panels[2] = cells.CutBottom(top, room(3, top.Dy()/2))
	default:
		if count > 0 && h >= 12 && w >= 30 {
			top, l.Parameters = cells.CutBottom(body, min(7, h/3+1))
		}
		if l.Panels[0] = top; w >= 60 {
			l.Panels[0], l.Panels[1] = cells.CutRight(top, w*9/20)
		} else if top.Dy() >= 18 {
			l.Panels[0], l.Panels[1] = cells.CutBottom(top, top.Dy()*2/5)
		}
	}
	return l
}

// makeRoomForRoutes cuts the bars of the routes from the parameters if those have room to
// spare, or else from the side of the map or from its bottom, whichever shrinks it less.
func (m *model) makeRoomForRoutes(l *board.Layout) (routes image.Rectangle) {
	run, box := m.Board.Run(), l.Panels[0]
	fleet := run.Instance.Fleet()
	if fleet == nil || box.Dx() < 36 {
		return routes
	}
	top, bottom := cells.CutBottom(box, fleet.Salesmen+2)
	switch left, right := cells.CutRight(box, min(max(box.Dx()/4, 18), 40)); {
	case l.Parameters.Dx() >= 78 && l.Parameters.Dy() >= fleet.Salesmen+2:
		l.Parameters, routes = cells.CutRight(l.Parameters, l.Parameters.Dx()*3/8)
	case run.ScaleIn(top.Dx(), top.Dy()) > run.ScaleIn(left.Dx(), left.Dy()):
		l.Panels[0], routes = top, bottom
	default:
		l.Panels[0], routes = left, right
	}
	return routes
}
