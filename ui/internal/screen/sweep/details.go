package sweep

import (
	"fmt"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// oneLineDetails is the width from which a point's verdict fits on the line that has its values.
const oneLineDetails = 76

// detailsHeight returns the rows that the details take in some width, with their frame.
func detailsHeight(width int) int {
	if width < oneLineDetails {
		return 8
	}
	return 5
}

// drawDetails sets the chosen point and the run's beside the best.
func (m *model) drawDetails(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	l := m.result
	frame.Caption(cells.Title("Against the best"), picture.Captions{})
	if l.Best < 0 {
		return
	}
	nearest, exact := m.nearestToRun()
	points := []int{m.chosen, l.Best, nearest}
	names := []ink.Span{ink.Plain.In("▸ chosen"), ink.Optimal.In("* best"), ink.Best.In("● the run")}
	if !exact {
		names[2].Text = "● nearest"
	}
	const valuesAt = 12
	width := 0
	for _, point := range points {
		width = max(width, g.Width(ink.Plain.In(m.describe(point))))
	}
	y := 0
	for i, point := range points {
		colour := names[i].Style.Ink
		mean := l.Format(l.Points[point])
		if l.Measure.IsPercent() && l.Points[point].Trials > 0 {
			mean += "%"
		}
		g.Text(1, y, names[i])
		g.Text(valuesAt, y, colour.In(m.describe(point)))
		x := g.Text(valuesAt+width, y, colour.In(fmt.Sprintf(" %7s", mean)).Bold()) + 2
		if frame.W < oneLineDetails {
			x, y = 3, y+1
		}
		g.Text(x, y, m.verdict(point))
		y++
	}
}

func (m *model) verdict(point int) ink.Span {
	l := m.result
	against := l.Points[point].Against
	ahead := fmt.Sprintf("ahead in %d of %d", against.Ahead, against.Seeds)
	switch {
	case against.Seeds < l.Enough:
		return ink.Dim.In(format.Count(against.Seeds, "trial", "trials") + ": too few to tell")
	case point == l.Best && l.Contenders() == 0:
		return ink.Dim.In("clearly ahead of all the others")
	case point == l.Best:
		return ink.Dim.In(format.Count(l.Contenders(), "other", "others") + " may be as good")
	case l.Contends(point):
		return ink.Plain.In("may be as good: " + ahead)
	}
	return ink.Accent.In("worse: " + ahead)
}
