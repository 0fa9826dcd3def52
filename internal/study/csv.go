package study

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
)

// number writes a field that is empty unless the number is finite.
func number(v float64) string {
	if !stats.Finite(v) {
		return ""
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

func seedText(seed uint64) string { return strconv.FormatUint(seed, 10) }

// A field is one column of a CSV file.
type field struct{ heading, text string }

// A csvLine has a column for each parameter that was set, between its first fields and its last.
// New fields go last, where they move none that a script may count on.
type csvLine struct {
	row         Row
	first, last []field
}

func (r Report) csv(lines []csvLine) []byte {
	set := map[string]string{}
	for _, row := range r.Rows {
		maps.Copy(set, row.Parameters)
	}
	names := slices.Sorted(maps.Keys(set))
	var records [][]string
	for i, line := range lines {
		fields := []field{
			{"instance", report.Text(line.row.Instance)},
			{"cities", strconv.Itoa(line.row.Cities)},
			{"label", report.Text(line.row.Label)},
			{"algorithm", report.Text(line.row.Algorithm)},
		}
		fields = append(fields, line.first...)
		for _, name := range names {
			fields = append(fields, field{name, report.Text(line.row.Parameters[name])})
		}
		fields = append(fields, line.last...)
		if i == 0 {
			records = append(records, mapped(fields, func(f field) string { return f.heading }))
		}
		records = append(records, mapped(fields, func(f field) string { return f.text }))
	}
	return report.CSV(records)
}

// summaryCSV returns a line for each case.
func (r Report) summaryCSV() []byte {
	return r.csv(mapped(r.Rows, func(row Row) csvLine {
		line := csvLine{row: row}
		line.first = []field{
			{"trials", strconv.Itoa(len(row.Runs))},
			{"best", number(row.Best)},
			{"mean", number(row.Mean)},
			{"sd", optional(row.SD, number)},
			{"gap_percent", optional(row.GapPercent, number)},
			{"tours_to_best", number(row.ToursToBest)},
			{"seconds", number(row.Seconds)},
			{"p_value", optional(row.Versus, func(c Comparison) string { return number(c.P) })},
			{"p_adjusted", optional(row.Versus, func(c Comparison) string { return number(c.Adjusted) })},
		}
		line.last = slices.Concat(
			[]field{{"tours_built", number(row.ToursBuilt)}, {"reached_target", optional(row.Reached, strconv.Itoa)}},
			comparisonFields("", row.Versus),
			[]field{{"failed_trials", strconv.Itoa(row.Failed)}, {"best_seed", optional(row.BestSeed, seedText)}},
		)
		if r.Baseline != "" {
			line.last = append(line.last, comparisonFields("baseline_", row.VersusBaseline)...)
		}
		return line
	}))
}

// comparisonFields returns empty fields for a comparison that is nil.
func comparisonFields(prefix string, comparison *Comparison) []field {
	c := *cmp.Or(comparison, &Comparison{})
	fields := []field{
		{"tested", string(c.Tested)},
		{"difference", number(c.Difference)},
		{"interval_low", optional(c.Interval, func(ends [2]float64) string { return number(ends[0]) })},
		{"interval_high", optional(c.Interval, func(ends [2]float64) string { return number(ends[1]) })},
		{"ahead", strconv.Itoa(c.Ahead)},
		{"p_paired", number(c.Paired)},
		{"verdict", string(c.Verdict)},
		{"trials_needed", optional(c.Needed, strconv.Itoa)},
	}
	for i := range fields {
		fields[i].heading = prefix + fields[i].heading
		if comparison == nil {
			fields[i].text = ""
		}
	}
	return fields
}

// trialsCSV returns a line for each trial.
func (r Report) trialsCSV() []byte {
	var lines []csvLine
	for _, row := range r.Rows {
		for _, run := range row.Runs {
			line := csvLine{row: row}
			line.first = []field{
				{"seed", seedText(run.Seed)},
				{"length", optional(run.Length, number)},
				{"iterations", strconv.Itoa(run.Iterations)},
				{"tours_built", strconv.FormatInt(run.ToursBuilt, 10)},
				{"tours_to_best", strconv.FormatInt(run.ToursToBest, 10)},
				{"seconds", number(run.Seconds)},
				{"stopped_by", report.Text(string(run.StoppedBy))},
			}
			line.last = []field{{"gap_percent", optional(run.GapPercent, number)}, {"failure", report.Text(run.Failure)}}
			lines = append(lines, line)
		}
	}
	return r.csv(lines)
}
