package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study/table"
)

// A naming has the short form of each label, for a table that writes symbols. With nil, labels are written in full.
type naming map[string]string

func (n naming) label(label string) string { return cmp.Or(n[label], label) }

func (n naming) parameter(e Effect) string {
	if n == nil {
		return e.Parameter
	}
	return e.symbol
}

// byInstance returns the rows of each instance, beside [Report.groups].
func (r Report) byInstance() (all [][]Row) {
	rest := r.Rows
	for _, g := range r.groups {
		all = append(all, rest[:len(g.cases)])
		rest = rest[len(g.cases):]
	}
	return all
}

// instanceTables returns, for each instance, a table of its results, and one of its verdicts if it has several rows.
func (r Report) instanceTables(name naming) (tables []table.Table) {
	for i, rows := range r.byInstance() {
		tables = append(tables, r.resultTable(r.groups[i], rows, name))
		if len(rows) > 1 {
			tables = append(tables, r.verdictTable(r.groups[i], rows, name))
		}
	}
	return tables
}

// newTable returns a table that says how the trials of some groups were run.
func (r Report) newTable(title string, groups ...group) table.Table {
	t := table.Table{Title: title, Method: method(groups), Commands: r.plan.Commands}
	if r.plan.TrialsAdded {
		t.Method += " More trials were added after a first look."
	}
	if slices.Contains(r.Notes, quickNote) {
		t.Method += " " + quickNote
	}
	return t
}

// mapped returns something of each item.
func mapped[T, U any](items []T, of func(T) U) []U {
	results := make([]U, len(items))
	for i, item := range items {
		results[i] = of(item)
	}
	return results
}

func (r Report) resultTable(g group, rows []Row, name naming) table.Table {
	title := g.Name + ", " + report.Size(g.Cities, g.Clusters, g.Salesmen)
	if g.Optimum != nil {
		title += ", optimum " + format.Digits(*g.Optimum, 7)
	}
	rows = slices.Clone(rows)
	for _, published := range g.Quoted {
		rows = append(rows, Row{Label: published.Label + " (quoted)", Published: &published})
	}
	t := r.newTable(title, g)
	add := func(heading string, cells []string) { t.Add(table.Column{Heading: heading, Cells: cells}) }
	ours := func(figure func(Row) float64) []float64 {
		return mapped(rows, func(row Row) float64 {
			if row.Failed == len(row.Runs) {
				return math.NaN()
			}
			return figure(row)
		})
	}
	addPaper := func(figure func(Published) float64) {
		values := mapped(rows, func(row Row) float64 {
			if row.Published == nil || figure(*row.Published) == 0 {
				return math.NaN()
			}
			return figure(*row.Published)
		})
		t.Add(table.Column{Heading: "paper", Cells: table.Numbers(values, 7), Attached: true})
	}
	add("", mapped(rows, func(row Row) string { return name.label(row.Label) }))
	add("best", table.Numbers(ours(func(row Row) float64 { return row.Best }), 5))
	addPaper(func(p Published) float64 { return p.Best })
	add("mean", table.Numbers(ours(func(row Row) float64 { return row.Mean }), 5))
	addPaper(func(p Published) float64 { return p.Mean })
	add("sd", table.Numbers(ours(func(row Row) float64 { return orNaN(row.SD) }), 3))
	addPaper(func(p Published) float64 { return p.SD })
	add("gap", percents(ours(func(row Row) float64 { return orNaN(row.GapPercent) })))
	add("to best", table.Fixed(ours(func(row Row) float64 { return row.ToursToBest }), 0))
	addPaper(func(p Published) float64 { return p.Tours })
	add("seconds", table.Numbers(ours(func(row Row) float64 { return row.Seconds }), 3))
	addPaper(func(p Published) float64 { return p.Seconds })
	if r.Warnings != nil || r.Tested == ByEffort || g.cases[0].Stop.Time > 0 {
		add("tours", table.Fixed(ours(func(row Row) float64 { return row.ToursBuilt }), 0))
	}
	add("reached", mapped(rows, func(row Row) string { return optional(row.Reached, row.outOfTrials) }))
	add("failed", mapped(rows, func(row Row) string { return optional(nonZero(row.Failed), row.outOfTrials) }))
	if slices.Contains(r.plan.Plots, "nats") {
		add("nATS", table.Fixed(ours(func(row Row) float64 { return row.NATS }), 3))
	}
	return t
}

