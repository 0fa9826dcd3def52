package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/report"
)

// Text returns the landscape as a table for a pipe, and the flags of its best point.
func (l SweepResult) Text() string {
	if l.Best < 0 {
		return ""
	}
	title := l.Title()
	if l.Y.Name != "" {
		title += ", with " + l.X.Name + " across"
	}
	parts := []string{
		format.Printable(title),
		report.Columns(l.rows()),
		report.Wrap(strings.Join(l.notes(), " ")),
		format.Printable(l.Points[l.Best].Flags()),
	}
	return strings.Join(parts, "\n") + "\n"
}

// rows lays two parameters out as the heat map does, and one as a list.
func (l SweepResult) rows() [][]string {
	cell := func(point int) string { return l.Format(l.Points[point]) + cmp.Or(l.sign(point), " ") }
	if l.Y.Name == "" {
		rows := [][]string{{l.X.Name, l.Measure + " "}}
		for x, value := range l.X.Values {
			rows = append(rows, []string{value, cell(x)})
		}
		return rows
	}
	rows := [][]string{{l.Y.Name}}
	for _, value := range l.X.Values {
		rows[0] = append(rows[0], value+" ")
	}
	for y, value := range slices.Backward(l.Y.Values) {
		row := []string{value}
		for x := range l.X.Values {
			row = append(row, cell(l.At(x, y)))
		}
		rows = append(rows, row)
	}
	return rows
}

func (l SweepResult) notes() []string {
	notes := []string{"* has the least mean, which luck flatters."}
	counts := l.trialCounts()
	if slices.Min(counts) < l.Enough {
		notes = append(notes, fmt.Sprintf("The trials are too few to tell so many settings apart: that takes at least %d of each.", l.Enough))
	} else {
		contenders := format.Count(l.Contenders(), "setting", "settings")
		notes = append(notes, fmt.Sprintf("= marks the %s that cannot be told from it in %s.", contenders, trialsEach(counts)))
	}
	if l.hasMisses() {
		notes = append(notes, "> means that some trials missed the target, and – that all did.")
	}
	if l.allMissed() {
		notes = append(notes, unreached(l.Instance))
	}
	if l.Warning != "" {
		notes = append(notes, "Warning: "+l.Warning)
	}
	return notes
}
