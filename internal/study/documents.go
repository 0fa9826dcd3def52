package study

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study/table"
)

// Text returns the report for a terminal.
func (r Report) Text() string { return r.Overview() + r.Details() }

// Overview returns the first part of [Report.Text]: the answer across instances, if there is one.
func (r Report) Overview() string {
	var out strings.Builder
	if r.Title != "" {
		out.WriteString(report.Wrap(r.Title) + "\n")
	}
	if r.Overall != nil {
		means := r.meansTable(nil)
		ranks := r.ranksTable(nil)
		out.WriteString(means.Text() + ranks.Text())
		out.WriteString(report.Wrap(r.ranksNote()+censoredMarks(r.Overall.groups, unitOf(r.Overall.groups))) + "\n")
	}
	return out.String()
}

// Details returns the second part of [Report.Text]: the tables of each instance, and the notes.
func (r Report) Details() string {
	var out strings.Builder
	for _, t := range slices.Concat(r.effectTables(nil), r.instanceTables(nil)) {
		out.WriteString(t.Text())
	}
	for _, note := range slices.Concat(r.Notes, []string{method(r.groups)}, r.footnotes()) {
		out.WriteString(report.Wrap(note))
	}
	return out.String()
}

// Results returns the table of each instance for a terminal, without verdicts or notes.
func (r Report) Results() string {
	var out strings.Builder
	for i, rows := range r.byInstance() {
		out.WriteString(r.resultTable(r.groups[i], rows, nil).Text())
	}
	return out.String()
}

// Leads says in a sentence each how the best row, or the baseline, stands to the others on the first instance.
func (r Report) Leads() string {
	if len(r.Rows) == 0 {
		return ""
	}
	meanings := map[Verdict]string{
		Worse:   "by a paired t-test, its lead is more than chance",
		Better:  "by a paired t-test, it is behind by more than chance",
		Unclear: "the difference could be chance",
		Mixed:   "the means say otherwise, because of a few bad runs",
		Same:    "every seed gave the same",
	}
	rows := r.byInstance()[0]
	comparisons, _ := shown(rows)
	var out strings.Builder
	for i, c := range comparisons {
		if c != nil {
			out.WriteString(report.Wrap(fmt.Sprintf("%s is ahead in %d of %d against %s: %s.",
				c.Label, c.Behind, c.Seeds, rows[i].Label, meanings[c.Verdict])))
		}
	}
	return out.String()
}

// markdown returns the report as a document, with a list of some figures.
func (r Report) markdown(figures []Figure) string {
	var out strings.Builder
	if r.Title != "" {
		out.WriteString("# " + table.EscapeMarkdown(r.Title) + "\n\n")
	}
	for _, t := range slices.Concat(r.overallTables(nil), r.instanceTables(nil)) {
		out.WriteString(t.Markdown())
	}
	out.WriteString("## Notes\n\n")
	for _, note := range slices.Concat(r.Notes, r.footnotes()) {
		out.WriteString(table.EscapeMarkdown(note) + "\n\n")
	}
	out.WriteString("## Figures\n\n")
	for _, f := range figures {
		fmt.Fprintf(&out, "- [%s](%s.svg): %s.\n", f.Name, f.Name, table.EscapeMarkdown(f.Title))
	}
	return out.String()
}

// latex returns every table and the notes, to be \input into a document.
// The tables' labels have a name in them, which tells them from those of another study.
func (r Report) latex(name string) string {
	short := naming(r.plan.shortLabels())
	text := table.LaTeX(slices.Concat(r.overallTables(short), r.instanceTables(short)), "tab:"+name+"-")
	for _, note := range slices.Concat(r.Notes, r.footnotes()) {
		text += `{\raggedright ` + table.EscapeLaTeX(note) + "\\par}\n"
	}
	return text
}

// overallLaTeX returns only the tables that take instances or configurations together, or "" if there are none.
func (r Report) overallLaTeX(name string) string {
	return table.LaTeX(r.overallTables(r.plan.shortLabels()), "tab:"+name+"-overall-")
}