func (row Row) outOfTrials(count int) string { return fmt.Sprintf("%d/%d", count, len(row.Runs)) }

// shown returns the comparison that the tables have for each row of an instance: with the baseline, if it is there.
func shown(rows []Row) (comparisons []*Comparison, isBaseline bool) {
	if slices.ContainsFunc(rows, func(row Row) bool { return row.VersusBaseline != nil }) {
		return mapped(rows, func(row Row) *Comparison { return row.VersusBaseline }), true
	}
	return mapped(rows, func(row Row) *Comparison { return row.Versus }), false
}

// verdictTable sets each row against the baseline, or else against the best.
func (r Report) verdictTable(g group, rows []Row, name naming) table.Table {
	all, isBaseline := shown(rows)
	var labels []string
	var comparisons []Comparison
	for i, c := range all {
		if c != nil {
			labels = append(labels, name.label(rows[i].Label))
			comparisons = append(comparisons, *c)
		}
	}
	reference := "which has the least mean " + g.measure().words()
	if isBaseline {
		reference = "the baseline, by " + g.measure().words()
	} else if slices.ContainsFunc(comparisons, func(c Comparison) bool { return c.ByRanks }) {
		reference = "which ranks first by " + g.measure().words()
	}
	t := r.newTable(fmt.Sprintf("%s: against %s, %s", g.Name, name.label(comparisons[0].Label), reference), g)
	add := func(heading string, text func(Comparison) string) {
		t.Add(table.Column{Heading: heading, Cells: mapped(comparisons, text)})
	}
	differences, intervals := differenceCells(comparisons)
	t.Add(table.Column{Cells: labels})
	t.Add(table.Column{Heading: "difference", Cells: differences})
	t.Add(table.Column{Heading: "95% interval", Cells: intervals})
	add("ahead", func(c Comparison) string { return fmt.Sprintf("%d of %d", c.Ahead, c.Seeds) })
	add("tied", func(c Comparison) string { return optional(nonZero(c.Seeds-c.Ahead-c.Behind), strconv.Itoa) })
	add("p", func(c Comparison) string { return FormatP(c.Paired) })
	add("verdict", func(c Comparison) string { return string(c.Verdict) })
	add("try", func(c Comparison) string {
		if c.Verdict == Unclear && c.Needed == nil && c.Seeds > 1 {
			return fmt.Sprint(">", stats.MostTrials)
		}
		return optional(c.Needed, strconv.Itoa)
	})
	return t
}

// differenceCells writes the differences and their intervals, all with the same decimals.
func differenceCells(comparisons []Comparison) (differences, intervals []string) {
	var values []float64
	for _, c := range comparisons {
		ends := *cmp.Or(c.Interval, &[2]float64{math.NaN(), math.NaN()})
		values = append(values, c.Difference, ends[0], ends[1])
	}
	texts := table.Numbers(values, 4)
	for i, v := range values {
		if v > 0 {
			texts[i] = "+" + texts[i]
		}
	}
	for i, c := range comparisons {
		if c.ByRanks {
			texts[3*i] = "by ranks"
		}
		differences = append(differences, texts[3*i])
		intervals = append(intervals, between(texts[3*i+1], texts[3*i+2]))
	}
	return differences, intervals
}

func between(low, high string) string {
	if low == "" {
		return ""
	}
	return low + " to " + high
}

// FormatP writes a p-value.
func FormatP(p float64) string {
	if p < 0.001 {
		return "<0.001"
	}
	return fmt.Sprintf("%.3f", p)
}

func percents(values []float64) []string {
	return mapped(table.Fixed(values, 2), func(text string) string {
		if text == "" {
			return ""
		}
		return text + "%"
	})
}

func optional[T any](value *T, text func(T) string) string {
	if value == nil {
		return ""
	}
	return text(*value)
}

func orNaN(value *float64) float64 {
	if value == nil {
		return math.NaN()
	}
	return *value
}

func nonZero(count int) *int {
	if count == 0 {
		return nil
	}
	return &count
}
