package study

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/report"
)

// Text returns the report for a terminal.
func (r Report) Text() string {
	var out strings.Builder
	if r.Title != "" {
		out.WriteString(report.Wrap(r.Title) + "\n")
	}
	for _, t := range r.tables() {
		out.WriteString(t.text())
	}
	for _, note := range r.footnotes() {
		out.WriteString(report.Wrap(note))
	}
	return out.String()
}

// Results returns the table of each instance for a terminal, without verdicts or notes.
func (r Report) Results() string {
	var out strings.Builder
	for _, rows := range r.byInstance() {
		out.WriteString(tabulate(rows[0].subject(), r.columns(), rows).text())
	}
	return out.String()
}

// Leads says in a sentence each how the best row stands to the others.
func (r Report) Leads() string {
	meanings := map[Verdict]string{
		Worse: "by a paired t-test, its better mean is more than chance", Unclear: "its better mean could be chance",
		Mixed: "it owes its better mean to a few bad runs of the other", Same: "every seed gave the same",
	}
	var out strings.Builder
	for _, row := range r.Rows {
		if c := row.Versus; c != nil {
			out.WriteString(report.Wrap(fmt.Sprintf("%s is ahead in %d of %d against %s: %s.", c.Label, c.Behind, c.Seeds, row.Label, meanings[c.Verdict])))
		}
	}
	return out.String()
}

func (t table) text() string {
	return format.Printable(t.title) + "\n" + report.Columns(t.cells) + "\n"
}

var markdownEscapes = strings.NewReplacer(`\`, `\\`, "|", `\|`, "<", `\<`, "*", `\*`, "_", `\_`, "[", `\[`, "`", "\\`", "&", `\&`, "$", `\$`, "~", `\~`)

// Markdown returns the report as a Markdown document.
func (r Report) Markdown() string {
	escape := func(text string) string { return markdownEscapes.Replace(format.Printable(text)) }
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
			out.WriteString("|\n")
			if i == 0 {
				out.WriteString("|---|" + strings.Repeat("--:|", len(row)-1) + "\n")
			}
		}
		out.WriteString("\n")
	}
	var notes []string
	for _, note := range r.footnotes() {
		notes = append(notes, escape(note))
	}
	return out.String() + strings.Join(notes, "\n\n") + "\n"
}

// A bracket or a star that begins a row would be read as part of the \\ before it, and two hyphens as a dash.
var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"[", "{[}", "]", "{]}", "*", "{*}", "--", "-{}-", `"`, "''", "±", `$\pm$`, "α", `$\alpha$`, "β", `$\beta$`, "ρ", `$\rho$`,
)

var quoted = regexp.MustCompile(`"([^"]*)"`)

// LaTeX returns a table for each instance, to be \input into a document. It needs no package.
func (r Report) LaTeX() string {
	escape := func(text string) string {
		return latexEscapes.Replace(quoted.ReplaceAllString(format.Printable(text), "``$1''"))
	}
	var out strings.Builder
	for _, t := range r.tables() {
		out.WriteString("\\begin{table}[htbp]\n\\centering\\small\n\\caption{" + escape(t.title) + "}\n")
		out.WriteString(`\begin{tabular}{l` + strings.Repeat("r", len(t.cells[0])-1) + "}\n\\hline\n")
		for i, row := range t.cells {
			fields := make([]string, len(row))
			for j, text := range row {
				fields[j] = escape(text)
			}
			out.WriteString(strings.Join(fields, " & ") + " \\\\\n")
			if i == 0 {
				out.WriteString("\\hline\n")
			}
		}
		out.WriteString("\\hline\n\\end{tabular}\n\\end{table}\n\n")
	}
	for _, note := range r.footnotes() {
		out.WriteString(escape(note) + "\n")
	}
	return out.String()
}
