// Package table writes a table of results as text, as Markdown and as LaTeX.
package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
)

// A Table is some columns of equal length. The first names the lines.
type Table struct {
	Title   string
	Columns []Column
	// Method and Commands say how the results were got. Markdown and LaTeX have them with every table.
	Method   string
	Commands []string
}

// A Column is a heading over some cells.
type Column struct {
	Heading string
	Cells   []string
	Bold    []bool // Beside Cells, or nil.
	// Attached says that the column stays with the one before it, where a wide table is split.
	Attached bool
}

func (c Column) isBold(line int) bool { return c.Bold != nil && c.Bold[line] }

// Add adds a column, unless all its cells are empty.
func (t *Table) Add(c Column) {
	if slices.ContainsFunc(c.Cells, func(cell string) bool { return cell != "" }) {
		t.Columns = append(t.Columns, c)
	}
}

func (t Table) lines() int { return len(t.Columns[0].Cells) }

// split returns the columns in parts that are at most so wide, as far as that can be. Each begins with the first.
func split(columns []Column, width func(Column) float64, most float64) (parts [][]Column) {
	first := columns[0]
	part := []Column{first}
	used := width(first)
	for rest := columns[1:]; len(rest) > 0; {
		count := 1
		needed := width(rest[0])
		for count < len(rest) && rest[count].Attached {
			needed += width(rest[count])
			count++
		}
		if used+needed > most && len(part) > 1 {
			parts = append(parts, part)
			part = []Column{first}
			used = width(first)
		}
		part = append(part, rest[:count]...)
		used += needed
		rest = rest[count:]
	}
	return append(parts, part)
}

// Text returns the table for a terminal, with a star after each bold cell. One that is far too wide comes in parts.
func (t Table) Text() string {
	const widest = 100
	columns := make([]Column, len(t.Columns))
	for i, c := range t.Columns {
		columns[i] = c.starred()
	}
	width := func(c Column) float64 {
		return 2 + c.widest(func(text string) float64 { return float64(ansi.StringWidth(text)) })
	}
	text := report.Wrap(t.Title)
	for _, part := range split(columns, width, widest) {
		lines := make([][]string, 1+t.lines())
		for _, c := range part {
			for i, cell := range c.all() {
				lines[i] = append(lines[i], cell)
			}
		}
		text += report.Columns(lines) + "\n"
	}
	return text
}

// all returns the heading and the cells.
func (c Column) all() []string { return append([]string{c.Heading}, c.Cells...) }

func (c Column) widest(width func(string) float64) (most float64) {
	for _, text := range c.all() {
		most = max(most, width(text))
	}
	return most
}

func (c Column) starred() Column {
	if c.Bold == nil {
		return c
	}
	c.Heading += " "
	c.Cells = slices.Clone(c.Cells)
	for i, bold := range c.Bold {
		if bold {
			c.Cells[i] += "*"
		} else {
			c.Cells[i] += " "
		}
	}
	return c
}

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "|", `\|`, "<", `\<`, "*", `\*`, "_", `\_`, "[", `\[`, "`", "\\`", "&", `\&`, "$", `\$`, "~", `\~`,
)

// EscapeMarkdown returns the Markdown for plain text.
func EscapeMarkdown(text string) string { return markdownEscapes.Replace(format.Printable(text)) }

// Markdown returns the table under a heading.
func (t Table) Markdown() string {
	var out strings.Builder
	out.WriteString("## " + EscapeMarkdown(t.Title) + "\n\n")
	for _, c := range t.Columns {
		out.WriteString("| " + EscapeMarkdown(c.Heading) + " ")
	}
	out.WriteString("|\n|---|" + strings.Repeat("--:|", len(t.Columns)-1) + "\n")
	for line := range t.lines() {
		for _, c := range t.Columns {
			cell := EscapeMarkdown(c.Cells[line])
			if c.isBold(line) {
				cell = "**" + cell + "**"
			}
			out.WriteString("| " + cell + " ")
		}
		out.WriteString("|\n")
	}
	out.WriteString("\n" + EscapeMarkdown(t.Method) + "\n\n")
	for _, command := range t.Commands {
		out.WriteString("    " + format.Printable(command) + "\n")
	}
	return out.String() + "\n"
}

// Numbers writes some numbers with one number of decimals: enough for the largest to have so many digits,
// and no more than any of them needs. It writes NaN as "".
func Numbers(values []float64, digits int) []string {
	largest := 0.0
	for _, v := range values {
		if stats.Finite(v) {
			largest = max(largest, math.Abs(v))
		}
	}
	decimals := 0
	if largest > 0 {
		decimals = max(digits-1-int(math.Floor(math.Log10(largest))), 0)
	}
	texts := Fixed(values, decimals)
	for decimals > 0 && !slices.ContainsFunc(texts, endsInOtherThanZero) {
		decimals--
		texts = Fixed(values, decimals)
	}
	if decimals > 12 || largest >= 1e15 {
		for i, v := range values {
			if stats.Finite(v) {
				texts[i] = strconv.FormatFloat(v, 'e', digits-1, 64)
			}
		}
	}
	return texts
}

func endsInOtherThanZero(text string) bool { return text != "" && !strings.HasSuffix(text, "0") }

// Fixed writes some numbers with so many decimals, and NaN as "".
func Fixed(values []float64, decimals int) []string {
	texts := make([]string, len(values))
	for i, v := range values {
		if stats.Finite(v) {
			texts[i] = strconv.FormatFloat(v, 'f', decimals, 64)
		}
	}
	return texts
}
