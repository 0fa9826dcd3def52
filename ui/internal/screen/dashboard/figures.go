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

// figuresHeight returns the rows that the large numbers take in a column of some width.
func figuresHeight(width int) int {
	if width >= 50 {
		return 16
	}
	return 12
}

// drawFigures writes the best length and the iteration large enough for the back of a room, over the main parameters.
func (m *model) drawFigures(g cells.Grid) {
	s := m.Runs.Chosen().Snapshot
	best := "–"
	if s.Tour != nil {
		best = format.Digits(s.Best, 5)
	}
	g = g.Part(cells.Box(1, 0, g.W-1, g.H))
	rows := (g.H - 4) / 2
	x := g.Text(0, 0, ink.Plain.In("Best"+strings.Replace(job.Unit(s.Instance), " ", ", ", 1)).Bold())
	if gap, known := s.Instance.Gap(s.Best); known && s.Tour != nil {
		g.Text(x+2, 0, ink.Optimal.In(format.Gap(gap)).Bold())
	}
	g.Part(cells.Box(0, 1, g.W, rows)).Large(best, ink.Best)
	g.Text(0, rows+1, ink.Plain.In("Iteration").Bold())
	g.Part(cells.Box(0, rows+2, g.W, rows)).Large(strconv.Itoa(s.Iteration), ink.Plain)
	x, y := 0, 2*rows+2
	for _, setting := range m.Runs.Settings() {
		symbol := m.Display.Notation.Symbol(setting.Parameter)
		item := []ink.Span{ink.Accent.In(symbol + " ").Bold(), ink.Plain.In(setting.Format(setting.Value)).Bold()}
		if !slices.Contains([]string{"q0", "ρ", "α", "β"}, symbol) {
			continue
		} else if x+g.Width(item...) > g.W {
			x, y = 0, y+1
		}
		x = g.Text(x, y, item...) + 2
	}
}
