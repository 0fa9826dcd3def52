package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/report"
)

// Text returns the result as a table for a pipe, and the flags of its best point.
func (r SweepResult) Text() string {
	if r.Best < 0 {
		return ""
	}
	title := r.Title()
	if r.Y.Name != "" {
		title += ", with " + r.X.Name + " across"
	}
	parts := []string{
		format.Printable(title),
		report.Columns(r.rows()),
		report.Wrap(strings.Join(r.notes(), " ")),
		format.Printable(r.Points[r.Best].Flags()),
	}
	return strings.Join(parts, "\n") + "\n"
}

// rows lays two parameters out as the heat map does, and one as a list.
func (r SweepResult) rows() [][]string {
	cell := func(point int) string { return r.Format(r.Points[point]) + cmp.Or(r.sign(point), " ") }
	if r.Y.Name == "" {
		rows := [][]string{{r.X.Name, string(r.Measure) + " "}}
		for x, value := range r.X.Values {
			rows = append(rows, []string{value, cell(x)})
		}
		return rows
	}
	rows := [][]string{{r.Y.Name}}
	for _, value := range r.X.Values {
		rows[0] = append(rows[0], value+" ")
	}
	for y, value := range slices.Backward(r.Y.Values) {
		row := []string{value}
		for x := range r.X.Values {
			row = append(row, cell(r.At(x, y)))
		}
		rows = append(rows, row)
	}
	return rows
}

func (r SweepResult) notes() []string {
	notes := []string{"* ranks first, which it owes in part to luck."}
	counts := r.trialCounts()
	if slices.Min(counts) < r.Enough {
		notes = append(notes, fmt.Sprintf(
			"The trials are too few to tell so many settings apart: that takes at least %d of each.", r.Enough))
	} else {
		contenders := format.Count(r.Contenders(), "setting", "settings")
		notes = append(notes, fmt.Sprintf("= marks the %s that cannot be told from it in %s.",
			contenders, trialsEach(counts)))
	}
	if r.hasCensored() {
		notes = append(notes, censoredNote(r.Measure))
	}
	if r.allMissed() {
		notes = append(notes, unreached(r.Instance))
	}
	if r.Warning != "" {
		notes = append(notes, "Warning: "+r.Warning)
	}
	return notes
}
