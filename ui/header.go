package ui

import (
	"fmt"
	"math"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/plot"
)

// A piece is part of a line that may be left out. Where a line is too long, pieces of the highest rank go first.
type piece struct {
	rank  int
	spans []plot.Span
}

func ranked(rank int, spans ...plot.Span) piece { return piece{rank, spans} }

// fit drops pieces from some lines until together they are no wider than the grid.
func fit(g plot.Grid, lines ...[]piece) [][]plot.Span {
	for limit := 12; ; limit-- {
		kept, width := make([][]plot.Span, len(lines)), 0
		for i, line := range lines {
			for _, p := range line {
				if p.rank <= limit {
					kept[i] = append(kept[i], p.spans...)
				}
			}
			width += g.Width(kept[i]...)
		}
		if width <= g.W || limit == 0 {
			return kept
		}
	}
}

func (m *model) drawHeader(g plot.Grid) {
	s, in := m.session.snapshot, m.session.Instance
	left := []piece{
		ranked(7, inkBest.In(" antscope").Bold()),
		ranked(3, inkText.In(" "+ansi.Truncate(in.Name(), 24, "…")).Bold()),
		ranked(10, inkDim.In(" · "+format.Count(in.Len(), "city", "cities"))),
		ranked(4, inkDim.In(" · "), inkText.In(s.Algorithm.Name)),
		ranked(9, inkDim.In(", "+s.Algorithm.Title)),
		ranked(6, inkDim.In(fmt.Sprint(" · seed ", s.Seed))),
	}
	best := "–"
	if s.Iteration > 0 {
		best = format.Digits(s.Best, 6)
	}
	right := []piece{
		ranked(1, inkText.In("  "), m.status(), inkText.In("  ")),
		ranked(0, inkDim.In("iteration "), inkText.In(fmt.Sprint(s.Iteration))),
		ranked(0, inkDim.In("  best "), inkBest.In(best).Bold()),
	}
	right = append(right, ranked(5, inkDim.In(job.Unit(in))))
	if gap, known := in.Gap(s.Best); known && s.Iteration > 0 {
		right = append(right, ranked(2, inkOptimal.In(" "+format.Gap(gap))))
	}
	right = append(right, ranked(8, inkDim.In(fmt.Sprint("  improved at ", s.ImprovedAt))), ranked(1, inkText.In(" ")))
	lines := fit(g, left, right)
	if g.Width(lines[1]...) > g.W {
		lines[1] = []plot.Span{inkDim.In("best "), inkBest.In(best).Bold(), inkDim.In(fmt.Sprint(" iteration ", s.Iteration))}
	}
	g.Text(0, 0, lines[0]...)
	g.Text(max(g.W-g.Width(lines[1]...), 0), 0, lines[1]...)
}

func (m *model) status() plot.Span {
	switch s := m.session; {
	case s.paused && s.snapshot.StoppedBy != "":
		return inkAccent.In("■ stopped").Bold()
	case s.paused:
		return inkAccent.In("‖ paused").Bold()
	case s.snapshot.Iteration == 0:
		return inkAccent.In("setting up")
	}
	return inkNATS.In("▶ " + describePace(m.display.Pace))
}

func describePace(perSecond float64) string {
	if math.IsInf(perSecond, 1) {
		return "full speed"
	}
	return format.Digits(perSecond, 4) + " it/s"
}

func (m *model) hints() []hint {
	if m.dialog != nil {
		return m.dialog.hints()
	}
	hints := slices.Concat(dashboardHints, lastHints)
	if p := m.panel(m.enlarged); p != nil {
		hints = slices.Concat(enlargedHints, p.hints, lastHints)
	}
	for i, h := range hints {
		if h.keys == "space" && m.session.paused {
			hints[i].meaning = "resume"
		} else if m.session.paused && (h.keys == "." || h.keys == "+ -") { // While paused, a step matters more than speed.
			hints[i].rank = 1 + 4*one(h.keys != ".")
		}
	}
	return hints
}

func drawHints(g plot.Grid, hints []hint) {
	var line []piece
	for _, h := range hints {
		line = append(line, ranked(h.rank, inkText.In(" "+h.keys).Bold(), inkDim.In(" "+h.meaning+" ")))
	}
	g.Text(0, 0, fit(g, line)[0]...)
}
