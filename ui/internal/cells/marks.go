package cells

import (
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Mark is a vertical line with a label, or without a label just a notch at the top.
type Mark struct {
	X     float64
	Label string
	Minor bool // Whether its label is left out unless it hides nothing.
	Ink   ink.Ink
}

func (c Chart) drawMarks(area Grid) {
	for _, m := range c.Marks {
		area.Put(c.columnOf(m.X, area.W), 0, '▾', ink.Style{Ink: m.Ink})
	}
	for _, m := range c.labelled() {
		for y := 1; y < area.H; y++ {
			area.Put(c.columnOf(m.X, area.W), y, '┊', ink.Style{Ink: m.Ink})
		}
	}
}

// labelled returns the latest few marks that have labels, with the minor ones first.
func (c Chart) labelled() []Mark {
	var minor, major []Mark
	for _, m := range c.Marks {
		if m.Label != "" && m.Minor {
			minor = append(minor[:0], m)
		} else if m.Label != "" {
			major = append(major, m)
		}
	}
	return append(minor, major[max(len(major)-8, 0):]...)
}

// labelMarks labels the marks, the most important first, each on the row where it hides least.
func (c Chart) labelMarks(area Grid) {
	used, marks := NewGrid(area.W, area.H, area.ASCII), c.labelled()
	for i, m := range slices.Backward(marks) {
		label, x := m.Ink.In(m.Label), c.columnOf(m.X, area.W)
		width := area.Width(label)
		bestX, bestY, least := -1, 0, 1
		if i == len(marks)-1 && !m.Minor {
			least = width + 1
		}
		for y := range area.H {
			for _, start := range []int{x + 1, x - width} {
				if hidden := area.drawnIn(start, y, width); start >= 0 && start+width <= area.W &&
					hidden < least && used.drawnIn(start-1, y, width+2) == 0 {
					bestX, bestY, least = start, y, hidden
				}
			}
		}
		if bestX >= 0 {
			area.Text(bestX, bestY, label)
			used.Text(bestX, bestY, label)
		}
	}
}

func (g Grid) drawnIn(x, y, width int) (count int) {
	for i := range width {
		if _, drawn := g.InkAt(x+i, y); drawn {
			count++
		}
	}
	return count
}
