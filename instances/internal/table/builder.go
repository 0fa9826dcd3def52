package table

import (
	"fmt"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// maxBuilt is the most text that a Builder takes. A small file can name a great many empty cells.
const maxBuilt = text.MaxBytes / 2

// A Builder is a table whose cells come from another format, such as a workbook.
type Builder struct {
	sheet sheet
	unit  text.Unit
	size  int
}

// NewBuilder returns an empty table whose rows are numbered in a unit.
func NewBuilder(unit text.Unit) *Builder { return &Builder{sheet: sheet{sep: '\t'}, unit: unit} }

var cellEscapes = strings.NewReplacer(`"`, `""`, "\n", " ", "\r", " ")

// Add appends a row. Its number must be higher than the last.
func (b *Builder) Add(number int, cells []string) error {
	var line strings.Builder
	for i, c := range cells {
		if i > 0 {
			line.WriteByte('\t')
		}
		if c = strings.TrimSpace(c); strings.ContainsAny(c, "\"\t\n\r#[(") {
			c = `"` + cellEscapes.Replace(c) + `"`
		}
		line.WriteString(c)
	}
	if b.size += line.Len(); b.size > maxBuilt {
		return fmt.Errorf("its cells come to more than %d MB, which is the limit; give fewer, or save the table as CSV", maxBuilt>>20)
	}
	r := b.sheet.measure(text.Line{Number: number, Text: line.String(), Unit: b.unit})
	if r.width == 0 {
		return nil
	}
	return b.sheet.add(r)
}

// Read returns the cities in the table.
func (b *Builder) Read(wish columns.Request) (*found.Cities, error) {
	s := &b.sheet
	if b.unit == text.Rows {
		s.squareUp()
		s.dropFooter()
	}
	return s.read(wish)
}

// squareUp gives back to the rows of a workbook the empty cells at their ends, and drops the empty columns at the left.
func (s *sheet) squareUp() {
	margin, widest := maxCells, 0
	for _, r := range s.rows {
		margin, widest = min(margin, len(r.Text)-len(strings.TrimLeft(r.Text, "\t"))), max(widest, r.cells)
	}
	for i := range s.rows {
		r := &s.rows[i]
		r.Text, r.width, r.cells = r.Text[margin:], r.width-margin, widest-margin
	}
}
