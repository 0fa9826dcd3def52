package ui

import (
	"fmt"
	"math"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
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

// A headed mode may have its own header. If it returns nil, the run's is drawn.
type headed interface {
	header(m *model) (left, right []piece)
}

var brand = ranked(7, inkBest.In(" antscope").Bold())

func (m *model) drawHeader(g plot.Grid) {
	if own, ok := m.mode.(headed); ok {
		if left, right := own.header(m); left != nil {
			drawEnds(g, left, right)
			return
		}
	}
	s, in := m.session.snapshot, m.session.instance
	left := []piece{
		brand,
		ranked(3, inkText.In(" "+ansi.Truncate(in.Name(), 24, "…")).Bold()),
		ranked(10, inkDim.In(" · "+format.Count(in.Len(), "city", "cities"))),
		ranked(4, inkDim.In(" · "), inkText.In(s.Algorithm.Name)),
		ranked(9, inkDim.In(", "+s.Algorithm.Title)),
		ranked(6, inkDim.In(fmt.Sprint(" · seed ", s.Seed))),
	}
	best := "–"
	if s.Tour != nil {
		best = format.Digits(s.Best, 6)
	}
	right := []piece{
		ranked(1, inkText.In("  "), m.status(), inkText.In("  ")),
		ranked(0, inkDim.In("iteration "), inkText.In(fmt.Sprint(s.Iteration))),
		ranked(0, inkDim.In("  best "), inkBest.In(best).Bold()),
	}
	right = append(right, ranked(5, inkDim.In(job.Unit(in))))
	if gap, known := in.Gap(s.Best); known && s.Tour != nil {
		right = append(right, ranked(2, inkOptimal.In(" "+format.Gap(gap))))
	}
	if s.Tour != nil {
		right = append(right, ranked(8, inkDim.In(fmt.Sprint("  improved at ", s.ImprovedAt))))
	}
	right = append(right, ranked(1, inkText.In(" ")))
	if g.Width(fit(g, right)[0]...) > g.W {
		right = []piece{ranked(0, inkDim.In("best "), inkBest.In(best).Bold(), inkDim.In(fmt.Sprint(" iteration ", s.Iteration)))}
	}
	drawEnds(g, left, right)
}

func drawEnds(g plot.Grid, left, right []piece) {
	lines := fit(g, left, right)
	g.Text(0, 0, lines[0]...)
	g.Text(max(g.W-g.Width(lines[1]...), 0), 0, lines[1]...)
}

func (m *model) status() plot.Span {
	_, onStage := m.player().(*stage)
	e, explaining := m.mode.(*explainer)
	switch {
	case explaining && e.playing:
		return inkNATS.In("▶ 1 move/s")
	case onStage && m.stage.paused && m.stage.stopped():
		return inkAccent.In("■ stopped").Bold()
	case m.player().isPaused():
		return inkAccent.In("‖ paused").Bold()
	case onStage && m.session.snapshot.Iteration == 0:
		return inkAccent.In(m.session.describeSetUp())
	}
	return inkNATS.In("▶ " + m.describePace())
}

func (m *model) describePace() string {
	if math.IsInf(m.display.Pace, 1) {
		return "full speed"
	}
	if _, ok := m.mode.(*bridgeView); ok {
		return format.Digits(m.display.Pace*ticksPerIteration, 4) + " ticks/s"
	}
	return format.Digits(m.display.Pace, 4) + " it/s"
}

func (m *model) hints() []hint {
	if m.dialog != nil {
		return m.dialog.hints()
	}
	hints := m.mode.hints(m)
	if m.lesson != nil && m.enlarged == 0 {
		hints = m.lesson.hints()
	}
	for i, h := range hints {
		if h.meaning == "pause" && m.player().isPaused() {
			hints[i].meaning = "resume"
		} else if m.player().isPaused() && (h.meaning == "step" || h.meaning == "speed") { // While paused, a step matters more than speed.
			hints[i].rank = 2 + 5*one(h.meaning != "step")
		}
	}
	return append(hints, hint{"?", "help", 0}, hint{"q", "quit", 0})
}

func drawHints(g plot.Grid, hints []hint) {
	var line []piece
	for i, h := range hints {
		line = append(line, ranked(h.rank, inkText.In(" "+h.keys).Bold(), inkDim.In(" "+h.meaning+" "[:one(i < len(hints)-1)])))
	}
	g.Text(0, 0, fit(g, line)[0]...)
}
