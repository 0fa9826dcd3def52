package cells

import (
	"github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/canvas/graph"
	"github.com/NimbleMarkets/ntcharts/linechart"
	"github.com/NimbleMarkets/ntcharts/linechart/streamlinechart"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// rowsForBoxLines is the least height of a chart on which one value to a row shows enough.
const rowsForBoxLines = 12

// usesBoxLines reports whether a chart's main curve is better drawn in box-drawing lines. They have no gaps, as
// braille has, and every terminal draws them. But they cannot share a cell, so they suit only a chart with one.
func (p *painter) usesBoxLines(marks []picture.Mark) bool {
	solid := 0
	for _, mark := range marks {
		if lines, is := mark.(picture.Lines); is && lines.Solid {
			solid += len(lines.Paths)
		}
	}
	return p.onChart && p.Characters == display.Quadrants && p.H >= rowsForBoxLines && solid == 1
}

// boxLine draws a curve with ntcharts' streaming line chart, which takes a value for each column.
func (p *painter) boxLine(l picture.Lines) {
	var rows []int // In which the curve leaves each column.
	first := 0
	p.segments(l.Paths, 1, 1, func(a, b canvas.Point) {
		if rows == nil {
			first = a.X
			rows = []int{a.Y}
		}
		for _, at := range graph.GetLinePoints(a, b) {
			for len(rows) <= at.X-first {
				rows = append(rows, at.Y)
			}
		}
		rows[len(rows)-1] = b.Y
	})
	if rows == nil {
		return
	}
	// One column more, on the left, is the chart's place for an axis.
	frame := linechart.New(len(rows)+1, p.H, 0, 1, 0, float64(p.H-1), linechart.WithXYSteps(0, 0))
	chart := streamlinechart.New(len(rows)+1, p.H, streamlinechart.WithLineChart(&frame))
	chart.Push(float64(p.H - 1 - p.to.Cell(l.Paths[0][0]).Y))
	for _, row := range rows {
		chart.Push(float64(p.H - 1 - row))
	}
	chart.Draw()
	p.Part(Box(first, 0, len(rows), p.H)).copyCanvasFrom(&chart.Canvas, 1, func(int) ink.Ink { return l.Ink })
}

// isUpright reports whether some lines are one straight line up a chart, as marks an event.
func isUpright(l picture.Lines) bool {
	path := l.Paths[0]
	return !l.Solid && len(l.Paths) == 1 && len(path) == 2 && path[0].X == path[1].X && path[0].Y != path[1].Y
}

func (p *painter) upright(l picture.Lines) {
	p.segments(l.Paths, 1, 1, func(a, b canvas.Point) {
		char := '│'
		if l.Dashed {
			char = '┊'
		} else if a.Y == b.Y {
			char = '╵'
		}
		for y := min(a.Y, b.Y); y <= max(a.Y, b.Y); y++ {
			p.Put(a.X, y, char, styleOf(l.Pen))
			p.strokes[y*p.W+a.X] = stroke{}
		}
	})
}
