package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// noBreakSpace holds the words of a name together: rows are not split at it,
// and [text.Name] turns it back into a space.
const noBreakSpace = "\u00a0"

// joinNames makes one cell of each name that starts a row of distances between spaces,
// and of the same names in a header.
func (s *sheet) joinNames() {
	isTooLong := len(s.rows) > text.MaxMatrixCities+maxPreamble
	if s.sep != spaces || isTooLong || !slices.ContainsFunc(s.rows, hasWordsAndNumbers) {
		return
	}
	size := s.sizeOfLabelledSquare()
	s.rows = slices.Clone(s.rows)
	known := map[string]bool{}
	for i, r := range s.rows {
		cells := s.cells(r)
		start := slices.IndexFunc(cells, isLabel)
		if r.numbers == 0 || start < 0 || start > 1 {
			continue
		}
		end := start + 1
		for end < len(cells) && isLabel(cells[end]) {
			end++
		}
		if size > 2 { // Only in a square can "Route 66" be told from a distance.
			end = max(end, len(cells)-size)
		}
		known[text.LabelKey(strings.Join(cells[start:end], " "))] = true
		if end > start+1 {
			name := strings.Join(cells[start:end], noBreakSpace)
			s.rows[i] = s.rewritten(r, slices.Concat(cells[:start], []string{name}, cells[end:]))
		}
	}
	for i, r := range s.rows[:min(len(s.rows), maxPreamble)] {
		if 2*r.numbers < r.width && r.width > 1 {
			s.rows[i] = s.rewritten(r, joinKnownNames(s.cells(r), known))
		}
	}
}

// sizeOfLabelledSquare returns how many rows start with a name, if the shortest of them has as many numbers, or else 0.
func (s *sheet) sizeOfLabelledSquare() int {
	labelled := 0
	fewest := maxCells
	for _, r := range s.rows {
		if r.numbers > 0 && isLabel(s.cells(r)[0]) {
			labelled++
			fewest = min(fewest, r.numbers)
		}
	}
	if labelled != fewest {
		return 0
	}
	return labelled
}

func hasWordsAndNumbers(r row) bool { return r.numbers > 0 && r.numbers < r.width }

// joinKnownNames joins the words of a header that spell known names, the longest first. If
// there are such names, the words before the first and after the last are one name each.
func joinKnownNames(words []string, known map[string]bool) []string {
	const longestName = 8
	var cells []string
	first := -1
	last := -1
	for i := 0; i < len(words); {
		end := min(len(words), i+longestName)
		for end > i+1 && !known[text.LabelKey(strings.Join(words[i:end], " "))] {
			end--
		}
		if name := strings.Join(words[i:end], noBreakSpace); known[text.LabelKey(name)] {
			last = len(cells)
			if first < 0 {
				first = last
			}
		}
		cells = append(cells, strings.Join(words[i:end], noBreakSpace))
		i = end
	}
	if first < 0 && len(words) < len(known) {
		// They are too few for a header, so this is a title or the name of a row without distances.
		return []string{strings.Join(words, noBreakSpace)}
	}
	if first == last || len(cells) > len(known)+longestName || last-first+2 < len(known) {
		return cells
	}
	before := strings.Join(cells[:first], noBreakSpace)
	after := strings.Join(cells[last+1:], noBreakSpace)
	cells = slices.Concat([]string{before}, cells[first:last+1], []string{after})
	return slices.DeleteFunc(cells, func(name string) bool { return name == "" })
}

// rewritten returns a row that is split at spaces into the given cells.
func (s *sheet) rewritten(r row, cells []string) row {
	if len(cells) == r.cells {
		return r
	}
	r.Text = strings.ReplaceAll(strings.Join(cells, "\t"), " ", noBreakSpace)
	return s.measure(r.Line)
}

var lastNumber = regexp.MustCompile(`\s+([\d.,]+)$`)

// splitAtWideGaps makes cells of what stands between the wide gaps of each row,
// if that gives every row the same three or more.
func (s *sheet) splitAtWideGaps() {
	hasManyWords := func(r row) bool { return r.width-r.numbers > 2 && r.numbers > 0 }
	if s.sep != spaces || !slices.ContainsFunc(s.rows, hasManyWords) {
		return
	}
	split := func(r row) []string {
		return wideGap.Split(lastNumber.ReplaceAllString(strings.TrimSpace(r.Text), "\t$1"), -1)
	}
	width := len(split(s.rows[len(s.rows)-1]))
	fits := func(r row) bool { return r.numbers == 0 || r.numbers == r.width || len(split(r)) == width }
	if width < 3 || !every(s.rows, fits) {
		return
	}
	s.rows = slices.Clone(s.rows)
	for i, r := range s.rows {
		if cells := split(r); len(cells) == width {
			s.rows[i] = s.rewritten(r, cells)
		}
	}
}
