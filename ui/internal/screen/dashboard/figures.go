package dashboard

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// The rows that the large numbers take one above the other: at their least size, and at twice that.
const (
	smallFiguresHeight = 12
	largeFiguresHeight = 16
)

// figuresHeight returns the rows that the large numbers take, one above the other, in a column of some width.
func figuresHeight(width int) int {
	if width >= 40 {
		return largeFiguresHeight
	}
	return smallFiguresHeight
}

// figuresHeightAcross returns the rows that the large numbers take side by side, across some width.
func figuresHeightAcross(width int) int {
	if width >= 76 {
		return 7
	}
	return 5
}

// drawFigures writes the best length and the iteration large enough for the back of a room, over the main parameters.
func (m *model) drawFigures(g cells.Grid) {
	g = g.Part(cells.Box(1, 0, g.W-1, g.H))
	numbers, parameters := cells.CutBottom(cells.Box(0, 0, g.W, g.H), 2)
	best, iteration := cells.CutBottom(numbers, numbers.Dy()/2)
	if g.H < smallFiguresHeight {
		numbers, parameters = cells.CutBottom(cells.Box(0, 0, g.W, g.H), 1)
		best, iteration = cells.CutRight(numbers, g.W*2/5)
	}
	s := m.Runs.Chosen().Snapshot
	length := "–"
	unit := strings.Replace(job.Unit(s.Instance), " ", ", ", 1)
	title := []ink.Span{ink.Plain.In("Best" + unit).Bold()}
	if s.Tour != nil {
		length = format.Digits(s.Best, 5)
	}
	if gap, known := s.Instance.Gap(s.Best); known && s.Tour != nil {
		title = append(title, ink.OfGap(gap).In("  "+format.Gap(gap)).Bold())
	}
	drawFigure(g.Part(best), length, ink.Best, title...)
	drawFigure(g.Part(iteration), strconv.Itoa(s.Iteration), ink.Plain, ink.Plain.In("Iteration").Bold())
	m.drawMainParameters(g.Part(parameters))
}

func drawFigure(g cells.Grid, number string, colour ink.Ink, title ...ink.Span) {
	g.Text(0, 0, title...)
	g.Part(cells.Box(0, 1, g.W, g.H-1)).Large(number, colour)
}

func (m *model) drawMainParameters(g cells.Grid) {
	x, y := 0, 0
	for _, setting := range m.Runs.Settings() {
		symbol := m.Display.Notation.Symbol(setting.Parameter)
		if !slices.Contains([]string{"q0", "ρ", "α", "β"}, symbol) {
			continue
		}
		item := []ink.Span{ink.Accent.In(symbol + " ").Bold(), ink.Plain.In(setting.Format(setting.Value)).Bold()}
		if x+g.Width(item...) > g.W {
			x, y = 0, y+1
		}
		x = g.Text(x, y, item...) + 2
	}
}
