package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// A small file can imply a great many empty cells. A table may have so many, and so many more for each that is filled.
const (
	maxEmpty       = 5_000_000
	emptyPerFilled = 20
)

// A Builder is a table whose cells come from another format, such as a workbook.
type Builder struct {
	sheet sheet
	unit  text.Unit
	empty int // How many cells are empty, beyond what the filled ones allow.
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
		if c == "" {
			b.empty++
			continue
		}
		b.empty -= emptyPerFilled
		c = strings.TrimSpace(text.PlainSpaces(c))
		if strings.ContainsAny(c, "\"\t\n\r#[(") {
			c = `"` + cellEscapes.Replace(c) + `"`
		}
		line.WriteString(c)
	}
	if b.empty > maxEmpty {
		return fmt.Errorf("nearly all its cells are empty, and over %d of them, which is the limit; "+
			"remove the stray columns, or list the roads one to a row", maxEmpty)
	}
	r := b.sheet.measure(text.Line{Number: number, Text: line.String(), Unit: b.unit})
	if r.width == 0 {
		return nil
	}
	above := b.sheet.rows
	r.afterBlank = b.unit == text.Rows && len(above) > 0 && number > above[len(above)-1].Number+1
	return b.sheet.add(r)
}

// Read returns the cities in the table.
func (b *Builder) Read(request columns.Request) (*found.Cities, error) {
	all := &b.sheet
	if b.unit == text.Rows {
		all.makeRectangular()
	}
	s := all.part(all.rows)
	s.hasFooter = b.unit == text.Rows
	if request.Lines != nil {
		// The keys of JSON objects are in row 0, which cannot be left out.
		s.rows = slices.DeleteFunc(slices.Clone(s.rows), func(r row) bool {
			return r.Number > 0 && !request.Lines.Has(r.Number)
		})
	}
	view := all.view(false)
	view.Separator = ""
	return view.Attach(s.readFirstTable(request))
}

// makeRectangular gives back to the rows of a workbook the empty cells at their ends,
// and drops the empty columns at the left.
func (s *sheet) makeRectangular() {
	margin := maxCells
	widest := 0
	for _, r := range s.rows {
		margin = min(margin, len(r.Text)-len(strings.TrimLeft(r.Text, "\t")))
		widest = max(widest, r.cells)
	}
	for i := range s.rows {
		r := &s.rows[i]
		r.Text = r.Text[margin:]
		r.width -= margin
		r.cells = widest - margin
	}
}
