package lesson

import "strings"

// A Text is what a step says. It has the structure of its Markdown, and no layout.
type Text []Block

// A BlockKind says how a block is laid out.
type BlockKind int

// The kinds of block.
const (
	Paragraph BlockKind = iota
	Heading
	Code // Its lines and their indentation are kept.
	Table
	Rule // A line across the text.
)

// A Block is one part of a text.
type Block struct {
	Kind BlockKind
	// Lead stands before its first row, and Indent before the others. They mark lists and quotations.
	Lead, Indent string
	Tight        bool   // Whether it follows the block before it without an empty row.
	Spans        Spans  // Of any kind but a table and a rule.
	Rows         []Row  // Of a table. The first is its head.
	AlignRight   []bool // Of a table, for each column.
}

// A Row is the cells of one row of a table.
type Row []Spans

// Spans is running text.
type Spans []Span

// A Span is text in one style.
type Span struct {
	Text       string
	Measure    bool // Whether the text is the name of a measure, whose value is to be shown.
	Emphasised bool
	Code       bool
}

// String returns the text without its styles, and with each measure in braces.
func (spans Spans) String() string {
	var text strings.Builder
	for _, span := range spans {
		if span.Measure {
			span.Text = "{" + span.Text + "}"
		}
		text.WriteString(span.Text)
	}
	return text.String()
}

// Plain returns a text of one paragraph without styles.
func Plain(paragraph string) Text { return Text{{Spans: Spans{{Text: paragraph}}}} }

// Fill returns a copy of the text in which each measure is replaced by its value.
func (t Text) Fill(value func(measure string) string) Text {
	return t.mapSpans(func(_ BlockKind, span Span) Span {
		if span.Measure {
			span.Text = value(span.Text)
			span.Measure = false
		}
		return span
	})
}

// Reword returns a copy of the text with other words. Blocks of code stay as they are.
func (t Text) Reword(reword func(string) string) Text {
	return t.mapSpans(func(kind BlockKind, span Span) Span {
		if kind != Code && !span.Measure {
			span.Text = reword(span.Text)
		}
		return span
	})
}

func (t Text) mapSpans(change func(BlockKind, Span) Span) (changed Text) {
	for _, block := range t {
		changeAll := func(spans Spans) (result Spans) {
			for _, span := range spans {
				result = append(result, change(block.Kind, span))
			}
			return result
		}
		var rows []Row
		for _, row := range block.Rows {
			var cells Row
			for _, cell := range row {
				cells = append(cells, changeAll(cell))
			}
			rows = append(rows, cells)
		}
		block.Rows = rows
		block.Spans = changeAll(block.Spans)
		changed = append(changed, block)
	}
	return changed
}

// String returns the text without its styles: a line for each paragraph, and for each row of a table.
func (t Text) String() string {
	var lines []string
	for _, block := range t {
		if block.Kind != Table {
			lines = append(lines, block.Lead+block.Spans.String())
		}
		for _, row := range block.Rows {
			var cells []string
			for _, cell := range row {
				cells = append(cells, cell.String())
			}
			lines = append(lines, strings.Join(cells, " | "))
		}
	}
	return strings.Join(lines, "\n")
}
