package explain

import (
	"image"

	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	var parameters image.Rectangle
	if layout.Tall(body) {
		parameters = m.stack(body)
	} else {
		parameters = m.spread(body)
	}
	m.Board.Place(board.Layout{Tour: m.mapBox})
	m.Sliders.Place(parameters)
}

// storyHeight returns the rows that the story of the move needs, with its frame, in some width.
func storyHeight(width int) int { return 7 + sentenceRows(width-4) }

// sentenceRows returns the rows that the sentence about the draw needs in some width.
func sentenceRows(width int) int {
	if width < 46 {
		return 3
	}
	return 2
}

// stack puts the map over the table and the story, and returns the place of the parameters.
func (m *model) stack(body image.Rectangle) (parameters image.Rectangle) {
	rows := []layout.Row{
		{Box: &m.mapBox, Least: 6, Wanted: body.Dx() / 3, Rank: 1, Grows: true},
		{Box: &m.table, Least: 7, Wanted: max(body.Dy()/3, 14)},
		{Box: &m.story, Least: storyHeight(body.Dx()), Rank: 2},
	}
	if body.Dy() >= 36 { // Below that, the parameters would leave too little of the map.
		rows = append(rows, m.Sliders.Row(&parameters, body.Size(), 3))
	}
	layout.Stack(body, rows...)
	return parameters
}

// spread puts the map beside the table and the story, and returns the place of the parameters.
func (m *model) spread(body image.Rectangle) (parameters image.Rectangle) {
	w, h := body.Dx(), body.Dy()
	tableWidth := min(max(w*11/20, 50), 74, w-20)
	left, right := cells.CutRight(body, tableWidth)
	storyRows := 0
	if h >= 30 {
		storyRows = storyHeight(tableWidth) + 3
	} else if h >= 18 {
		storyRows = storyHeight(tableWidth)
	}
	if h >= 38 {
		right, parameters = cells.CutBottom(right, min(m.Sliders.Height(right.Size()), h-28))
	} else if h >= 20 && left.Dx() >= 28 {
		left, parameters = cells.CutBottom(left, m.Sliders.Height(left.Size()))
	}
	m.mapBox = left
	m.table, m.story = cells.CutBottom(right, storyRows)
	return parameters
}
