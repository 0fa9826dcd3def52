package study

import (
	"maps"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/report"
)

func number(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }

// csv writes the lines that each row gives, between columns that say which row it is and the parameters that were set.
// Any more columns come last, where they move none that a script may count on.
func (r Report) csv(headings []string, lines func(Row) [][]string, more ...column) []byte {
	set := map[string]string{}
	for _, row := range r.Rows {
		maps.Copy(set, row.Parameters)
	}
	names := slices.Sorted(maps.Keys(set))
	records := [][]string{slices.Concat([]string{"instance", "cities", "label", "algorithm"}, headings, names)}
	for _, c := range more {
		records[0] = append(records[0], c.heading)
	}
	for _, row := range r.Rows {
		for _, line := range lines(row) {
			record := append([]string{report.Text(row.Instance), strconv.Itoa(row.Cities), report.Text(row.Label), report.Text(row.Algorithm)}, line...)
			for _, name := range names {
				record = append(record, report.Text(row.Parameters[name]))
			}
			for _, c := range more {
				record = append(record, c.text(row))
			}
			records = append(records, record)
		}
	}
	return report.CSV(records)
}

// SummaryCSV returns a line for each cell.
func (r Report) SummaryCSV() []byte {
	headings := []string{"trials", "best", "mean", "sd", "gap_percent", "tours_to_best", "seconds", "p_value", "p_adjusted"}
	return r.csv(headings, func(row Row) [][]string {
		return [][]string{{
			strconv.Itoa(len(row.Runs)), number(row.Best), number(row.Mean), optional(row.SD, number), optional(row.GapPercent, number),
			number(row.ToursToBest), number(row.Seconds),
			optional(row.Versus, func(c Comparison) string { return number(c.P) }),
			optional(row.Versus, func(c Comparison) string { return number(c.Adjusted) }),
		}}
	}, verdictFields...)
}

var verdictFields = []column{
	{"tours_built", func(row Row) string { return number(row.ToursBuilt) }},
	{"reached_target", func(row Row) string { return optional(row.Reached, strconv.Itoa) }},
	{"tested", versus(func(c Comparison) string { return c.Tested })},
	{"difference", versus(func(c Comparison) string { return number(c.Difference) })},
	{"interval_low", intervalEnd(0)},
	{"interval_high", intervalEnd(1)},
	{"ahead", versus(func(c Comparison) string { return strconv.Itoa(c.Ahead) })},
	{"p_paired", versus(func(c Comparison) string { return number(c.Paired) })},
	{"verdict", versus(func(c Comparison) string { return string(c.Verdict) })},
	{"trials_needed", versus(func(c Comparison) string { return optional(c.Needed, strconv.Itoa) })},
}

func intervalEnd(end int) func(Row) string {
	return versus(func(c Comparison) string {
		return optional(c.Interval, func(ends [2]float64) string { return number(ends[end]) })
	})
}

// TrialsCSV returns a line for each trial.
func (r Report) TrialsCSV() []byte {
	return r.csv([]string{"seed", "length", "iterations", "tours_built", "tours_to_best", "seconds", "stopped_by"}, func(row Row) (lines [][]string) {
		for _, run := range row.Runs {
			lines = append(lines, []string{
				strconv.FormatUint(run.Seed, 10), number(run.Length), strconv.Itoa(run.Iterations),
				strconv.FormatInt(run.ToursBuilt, 10), strconv.FormatInt(run.ToursToBest, 10), number(run.Seconds), report.Text(run.StoppedBy),
			})
		}
		return lines
	})
}
