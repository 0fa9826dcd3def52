package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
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
	if r.Tested != "length" {
		columns = append(columns, column{"optimal", func(row Row) string { return optional(row.Optimal, strconv.Itoa) }})
	}
	if r.showNATS {
		columns = append(columns, column{"nATS", ours(func(row Row) string { return fmt.Sprintf("%.3f", row.NATS) })})
	}
	return append(columns, column{"p", func(row Row) string {
		return optional(row.Versus, func(c Comparison) string {
			if c.Adjusted < 0.001 {
				return "<0.001 worse"
			}
			return format.Digits(c.Adjusted, 2) + map[bool]string{true: " worse", false: " noise"}[c.Significant]
		})
	}})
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

func (r Report) tables() (tables []table) {
	for rest := r.Rows; len(rest) > 0; {
		first := rest[0]
		end := slices.IndexFunc(append(slices.Clone(rest), Row{}), func(row Row) bool { return row.Instance != first.Instance })
		rows := slices.Clone(rest[:end])
		rest = rest[end:]
		for _, q := range r.Quoted {
			if q.Instance == first.Instance {
				rows = append(rows, Row{Label: q.Label + " (quoted)", Published: &q.Published})
			}
		}
		t := table{first.Instance + ", " + report.Size(first.Cities, first.Clusters, first.Salesmen), make([][]string, len(rows)+1)}
		t.title += optional(first.Optimum, func(v float64) string { return ", optimum " + format.Digits(v, 7) })
		for _, c := range r.columns() {
			if slices.ContainsFunc(rows, func(row Row) bool { return c.text(row) != "" }) {
				t.cells[0] = append(t.cells[0], c.heading)
				for i, row := range rows {
					t.cells[i+1] = append(t.cells[i+1], c.text(row))
				}
			}
		}
		tables = append(tables, t)
	}
	return tables
}

// footnotes explain the tables.
func (r Report) footnotes() []string {
	notes := slices.Clone(r.Notes)
	notes = append(notes, fmt.Sprintf("%s each, with seeds from %d. The gap, the tours built until the best was found, and the seconds are means.", format.Count(r.Trials, "trial", "trials"), r.Seed))
	if slices.ContainsFunc(r.Rows, func(row Row) bool { return row.Versus != nil }) {
		notes = append(notes, "p compares each row's "+strings.ReplaceAll(r.Tested, "_", " ")+" with the best row's, by a Mann-Whitney rank test with Holm's correction."+
			` "worse" means p < 0.05; "noise" means that chance could explain the difference.`)
		if r.Trials < 4 {
			notes = append(notes, "With fewer than 4 trials no difference can reach p < 0.05.")
		}
	}
	if r.Missing > 0 {
		notes = append(notes, "This is unfinished: "+format.Count(r.Missing, "trial is", "trials are")+" missing.")
	}
	return notes
}

// Text returns the report for a terminal.
func (r Report) Text() string {
	var out strings.Builder
	if r.Title != "" {
		out.WriteString(report.Wrap(r.Title) + "\n")
	}
	for _, t := range r.tables() {
		out.WriteString(format.Printable(t.title) + "\n" + report.Columns(t.cells) + "\n")
	}
	for _, note := range r.footnotes() {
		out.WriteString(report.Wrap(note))
	}
	return out.String()
}

// Markdown returns the report as a Markdown document.
func (r Report) Markdown() string {
	escape := strings.NewReplacer("|", `\|`, "<", `\<`, "*", `\*`, "[", `\[`, "`", "\\`").Replace
	var out strings.Builder
	if r.Title != "" {
		out.WriteString("# " + escape(r.Title) + "\n\n")
	}
	for _, t := range r.tables() {
		out.WriteString("## " + escape(t.title) + "\n\n")
		for i, row := range t.cells {
			for _, text := range row {
				out.WriteString("| " + escape(text) + " ")
			}
			if out.WriteString("|\n"); i == 0 {
				out.WriteString("|---|" + strings.Repeat("--:|", len(row)-1) + "\n")
			}
		}
		out.WriteString("\n")
	}
	return out.String() + escape(strings.Join(r.footnotes(), "\n\n")) + "\n"
}
