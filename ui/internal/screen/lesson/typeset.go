package lesson

import (
	"slices"
	"strings"
	"unicode"

	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A row is one row of cells.
type row = []ink.Span

// A typesetter lays out the blocks of a lesson's text for a grid.
type typesetter struct {
	grid   cells.Grid
	colour ink.Ink // That of ordinary text.
}

func (t typesetter) block(b lesson.Block, width int) (rows []row) {
	width = max(width-t.grid.Width(ink.Plain.In(b.Lead)), 1)
	switch b.Kind {
	case lesson.Paragraph:
		style := ink.Style{Ink: t.colour}
		if strings.HasPrefix(b.Spans.String(), "$ ") { // A command to type.
			style = ink.Style{Ink: ink.Best, Bold: true}
		}
		rows = t.wrap(b.Spans, style, width)
	case lesson.Heading:
		rows = t.wrap(b.Spans, ink.Style{Ink: t.colour, Bold: true}, width)
	case lesson.Code:
		rows = t.code(b.Spans.String(), width)
	case lesson.Table:
		rows = t.table(b, width)
	case lesson.Rule:
		rows = []row{rule(width)}
	}
	margin := b.Lead
	for i := range rows {
		rows[i] = slices.Insert(rows[i], 0, ink.Dim.In(margin))
		margin = b.Indent
	}
	return rows
}

func rule(width int) row { return row{ink.Dim.In(strings.Repeat("─", width))} }

func spaces(count int) ink.Span { return ink.Plain.In(strings.Repeat(" ", max(count, 0))) }

// wrap breaks running text into rows. The grid wraps the plain text, and each character then gets its style back.
func (t typesetter) wrap(spans lesson.Spans, base ink.Style, width int) (rows []row) {
	styles := t.stylesOf(spans, base)
	style := base
	for line := range strings.SplitSeq(strings.TrimSpace(spans.String()), "\n") {
		for _, text := range t.grid.Wrap(line, width) {
			var r row
			for _, char := range text {
				if !unicode.IsSpace(char) && len(styles) > 0 {
					style = styles[0]
					styles = styles[1:]
				}
				if len(r) == 0 || r[len(r)-1].Style != style {
					r = append(r, ink.Span{Style: style})
				}
				r[len(r)-1].Text += string(char)
			}
			rows = append(rows, r)
		}
	}
	return rows
}

// stylesOf returns the style of each character that the grid will show, other than spaces.
func (t typesetter) stylesOf(spans lesson.Spans, base ink.Style) (styles []ink.Style) {
	for _, span := range spans {
		style := base
		style.Bold = base.Bold || span.Emphasised
		if span.Code {
			style.Ink = t.codeColour()
		}
		for word := range strings.FieldsSeq(span.Text) {
			for range t.grid.Spell(word) {
				styles = append(styles, style)
			}
		}
	}
	return styles
}

func (t typesetter) codeColour() ink.Ink {
	if t.colour == ink.Dim {
		return ink.Dim
	}
	return ink.Best
}

// code keeps the lines and their indentation. The rest of a line that is too long is indented further.
func (t typesetter) code(text string, width int) (rows []row) {
	const hanging = 2
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		statement := strings.TrimLeft(line, " ")
		indent := min(len(line)-len(statement), width/2)
		room := width - indent
		if t.grid.Width(ink.Plain.In(statement)) > room {
			room -= hanging
		}
		for i, part := range t.grid.Wrap(statement, room) {
			rows = append(rows, row{spaces(indent + hanging*min(i, 1)), t.codeColour().In(part)})
		}
	}
	return rows
}

const columnGap = 2

// columnWidths gives each column the width of its text. While they do not fit, the widest is narrowed.
func (t typesetter) columnWidths(b lesson.Block, width int) []int {
	widths := slices.Repeat([]int{1}, len(b.AlignRight))
	for _, cellsOfRow := range b.Rows {
		for column, cell := range cellsOfRow {
			widths[column] = min(max(widths[column], t.grid.Width(ink.Plain.In(cell.String()))), width)
		}
	}
	for tableWidth(widths) > width && slices.Max(widths) > 1 {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	return widths
}

func tableWidth(columns []int) int {
	total := columnGap * (len(columns) - 1)
	for _, width := range columns {
		total += width
	}
	return total
}

func (t typesetter) table(b lesson.Block, width int) (rows []row) {
	widths := t.columnWidths(b, width)
	for i, cellsOfRow := range b.Rows {
		isHead := i == 0
		var wrapped [][]row
		height := 1
		for column, cell := range cellsOfRow {
			wrapped = append(wrapped, t.wrap(cell, ink.Style{Ink: t.colour, Bold: isHead}, widths[column]))
			height = max(height, len(wrapped[column]))
		}
		for y := range height {
			var r row
			for column, cell := range wrapped {
				var text row
				if y < len(cell) {
					text = cell[y]
				}
				r = append(r, spaces(columnGap*min(column, 1)))
				r = append(r, t.pad(text, widths[column], b.AlignRight[column])...)
			}
			rows = append(rows, r)
		}
		if isHead {
			rows = append(rows, rule(min(tableWidth(widths), width)))
		}
	}
	return rows
}

func (t typesetter) pad(text row, width int, alignRight bool) row {
	padding := row{spaces(width - t.grid.Width(text...))}
	if alignRight {
		return slices.Concat(padding, text)
	}
	return slices.Concat(text, padding)
}
