package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
)

// A body is the rows of a sheet that hold cities, and what stands above them.
type body struct {
	above  []row
	header []string // Nil if there is none.
	rows   []row
}

// namedHeader looks for a row, or else a comment, that has the headings of a shape or those of a request.
// If there is none, it returns the body that the rows themselves suggest.
func (s *sheet) namedHeader(request columns.Request, namesShape func(header []string) bool) (body, bool) {
	names := func(r row) bool {
		if r.numbers >= 2 && !request.NamesColumns() {
			return false
		}
		labels := s.labels(r)
		return request.IsHeader(labels) || r.numbers < 2 && namesShape(labels)
	}
	for i, r := range s.rows[:min(len(s.rows), maxPreamble)] {
		// A title may mention x and y too, but then the header comes before any numbers.
		isData := r.numbers == 1 && s.rows[len(s.rows)-1].numbers == 1 // A road from X to Y.
		if names(r) && !isData && !slices.ContainsFunc(s.rows[i+1:min(len(s.rows), i+3)], func(next row) bool {
			return s.rows[i+1].numbers < 2 && names(next)
		}) {
			if header, ok := s.headings(r, s.rows[i+1:]); ok {
				return body{s.rows[:i], header, s.withoutUnits(s.rows[i+1:])}, true
			}
		}
		if i > 0 && r.numbers >= 2 && s.rows[i-1].numbers >= 2 && r.width == s.rows[i-1].width && 2*r.numbers > r.width {
			break // This is data already.
		}
	}
	b := s.findBody()
	for _, r := range slices.Backward(s.comments) {
		if b.header == nil && len(b.rows) > 0 && r.width == b.rows[0].width && names(r) {
			b.header = s.labels(r)
			return b, true
		}
	}
	return b, false
}

var wideGap = regexp.MustCompile(`\s{2,}|\t`)

// headings returns those of a header, or false for a sentence. Between spaces, a heading may be several words,
// so one that has more words than the rows have cells is split at its wider gaps,
// or cut down to the words that are roles.
func (s *sheet) headings(header row, below []row) ([]string, bool) {
	labels := s.labels(header)
	if s.sep != spaces || len(below) == 0 || header.width <= max(below[0].width, below[len(below)-1].width) {
		return labels, true
	}
	width := len(joinWords(s.cells(below[0]), 0))
	if spaced := wideGap.Split(strings.TrimSpace(header.Text), -1); len(spaced) == width {
		return spaced, true
	}
	labels = slices.DeleteFunc(labels, func(word string) bool {
		r, _ := columns.RoleOf(word)
		return r == columns.Ignored
	})
	if len(labels) == width && below[0].numbers >= 2 {
		return labels, true
	}
	return nil, false
}

var unit = regexp.MustCompile(`^(?i:|[\[(].*[\])]|-|°[NE]?|[kcm]?m|mi|ft|px|min|sec|deg|` +
	`(decimal )?degrees|met(er|re)s|units?)$`)

// withoutUnits passes over a row of units below the header.
func (s *sheet) withoutUnits(rows []row) []row {
	if len(rows) == 0 || rows[0].numbers > 0 {
		return rows
	}
	units := 0
	for _, cell := range s.cells(rows[0]) {
		if !unit.MatchString(cell) {
			return rows
		} else if cell != "" {
			units++
		}
	}
	if units < 2 {
		return rows
	}
	s.noteRows(rows[:1], "passed over as the units of the columns")
	return rows[1:]
}

// findBody finds where the data starts, by the shape of a typical row. A row that has a
// number where the typical one does counts as data, so that a damaged city is not taken for a title.
func (s *sheet) findBody() body {
	var sample []row
	for _, r := range s.rows[:min(len(s.rows), 2*maxPreamble)] {
		if r.numbers >= 2 {
			sample = append(sample, r)
		}
	}
	if last := s.rows[len(s.rows)-1:]; sample == nil || len(sample) == 1 && last[0].numbers == 1 && last[0].width > 2 {
		sample = last // Rows with one figure, such as roads between names, perhaps under their counts.
	}
	typical := sample[len(sample)/2]
	model := slices.Clone(s.cells(typical))
	start := slices.IndexFunc(s.rows, func(r row) bool { return r.Number == typical.Number || s.resembles(r, model) })
	b := body{above: s.rows[:start], rows: s.rows[start:]}
	if start > 0 {
		last := s.rows[start-1]
		allWords := last.numbers == 0 && (last.width > 1 || typical.width == 1 && typical.numbers == 1)
		asWide := s.sep != spaces || last.width == len(joinWords(model, 0)) || last.width == typical.width
		if allWords && asWide {
			b.above = s.rows[:start-1]
			b.header = s.labels(last)
		}
	}
	return b
}

func (s *sheet) resembles(r row, model []string) bool {
	if r.numbers == r.width && r.width < len(model) {
		// A count has its own line, or shares it with a length.
		n := s.count(r)
		return n == 0 || r.width > 1 && !s.countsRowsBelow(r, n)
	}
	cells := s.cells(r)
	if s.sep == spaces {
		cells = joinWords(cells, 0)
		model = joinWords(slices.Clone(model), 0)
	}
	shared := 0
	misplaced := 0
	for i, c := range cells {
		switch want := isFigure(cell(model, i)); {
		case want && isFigure(c):
			shared++
		case !isGap(c) && (want || i >= len(model)):
			misplaced++
		}
	}
	if s.sep == spaces && misplaced > 0 && (len(cells) != len(model) || r.cells > len(cells)) {
		return r.numbers == r.cells
	}
	return shared > 0 && (misplaced == 0 || len(cells) >= len(model))
}

func (s *sheet) countsRowsBelow(r row, n int) bool {
	return n < len(s.rows) && s.rows[len(s.rows)-n-1].Number == r.Number
}
