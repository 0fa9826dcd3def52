package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// maxPreamble is how many rows may stand above the data.
const maxPreamble = 100

// A row is a line that has something in it, or several lines if a quoted cell runs over them.
// Its cells are split off again when they are wanted, as those of a large matrix would not fit in memory.
type row struct {
	text.Line
	cells   int // Counting empty ones at the end.
	width   int // Not counting them.
	numbers int
}

// A sheet is the rows of a file.
type sheet struct {
	sep      separator
	rows     []row
	comments []row // Those above the first numbers, without their marks, as one may be the header.
	notes    []string
	buffer   []string
	kept     []int // If not nil, the only columns that rows have from the line keptFrom on.
	keptFrom int
}

var (
	decoration = regexp.MustCompile(`^(?i:[-=_*+:|,; \t]*[-=_*]{3}[-=_*+:|,; \t]*|"?sep=."?|eof[,;]*|[\[\]],?)$`)
	summary    = regexp.MustCompile(`^(?i:(grand )?totals?|sum|summe|gesamt|average|mean|totale|totaal|итого|合计|合計):?$`)
)

func newSheet(content string) (*sheet, error) {
	s := &sheet{sep: findSeparator(content)}
	var commented, long text.Tally
	inData, widest := false, 0
	for number := 1; content != ""; {
		line, _, _ := strings.Cut(content, "\n")
		trimmed, length := strings.TrimSpace(line), min(len(line)+1, len(content))
		switch {
		case trimmed == "":
		case text.IsComment(trimmed):
			r := s.measure(text.Line{Number: number, Text: s.uncomment(trimmed)})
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
			r := s.measure(text.Line{Number: number, Text: line})
			if r.width == 0 || r.numbers == 0 && decoration.MatchString(trimmed) {
				break
			}
			if len(s.rows) == text.MaxCities+maxPreamble {
				return nil, errTooMany
			}
			if r.cells == maxCells {
				return nil, r.Errorf("the row has over %d cells; the limit for a matrix is %d cities, and points go one to a line",
					maxCells-1, text.MaxMatrixCities)
			}
			if strings.Contains(line, "\n") {
				long.Add(r.Line)
			}
			s.rows, inData, widest = append(s.rows, r), inData || r.numbers >= 2, max(widest, r.width)
		}
		number, content = number+strings.Count(content[:length], "\n"), content[length:]
	}
	s.note(commented, "passed over as a comment; if it is a city, put its first cell in quotes")
	s.note(long, "a cell in quotes runs over several lines, which are read as one row")
	return s, nil
}

var errTooMany = fmt.Errorf("there are over %d cities, which is the limit; give fewer", text.MaxCities)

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
		if r.cells++; cell != "" {
			r.width = r.cells
		}
		if isValue(cell) {
			r.numbers++
		}
	}
	return r
}

// cells returns the cells of a row, which are good until the next call.
func (s *sheet) cells(r row) []string {
	line := r.Text
	if trimmed := strings.TrimSpace(line); trimmed != "" && (trimmed[0] == '[' || trimmed[0] == '(') {
		line = unbracket(trimmed)
	}
	s.buffer, _ = s.sep.split(s.buffer[:0], line)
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

func (s *sheet) note(lines text.Tally, fate string) { s.notes = append(s.notes, lines.Notes(fate)...) }

func (s *sheet) notef(message string, args ...any) {
	s.notes = append(s.notes, fmt.Sprintf(message, args...))
}

// dropFooter passes over totals and remarks below the data.
func (s *sheet) dropFooter() {
	end := len(s.rows)
	for ; end > 2; end-- {
		r := s.rows[end-1]
		first := slices.IndexFunc(s.cells(r), func(cell string) bool { return cell != "" })
		isRemark := r.numbers == 0 && (r.cells == 1 || s.sep == spaces && r.cells != s.rows[end-2].cells)
		if !isRemark && !summary.MatchString(s.buffer[first]) {
			break
		}
	}
	if !slices.ContainsFunc(s.rows[:end], func(r row) bool { return r.numbers >= 2 }) {
		return
	}
	var footer text.Tally
	for _, r := range s.rows[end:] {
		footer.Add(r.Line)
	}
	s.rows = s.rows[:end]
	s.note(footer, "passed over as a total or a remark below the table")
}

// passOver accounts for the rows above a table of so many cities. If they hold only numbers, one must be that count.
func (s *sheet) passOver(above []row, cities int) error {
	var titles text.Tally
	counted := slices.ContainsFunc(above, func(r row) bool { return s.count(r) == cities })
	for _, r := range above {
		if n := s.count(r); n > 0 && !counted {
			return r.Errorf("this seems to say that there are %d cities, but there are %d; correct or remove the line, or check that the file is whole", n, cities)
		}
		titles.Add(r.Line)
	}
	if counted {
		s.note(titles, "passed over as the number of cities and other details above the table")
	} else {
		s.note(titles, "passed over as a title above the table")
	}
	return nil
}

// count returns the whole number that starts a row of numbers only, or 0.
func (s *sheet) count(r row) int {
	if n, ok := text.Whole(s.cells(r)[0]); ok && r.numbers == r.width {
		return n
	}
	return 0
}

// cell returns a cell of a row, or "" if it has none there.
func cell(cells []string, column int) string {
	if column < 0 || column >= len(cells) {
		return ""
	}
	return cells[column]
}
