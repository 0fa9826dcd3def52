package dashboard

import (
	"image"

	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	l, imposed := m.Board.Imposed(body, m.Sliders)
	m.figures = image.Rectangle{}
	m.log = image.Rectangle{}
	switch {
	case imposed:
	case m.Board.Look().Projector:
		l, m.figures = m.arrangeForProjector(body)
	default:
		l = m.arrange(body)
		m.log = m.makeRoomForLog(&l)
	}
	m.routes = m.makeRoomForRoutes(&l)
	m.Board.Place(l)
	m.Sliders.Place(l.Parameters)
}

// arrangeForProjector gives most of the room to the map, with large numbers and one curve.
func (m *model) arrangeForProjector(body image.Rectangle) (l board.Layout, figures image.Rectangle) {
	switch {
	case layout.Tall(body):
		tour := m.mapRow(&l, body)
		height := figuresHeightAcross(body.Dx())
		if body.Dy()-tour.Wanted >= largeFiguresHeight+10 {
			height = largeFiguresHeight
		}
		layout.Stack(body,
			tour,
			layout.Row{Box: &figures, Least: height, Rank: 1},
			m.Board.Row(&l, board.Convergence, body.Size(), 2))
	case body.Dy() < 12:
		l.Tour = body
	default:
		l.Tour, figures = cells.CutRight(body, max(body.Dx()/3, 26))
		rows := body.Dy() - figuresHeight(figures.Dx())
		if rows >= 6 && m.Board.Panel(board.Convergence) != nil {
			figures, l.Convergence = cells.CutBottom(figures, rows)
		}
	}
	return l, figures
}

// arrange chooses a layout by the shape of the screen.
func (m *model) arrange(body image.Rectangle) board.Layout {
	switch w, h := body.Dx(), body.Dy(); {
	case m.Board.Panel(board.Convergence) == nil:
		return board.Layout{Tour: body}
	case layout.Tall(body):
		return m.stacked(body)
	case w >= 130 && h >= 38 && m.Board.Run().Panoramic():
		return m.mapAcrossTheTop(body)
	case h >= 20:
		return m.twoColumns(body)
	}
	return m.low(body)
}

// ifShown returns a size if the run has a panel, and otherwise 0.
func (m *model) ifShown(number, size int) int {
	if m.Board.Panel(number) == nil {
		return 0
	}
	return size
}

// mapRow returns the map as the first row of a stack, with the rows that will be cut from it.
func (m *model) mapRow(l *board.Layout, body image.Rectangle) layout.Row {
	row := m.Board.Row(l, board.Tour, body.Size(), 0)
	if fleet := m.Board.Run().Instance.Fleet(); fleet != nil {
		routes := min(fleet.Salesmen+2, body.Dy()/4)
		row.Least += routes
		row.Wanted += routes
	}
	if m.hasLog() {
		row.Least += leastLog
		row.Wanted += leastLog
	}
	return row
}

// stacked puts the panels one above another. nATS and the pheromone share a row unless the screen is very tall.
func (m *model) stacked(body image.Rectangle) (l board.Layout) {
	room := body.Size()
	tour := m.mapRow(&l, body)
	convergence := m.Board.Row(&l, board.Convergence, room, 1)
	nats := m.Board.Row(&l, board.NATS, room, 2)
	pheromone := m.Board.Row(&l, board.Pheromone, room, 2)
	parameters := m.Sliders.Row(&l.Parameters, room, 3)
	// The map grows first, as long as the others can just be read.
	spare := room.Y - (convergence.Least + 1) - max(nats.Least, pheromone.Least) - parameters.Least
	tour.Least = max(tour.Least, min(tour.Wanted, spare))
	if pheromone.Least == 0 || room.X < layout.Narrow && room.Y >= tour.Wanted+36 {
		layout.Stack(body, tour, convergence, nats, pheromone, parameters)
		return l
	}
	pheromone.Wanted = max(room.X/5, 9)
	layout.Stack(body, tour, convergence, pheromone, parameters)
	l.NATS, l.Pheromone = cells.CutRight(l.Pheromone, l.Pheromone.Dx()/2)
	return l
}

// mapAcrossTheTop is for a large screen and a map that is much wider than it is high.
func (m *model) mapAcrossTheTop(body image.Rectangle) (l board.Layout) {
	var rest image.Rectangle
	l.Tour, rest = cells.CutBottom(body, max(body.Dy()*2/5, 18))
	matrixWidth := min(2*rest.Dy()+panel.HeatLegendWidth, body.Dx()/3)
	rest, l.Pheromone = cells.CutRight(rest, m.ifShown(board.Pheromone, matrixWidth))
	rest, l.Parameters = cells.CutBottom(rest, m.Sliders.Height(rest.Size()))
	l.Convergence, l.NATS = cells.CutRight(rest, m.ifShown(board.NATS, rest.Dx()*9/20))
	return l
}

// twoColumns puts the map over the parameters, beside a column of the rest.
func (m *model) twoColumns(body image.Rectangle) (l board.Layout) {
	left, right := cells.CutRight(body, body.Dx()*2/5)
	l.Tour, l.Parameters = cells.CutBottom(left, m.Sliders.Height(left.Size()))
	right, l.Pheromone = cells.CutBottom(right, m.ifShown(board.Pheromone, body.Dy()*7/20))
	l.Convergence, l.NATS = cells.CutBottom(right, m.ifShown(board.NATS, right.Dy()*7/15))
	return l
}

// low puts the map at full height beside the convergence and the parameters.
func (m *model) low(body image.Rectangle) (l board.Layout) {
	var right image.Rectangle
	l.Tour, right = cells.CutRight(body, body.Dx()/2)
	layout.Stack(right,
		m.Board.Row(&l, board.Convergence, right.Size(), 0),
		m.Sliders.Row(&l.Parameters, right.Size(), 1))
	return l
}
