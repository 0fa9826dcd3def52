package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
)

// A column is one figure of a table. Where it is empty in every row, it is left out.
type column struct {
	heading string
	text    func(Row) string
}

func (r Report) columns() []column {
	ours := func(text func(Row) string) func(Row) string {
		return func(row Row) string {
			if row.Runs == nil {
				return ""
			}
			return text(row)
		}
	}
	paper := func(figure func(*Published) float64) func(Row) string {
		return func(row Row) string {
			if row.Published == nil || figure(row.Published) == 0 {
				return ""
			}
			return format.Digits(figure(row.Published), 7)
		}
	}
	columns := []column{
		{"", func(row Row) string { return row.Label }},
		{"best", ours(func(row Row) string { return format.Digits(row.Best, 5) })},
		{"paper", paper(func(p *Published) float64 { return p.Best })},
		{"mean", ours(func(row Row) string { return format.Digits(row.Mean, 5) })},
		{"paper", paper(func(p *Published) float64 { return p.Mean })},
		{"sd", func(row Row) string { return optional(row.SD, func(v float64) string { return format.Digits(v, 2) }) }},
		{"paper", paper(func(p *Published) float64 { return p.SD })},
		{"gap", func(row Row) string {
			return optional(row.GapPercent, func(v float64) string { return fmt.Sprintf("%.2f%%", v) })
		}},
		{"to best", ours(func(row Row) string { return fmt.Sprintf("%.0f", row.ToursToBest) })},
		{"paper", paper(func(p *Published) float64 { return p.Tours })},
		{"seconds", ours(func(row Row) string { return format.Digits(row.Seconds, 2) })},
		{"paper", paper(func(p *Published) float64 { return p.Seconds })},
	}
	if r.Warnings != nil || r.Tested == byEffort {
		columns = append(columns, column{"tours", ours(func(row Row) string { return fmt.Sprintf("%.0f", row.ToursBuilt) })})
	}
	columns = append(columns, column{"reached", func(row Row) string {
		return optional(row.Reached, func(n int) string { return fmt.Sprintf("%d/%d", n, len(row.Runs)) })
	}})
	if r.showNATS {
		columns = append(columns, column{"nATS", ours(func(row Row) string { return fmt.Sprintf("%.3f", row.NATS) })})
	}
	return columns
}

// verdicts are the columns that set each row against the best.
var verdicts = []column{
	{"", func(row Row) string { return row.Label }},
	{"difference", versus(func(c Comparison) string { return signed(c.Difference) })},
	{"95% interval", versus(func(c Comparison) string {
		return optional(c.Interval, func(ends [2]float64) string { return signed(ends[0]) + " to " + signed(ends[1]) })
	})},
	{"ahead", versus(func(c Comparison) string { return fmt.Sprintf("%d of %d", c.Ahead, c.Seeds) })},
	{"tied", versus(func(c Comparison) string {
		if ties := c.Seeds - c.Ahead - c.Behind; ties > 0 {
			return strconv.Itoa(ties)
		}
		return ""
	})},
	{"p", versus(func(c Comparison) string { return FormatP(c.Paired) })},
	{"verdict", versus(func(c Comparison) string { return string(c.Verdict) })},
	{"try", versus(func(c Comparison) string {
		if c.Verdict == Unclear && c.Needed == nil && c.Seeds > 1 {
			return fmt.Sprint(">", stats.MostTrials)
		}
		return optional(c.Needed, strconv.Itoa)
	})},
}

func versus(text func(Comparison) string) func(Row) string {
	return func(row Row) string { return optional(row.Versus, text) }
}

func signed(v float64) string {
	if v > 0 {
		return "+" + format.Digits(v, 3)
	}
	return format.Digits(v, 3)
}

// FormatP writes a p-value.
func FormatP(p float64) string {
	if p < 0.001 {
		return "<0.001"
	}
	return format.Digits(p, 2)
}

func optional[T any](value *T, text func(T) string) string {
	if value == nil {
		return ""
	}
	return text(*value)
}

// A table is the rows of one instance, as text.
type table struct {
	title string
	cells [][]string // The headings first.
}

// byInstance returns the rows of each instance.
func (r Report) byInstance() (groups [][]Row) {
	for i, row := range r.Rows {
		if i == 0 || row.Instance != r.Rows[i-1].Instance {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], row)
	}
	return groups
}

// tables returns, for each instance, a table of its results, and one of its verdicts if it has several rows.
func (r Report) tables() (tables []table) {
	for _, rows := range r.byInstance() {
		first := rows[0]
		others := slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return row.Versus == nil })
		for _, q := range r.Quoted {
			if q.Instance == first.Instance {
				rows = append(rows, Row{Label: q.Label + " (quoted)", Published: &q.Published})
			}
		}
		tables = append(tables, tabulate(first.subject(), r.columns(), rows))
		if len(others) > 0 {
			c := others[0].Versus
			title := fmt.Sprintf("%s: against %s, which has the least mean %s", first.Instance, c.Label, strings.ReplaceAll(c.Tested, "_", " "))
			tables = append(tables, tabulate(title, verdicts, others))
		}
	}
	return tables
}

// subject describes a row's instance.
func (row Row) subject() string {
	return row.Instance + ", " + report.Size(row.Cities, row.Clusters, row.Salesmen) +
		optional(row.Optimum, func(v float64) string { return ", optimum " + format.Digits(v, 7) })
}

func tabulate(title string, columns []column, rows []Row) table {
	t := table{title, make([][]string, len(rows)+1)}
	for _, c := range columns {
		if slices.ContainsFunc(rows, func(row Row) bool { return c.text(row) != "" }) {
			t.cells[0] = append(t.cells[0], c.heading)
			for i, row := range rows {
				t.cells[i+1] = append(t.cells[i+1], c.text(row))
			}
		}
	}
	return t
}
