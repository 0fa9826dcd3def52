package screen

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// Brand is the start of every header.
var Brand = cells.Ranked(7, ink.Best.In(" antscope").Bold())

// DrawHeader draws what is on show at the left, and its state at the right. With two rows, each has its own.
func DrawHeader(g cells.Grid, what, state []cells.Piece) {
	if g.H < 2 {
		g.Line(what, state)
		return
	}
	g.Part(cells.Box(0, 0, g.W-1, 1)).Line(what, nil)
	g.Part(cells.Box(0, 1, g.W, 1)).Line(nil, state)
}

// RunHeader draws the header of the chosen run, with a status.
func (e *Env) RunHeader(g cells.Grid, status ink.Span) {
	s := e.Runs.Chosen().Snapshot
	in := s.Instance
	left := []cells.Piece{
		Brand,
		cells.Ranked(3, ink.Plain.In(" "+ansi.Truncate(in.Name(), 24, "…")).Bold()),
		cells.Ranked(10, ink.Dim.In(" · "+format.Count(in.Len(), "city", "cities"))),
		cells.Ranked(4, ink.Dim.In(" · "), ink.Plain.In(s.Algorithm.Name)),
		cells.Ranked(9, ink.Dim.In(", "+s.Algorithm.Title)),
		cells.Ranked(6, ink.Dim.In(job.SeedOf(s, " · "))),
	}
	best := "–"
	if s.Tour != nil {
		best = format.Digits(s.Best, 6)
	}
	iteration := []ink.Span{ink.Dim.In("iteration "), ink.Plain.In(fmt.Sprint(s.Iteration))}
	length := []ink.Span{ink.Dim.In("best "), ink.Best.In(best).Bold()}
	space := []ink.Span{ink.Plain.In(" ")}
	counts := slices.Concat(iteration, space, space, length)
	right := []cells.Piece{cells.Ranked(1, ink.Plain.In(" "), status, ink.Plain.In("  ")), cells.Ranked(0, counts...)}
	right = append(right, cells.Ranked(5, ink.Dim.In(job.Unit(in))))
	if gap, known := in.Gap(s.Best); known && s.Tour != nil {
		right = append(right, cells.Ranked(2, ink.OfGap(gap).In(" "+format.Gap(gap))))
	}
	if s.Tour != nil {
		right = append(right, cells.Ranked(8, ink.Dim.In(fmt.Sprint("  improved at ", s.ImprovedAt))))
	}
	right = append(right, cells.Ranked(1, ink.Plain.In(" ")))
	if g.Width(counts...) > g.W { // The end will be cut off, so the length comes first.
		right = []cells.Piece{cells.Ranked(0, slices.Concat(length, space, iteration)...)}
	}
	DrawHeader(g, left, right)
}

// Status says whether the simulation is going, and how fast.
func (e *Env) Status() ink.Span {
	p := e.Simulation()
	_, ofRuns := p.(*live.Runs)
	switch {
	case ofRuns && e.Runs.Chosen().Failure != nil:
		return ink.Error.In("■ failed").Bold()
	case ofRuns && p.Paused() && e.Runs.Stopped():
		return ink.Accent.In("■ stopped").Bold()
	case ofRuns && e.Runs.Rushing():
		return ink.NATS.In("▶ skipping ahead")
	case p.Paused():
		return ink.Accent.In("‖ paused").Bold()
	case ofRuns && e.Runs.Chosen().Snapshot.Iteration == 0:
		return ink.Accent.In(e.Runs.Chosen().DescribeSetUp())
	}
	return ink.NATS.In("▶ " + p.Speed(e.Runs.Pace()))
}

// PauseHint returns the hint for the space bar.
func (e *Env) PauseHint(rank int) keymap.Hint {
	if e.Simulation().Paused() {
		return keymap.Hinted("space", "resume", rank)
	}
	return keymap.Hinted("space", "pause", rank)
}

// ClockHints returns the hints for pausing, a step and the speed. While paused, a step matters more than speed.
func (e *Env) ClockHints() []keymap.Hint {
	step := 7
	speed := 2
	if e.Simulation().Paused() {
		step, speed = speed, step
	}
	return []keymap.Hint{e.PauseHint(1), keymap.Hinted(".", "step", step), keymap.Hinted("+ -", "speed", speed)}
}
