package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/lineset"
	"github.com/antscope/antscope/internal/base/yield"
)

// maxPreamble is how many rows may stand above the data.
const maxPreamble = 100

// A row is a line that has something in it, or several lines if a quoted cell runs over them.
// Its cells are split off again when they are wanted, as those of a large matrix would not fit in memory.
type row struct {
	text.Line
	cells      int  // Counting empty ones at the end.
	width      int  // Not counting them.
	numbers    int  // The cells that are figures.
	afterBlank bool // An empty row or a rule stands above it.
}

// A sheet is the rows of a file. Readers share the rows, so they replace the slice and never write to it.
type sheet struct {
	sep       separator
	rows      []row
	comments  []row // Those above the first numbers, without their marks, as one may be the header.
	notes     []string
	doubts    []string
	buffer    []string
	work      yield.Counter
	kept      []int // If not nil, the only columns that rows have from the line keptFrom on.
	keptFrom  int
	hasFooter bool // Totals and remarks may stand below the table, as they do not in JSON.
}

var decoration = regexp.MustCompile(`^(?i:[-=_*+:|,; \t]*[-=_*]{3}[-=_*+:|,; \t]*|"?sep=."?|eof[,;]*|[\[\]{}][,;]?)$`)

// newSheet returns the chosen lines of a text as rows.
func newSheet(content string, d dialect, chosen lineset.Set) (*sheet, error) {
	s := &sheet{sep: d.sep, hasFooter: true}
	var commented, long text.Tally
	inData := false
	afterBlank := false
	widest := 0
	for number := 1; content != ""; {
		line, _, _ := strings.Cut(content, "\n")
		trimmed := strings.TrimSpace(line)
		length := min(len(line)+1, len(content))
		switch {
		case trimmed == "":
			afterBlank = true
		case !chosen.Has(number):
		case text.IsComment(trimmed):
			r := s.measure(text.Line{Number: number, Text: d.clean(s.uncomment(trimmed))})
			if r.numbers >= 2 && (s.sep != spaces || r.width <= max(widest, r.numbers+2)) {
				commented.Add(text.Line{Number: number, Text: trimmed})
			}
			if !inData && len(s.comments) < maxPreamble {
				s.comments = append(s.comments, r)
			}
		default:
			if strings.Contains(line, `"`) {
				s.buffer, length = s.sep.split(s.buffer[:0], content)
				line = strings.TrimSuffix(content[:length], "\n")
			}
			r := s.measure(text.Line{Number: number, Text: d.clean(line)})
			if r.width == 0 || r.numbers == 0 && decoration.MatchString(trimmed) {
				afterBlank = true
				break
			}
			r.afterBlank = afterBlank
			afterBlank = false
			if err := s.add(r); err != nil {
				return nil, err
			}
			if strings.Contains(line, "\n") {
				long.Add(r.Line)
			}
			inData = inData || r.numbers >= 2
			widest = max(widest, r.width)
		}
		number += strings.Count(content[:length], "\n")
		content = content[length:]
	}
	s.note(commented, "passed over as a comment; if it is a city, put its first cell in quotes")
	s.note(long, "a cell in quotes runs over several lines, which are read as one row")
	return s, nil
}

func (s *sheet) add(r row) error {
	switch {
	case len(s.rows) == text.MaxCities+maxPreamble:
		return found.ErrTooMany
	case r.cells == maxCells:
		return r.Errorf("the row has over %d cells; the limit for a matrix is %d cities, and points go one to a line",
			maxCells-1, text.MaxMatrixCities)
	case len(s.rows) == cap(s.rows):
		s.rows = slices.Grow(s.rows, min(len(s.rows)+16, text.MaxCities+maxPreamble-len(s.rows)))
	}
	s.rows = append(s.rows, r)
	return nil
}

// part returns a sheet of some of the rows, with no notes yet.
func (s *sheet) part(rows []row) *sheet { return &sheet{sep: s.sep, rows: rows, comments: s.comments} }

// uncomment drops the mark of a comment, unless it is a cell of its own: a column may be headed #.
func (s *sheet) uncomment(line string) string {
	if len(line) > 1 && s.sep != spaces && line[1] == byte(s.sep) {
		return line
	}
	return strings.TrimLeft(line, "#%/ ")
}

func (s *sheet) measure(l text.Line) row {
	r := row{Line: l}
	for _, cell := range s.cells(r) {
		r.cells++
		if cell != "" {
			r.width = r.cells
		}
		if isFigure(cell) {
			r.numbers++
		}
	}
	return r
}

// cells returns the cells of a row, which are good until the next call.
func (s *sheet) cells(r row) []string {
	s.work.Add(len(r.Text)) // Every long loop over the rows comes through here.
	s.buffer, _ = s.sep.split(s.buffer[:0], r.Text)
	if s.kept == nil || r.Number < s.keptFrom {
		return s.buffer
	}
	cells := make([]string, len(s.kept))
	for i, column := range s.kept {
		cells[i] = cell(s.buffer, column)
	}
	return cells
}

// labels returns the cells of a row as names, without empty ones at the end.
func (s *sheet) labels(r row) []string {
	labels := slices.Clone(s.cells(r)[:r.width])
	for i, label := range labels {
		labels[i] = text.Name(label)
	}
	return labels
}

func (s *sheet) note(lines text.Tally, treatment string) {
	s.notes = append(s.notes, lines.Notes(treatment)...)
}

// noteRows says what became of some rows, if there are any.
func (s *sheet) noteRows(rows []row, treatment string) { s.note(tally(rows), treatment) }

// doubtRows says what became of some rows that could well be read in another way.
func (s *sheet) doubtRows(rows []row, treatment string) {
	s.doubts = append(s.doubts, tally(rows).Notes(treatment)...)
}

func tally(rows []row) text.Tally {
	if len(rows) == 0 {
		return text.Tally{}
	}
	return text.Tally{Count: len(rows), First: rows[0].Line}
}

func (s *sheet) notef(message string, args ...any) {
	s.notes = append(s.notes, fmt.Sprintf(message, args...))
}

// usualCells returns the number of cells that most of the first rows have.
func usualCells(rows []row) (usual int) {
	counts := map[int]int{}
	for _, r := range rows[:min(len(rows), 2*maxPreamble)] {
		counts[r.cells]++
		if counts[r.cells] > counts[usual] {
			usual = r.cells
		}
	}
	return usual
}

// cell returns a cell of a row, or "" if it has none there.
func cell(cells []string, column int) string {
	if column < 0 || column >= len(cells) {
		return ""
	}
	return cells[column]
}

// every reports whether all the values pass a test.
func every[T any](values []T, test func(T) bool) bool {
	return !slices.ContainsFunc(values, func(v T) bool { return !test(v) })
}

// most reports whether more than half of the values pass a test.
func most[T any](values []T, test func(T) bool) bool {
	passed := 0
	for _, v := range values {
		if test(v) {
			passed++
		}
	}
	return 2*passed > len(values)
}

// extentOf returns the lines from the first of some rows to the last.
func extentOf(rows []row) lineset.Range {
	return lineset.Range{First: rows[0].Number, Last: rows[len(rows)-1].Number}
}
