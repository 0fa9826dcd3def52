package table

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// isBelowData reports whether a table cannot start at a row, as the one above it is no title, count or header.
func (s *sheet) isBelowData(i int) bool {
	if i == 0 || s.rows[i-1].numbers < 2 {
		return false
	}
	above := s.rows[i-1]
	if s.count(above) > 0 && above.width <= 3 && above.cells != s.rows[i].cells { // Counts.
		return i > 1 && s.rows[i-2].numbers >= 2
	}
	heads := slices.DeleteFunc(s.labels(above), func(head string) bool { return !text.IsNumber(head) })
	return s.holdsData(above) && !consecutive(len(heads), func(i int) string { return cell(heads, i) })
}

// holdsData reports whether a row has several numbers, and no more words than its labels would be.
func (s *sheet) holdsData(r row) bool {
	words := len(slices.DeleteFunc(slices.Clone(s.cells(r)), func(c string) bool { return !isLabel(c) }))
	return r.numbers >= 2 && words <= min(r.numbers, maxLabels)
}

// minCounted is how many rows a number must count before that is taken for more than chance.
const minCounted = 5

// count returns the whole number that starts a row of numbers only, or 0.
func (s *sheet) count(r row) int {
	if n, ok := text.Whole(s.cells(r)[0]); ok && r.numbers == r.width {
		return n
	}
	return 0
}

// readPreamble accounts for the rows above a table. If they hold only numbers, one must be the number of its cities,
// or another of the given counts.
func (s *sheet) readPreamble(c *found.Cities, above []row, otherCounts ...int) error {
	counts := append([]int{c.Size}, otherCounts...)
	counter := slices.IndexFunc(above, func(r row) bool { return slices.Contains(counts, s.count(r)) })
	var titles []row
	for _, r := range above {
		switch n := s.count(r); {
		case n > 0 && counter < 0 && r.width <= 4:
			return r.Errorf("this seems to say that there are %d cities, but there are %d; "+
				"correct or remove the line, or check that the file is whole", n, c.Size)
		case s.holdsData(r) && (r.numbers > 4 || len(above) >= c.Size && c.Size > 2):
			return r.Errorf("this row of numbers does not fit the table below it; correct or remove it")
		case !s.takeSalesmen(c, r):
			titles = append(titles, r)
		}
	}
	for _, r := range s.comments {
		s.takeSalesmen(c, r)
	}
	if counter < 0 {
		s.noteRows(titles, "passed over as a title above the table")
		return nil
	}
	c.Becausef("%s gives the size of the table", above[counter].Where())
	treatment := "passed over as the number of cities and other details above the table"
	if m, ok := text.Whole(cell(s.cells(above[counter]), 1)); ok && m > 1 && m < c.Size && otherCounts == nil {
		treatment += fmt.Sprintf("; if %d is the number of salesmen, add --salesmen %d", m, m)
	}
	s.noteRows(titles, treatment)
	return nil
}

// salesmenTitle matches "3 salesmen" and "vehicles: 3", and the "name EUC_2D 3" of the benchmarks for several salesmen.
var salesmenTitle = regexp.MustCompile(`(?i)(?:salesm[ae]n|vehicles)[\s:=,;"]+(\d+)\W*$|` +
	`\b(\d+)\s+(?:salesmen|vehicles)\b|` +
	`^\s*\S+[\s,;]+EUC_2D[\s,;]+(?:\d+[\s,;]+)?(\d+)\W*$`)

// salesmenIn returns the number of salesmen that a title gives, or 0.
func salesmenIn(r row) int {
	match := salesmenTitle.FindStringSubmatch(r.Text[:min(len(r.Text), 200)])
	if match == nil {
		return 0
	}
	n, _ := strconv.Atoi(match[1] + match[2] + match[3])
	return n
}

func (s *sheet) takeSalesmen(c *found.Cities, r row) bool {
	n := salesmenIn(r)
	if n < 2 || n >= c.Size {
		return false
	}
	c.Salesmen = n
	s.noteRows([]row{r}, fmt.Sprintf("read as %d salesmen; --salesmen gives another number", n))
	return true
}
