package race

import (
	"image"

	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	l, imposed := m.Board.Imposed(body, m.Sliders)
	m.ranking = image.Rectangle{}
	switch {
	case imposed:
	case layout.Tall(body):
		l = m.stacked(body)
	case height < 9:
		l.Convergence = body
	case height < 20:
		l = m.low(body)
	case m.Board.Look().Projector:
		l = m.forProjector(body)
	case len(m.Runs.Configurations()) == 1:
		l = m.oneMap(body)
	default:
		l = m.mapsAcrossTheTop(body)
	}
	m.Board.Place(l)
	m.Sliders.Place(l.Parameters)
}

// leastParameters is the rows that the four main parameters take, with their frame.
const leastParameters = 6

// rankingHeight returns the rows of the ranking, with its frame, its headings and its verdict.
func (m *model) rankingHeight() int { return len(m.Runs.Configurations()) + 4 }

func (m *model) rankingRow(rank int) layout.Row {
	return layout.Row{Box: &m.ranking, Least: m.rankingHeight(), Rank: rank}
}

// stacked puts the panels one above another. The curves say most about a race, so they are the last to go.
func (m *model) stacked(body image.Rectangle) (l board.Layout) {
	room := body.Size()
	maps := m.Board.Row(&l, board.Tour, room, 1)
	pairs := (len(m.Runs.Configurations()) + 1) / 2
	maps.Least = 7 * pairs
	if m.Board.Look().Projector {
		maps.Least += board.FigureHeight * pairs
		maps.Wanted += board.FigureHeight * pairs
	}
	curves := layout.Row{Box: &l.Convergence, Least: 7, Wanted: 12, Grows: true}
	layout.Stack(body, maps, curves, m.rankingRow(2), m.Sliders.Row(&l.Parameters, room, 3))
	return l
}

// low puts the maps beside the curves, over the ranking if they leave room for it.
func (m *model) low(body image.Rectangle) (l board.Layout) {
	if len(m.Runs.Configurations()) == 1 {
		var right image.Rectangle
		l.Tour, right = cells.CutRight(body, body.Dx()/2)
		layout.Stack(right, layout.Row{Box: &l.Convergence, Least: 8, Grows: true}, m.rankingRow(1))
		return l
	}
	l.Tour, l.Convergence = cells.CutRight(body, body.Dx()/3)
	needed := m.Board.MapHeight(l.Tour.Dx() / len(m.Runs.Configurations()))
	const slack = 3 // Without it the ranking would come and go as a lesson's text changes its length.
	if !m.Board.Look().Projector && body.Dy() >= needed+m.rankingHeight()+slack {
		l.Tour, m.ranking = cells.CutBottom(l.Tour, m.rankingHeight())
	}
	return l
}

// oneMap is for many seeds of one configuration.
func (m *model) oneMap(body image.Rectangle) (l board.Layout) {
	var right image.Rectangle
	l.Tour, right = cells.CutRight(body, body.Dx()/2)
	curves := layout.Row{Box: &l.Convergence, Least: 8, Wanted: 10, Grows: true}
	layout.Stack(right, curves, m.rankingRow(1), m.Sliders.Row(&l.Parameters, right.Size(), 2))
	return l
}

// forProjector gives most of the room to the maps and their large numbers.
func (m *model) forProjector(body image.Rectangle) (l board.Layout) {
	var bottom image.Rectangle
	rows := max(body.Dy()/3, m.rankingHeight())
	if rows >= m.rankingHeight()+leastParameters-1 {
		rows = max(rows, m.rankingHeight()+leastParameters)
	}
	l.Tour, bottom = cells.CutBottom(body, rows)
	m.fillBottom(&l, bottom)
	return l
}

func (m *model) mapsAcrossTheTop(body image.Rectangle) (l board.Layout) {
	var bottom image.Rectangle
	parameters := m.Sliders.Height(image.Pt(rankingWidth(body), body.Dy()))
	l.Tour, bottom = cells.CutBottom(body, min(m.rankingHeight()+parameters, body.Dy()-8))
	m.fillBottom(&l, bottom)
	if body.Dx() >= 140 && m.Board.Panel(board.NATS) != nil {
		l.Convergence, l.NATS = cells.CutRight(l.Convergence, l.Convergence.Dx()*2/5)
	}
	return l
}

func rankingWidth(body image.Rectangle) int { return min(max(body.Dx()/2, 39), 60) }

// fillBottom puts the curves beside the ranking, which has the parameters beneath it if they fit.
func (m *model) fillBottom(l *board.Layout, bottom image.Rectangle) {
	l.Convergence, m.ranking = cells.CutRight(bottom, rankingWidth(bottom))
	if spare := m.ranking.Dy() - m.rankingHeight(); spare >= leastParameters && len(m.Runs.Settings()) > 0 {
		m.ranking, l.Parameters = cells.CutBottom(m.ranking, spare)
	}
}
