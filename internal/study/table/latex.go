package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/antscope/antscope/internal/base/format"
)

// The measures of a table in LaTeX, in points, for \footnotesize in a document of 10 points.
const (
	pageWidth   = 345 // The text of the class article.
	columnWidth = 228 // One of its two columns.
	columnGap   = 8
	widestLabel = 130
	mostLines   = 36
)

// LaTeX returns some tables as floats that need no package. A table that is too wide or too long for a page
// comes in parts. Each table's label is the prefix and its number, from 1.
func LaTeX(tables []Table, labelPrefix string) string {
	const mostWaiting = 16 // LaTeX can hold back only so many floats.
	var out strings.Builder
	floats := 0
	for number, t := range tables {
		for i, part := range t.parts() {
			caption := `\caption{` + EscapeLaTeX(t.Title) + " (continued).}"
			if i == 0 {
				caption = fmt.Sprintf(`\caption{%s.}\label{%s%d}`, EscapeLaTeX(t.Title), labelPrefix, number+1)
			}
			if floats > 0 && floats%mostWaiting == 0 {
				out.WriteString("\\clearpage\n")
			}
			out.WriteString(t.float(caption, part))
			floats++
		}
	}
	return out.String()
}

// A part is what one float holds: one tabular, or several beneath each other.
type part []tabular

// A tabular is some lines of some columns.
type tabular struct {
	columns     []Column
	first, last int // The last is left out.
}

// parts splits the table to fit pages.
func (t Table) parts() (parts []part) {
	used := mostLines
	for _, columns := range split(t.Columns, t.printedWidth, pageWidth) {
		for first := 0; first < t.lines(); {
			piece := tabular{columns, first, first}
			height := piece.headingLines() + 1
			for piece.last < t.lines() && (piece.last == first || height+piece.linesOf(piece.last) <= mostLines) {
				height += piece.linesOf(piece.last)
				piece.last++
			}
			if used+height > mostLines {
				parts = append(parts, nil)
				used = 0
			}
			parts[len(parts)-1] = append(parts[len(parts)-1], piece)
			used += height
			first = piece.last
		}
	}
	return parts
}

// textWidth is a little more than a text takes in Computer Modern.
func textWidth(text string) (width float64) {
	for _, char := range text {
		switch {
		case strings.ContainsRune(" .,:;ijlftr()", char):
			width += 3.1
		case strings.ContainsRune("mw%+=<>", char) || unicode.IsUpper(char):
			width += 7.1
		case char > unicode.MaxASCII:
			width += 6
		default:
			width += 4.3
		}
	}
	return width
}

// headingLines breaks a heading at spaces, where it is much wider than the cells beneath it.
func (c Column) headingLines() (lines []string) {
	room := max(Column{Cells: c.Cells}.widest(textWidth), 45)
	for word := range strings.FieldsSeq(c.Heading) {
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word) <= room {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func (t Table) printedWidth(c Column) float64 {
	width := Column{Cells: c.Cells}.widest(textWidth)
	if c.Bold != nil {
		width *= 1.1
	}
	width = max(width, Column{Cells: c.headingLines()}.widest(textWidth))
	if &c.Cells[0] == &t.Columns[0].Cells[0] {
		width = min(width, widestLabel)
	}
	return width + columnGap
}

func (p tabular) headingLines() (lines int) {
	for _, c := range p.columns {
		lines = max(lines, len(c.headingLines()))
	}
	return lines
}

// linesOf returns about how many lines of print a line of the table takes, as a long label wraps.
func (p tabular) linesOf(line int) int {
	width := textWidth(p.columns[0].Cells[line])
	if width <= widestLabel {
		return 1
	}
	return 1 + int(1.3*width/widestLabel)
}

func (t Table) float(caption string, pieces part) string {
	environment := "table"
	places := "!htbp"
	var body []string
	for _, piece := range pieces {
		width := 0.0
		for _, c := range piece.columns {
			width += t.printedWidth(c)
		}
		if width > columnWidth { // In a document of two columns, it spans both.
			environment = "table*"
			places = "!tp"
		}
		body = append(body, piece.latex())
	}
	var out strings.Builder
	fmt.Fprintf(&out, "\\begin{%s}[%s]\n%s\n", environment, places, caption)
	out.WriteString("\\smallskip\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n")
	out.WriteString(strings.Join(body, "\\par\\medskip\n"))
	out.WriteString("\\par\\smallskip\\raggedright " + EscapeLaTeX(t.Method) + "\\par\n")
	for _, command := range t.Commands {
		out.WriteString("\\texttt{\\frenchspacing " + verbatim(command) + "}\\par\n")
	}
	fmt.Fprintf(&out, "\\end{%s}\n\n", environment)
	return out.String()
}

func (p tabular) latex() string {
	first := "l"
	wraps := p.columns[0].widest(textWidth) > widestLabel
	if wraps {
		first = fmt.Sprintf("p{%dpt}", widestLabel)
	}
	var headings []string
	for _, c := range p.columns {
		var lines []string
		for _, line := range c.headingLines() {
			lines = append(lines, EscapeLaTeX(line))
		}
		if len(lines) > 1 {
			lines = []string{`\begin{tabular}[b]{@{}r@{}}` + strings.Join(lines, `\\`) + `\end{tabular}`}
		}
		headings = append(headings, strings.Join(lines, ""))
	}
	var out strings.Builder
	out.WriteString(`\begin{tabular}{` + first + strings.Repeat("r", len(p.columns)-1) + "}\n\\hline\n")
	out.WriteString(strings.Join(headings, " & ") + " \\\\\n\\hline\n")
	for line := p.first; line < p.last; line++ {
		var cells []string
		for _, c := range p.columns {
			cells = append(cells, c.latexCell(line))
		}
		if wraps {
			cells[0] = `\rightskip=0pt plus 1fil ` + breakable(p.columns[0].Cells[line], EscapeLaTeX)
		}
		out.WriteString(strings.Join(cells, " & ") + " \\\\\n")
	}
	return out.String() + "\\hline\n\\end{tabular}\n"
}

func (c Column) latexCell(line int) string {
	cell := negative.ReplaceAllString(EscapeLaTeX(c.Cells[line]), "$1$$-$$$2")
	if c.isBold(line) {
		return `\textbf{` + cell + "}"
	}
	return cell
}

// breakable escapes a text, and lets a line end inside any word that is too long for one.
func breakable(text string, escape func(string) string) string {
	const longest = 18
	var words []string
	for word := range strings.SplitSeq(format.Printable(text), " ") {
		var pieces []string
		for piece := range slices.Chunk([]rune(word), longest) {
			pieces = append(pieces, escape(string(piece)))
		}
		words = append(words, strings.Join(pieces, `\allowbreak{}`))
	}
	return strings.Join(words, " ")
}
