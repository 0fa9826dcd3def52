package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// labelledGrid finds a matrix whose rows and columns have the same labels.
func (s *sheet) labelledGrid() (grid, bool) {
	for i, r := range s.rows[:min(len(s.rows)-1, maxPreamble)] {
		if s.kept == nil && s.dropExtraColumns(i) {
			r = s.rows[i]
		}
		below := s.rows[i+1:]
		column := slices.IndexFunc(s.cells(below[0]), func(c string) bool { return c != "" })
		header := s.labels(r)
		// The corner is left out where the header is one cell short.
		corner, heads := "", header[min(column, len(header)):]
		if below[0].width != r.width+1 && len(heads) > 0 {
			corner, heads = heads[0], heads[1:]
		}
		if len(heads) < 2 || len(below) > 2*len(heads) || !s.areLabels(heads, below, column) {
			continue
		}
		// In a bare symmetric matrix, too, the first row is the first column, and the corner is on the diagonal.
		if isValue(heads[0]) && (isValue(corner) || corner == cell(s.cells(below[0]), column+1)) {
			counts := counting(len(heads), func(i int) string { return heads[i] })
			if isValue(corner) || !counts {
				if counts && len(heads) > 2 || !isValue(corner) {
					s.notef("the first row and column are read as distances; if they are labels, write a word in the corner cell")
				}
				break
			}
			s.notef("the first row and column are read as labels; if they are distances, write 0 in the corner cell")
		}
		return grid{s.rows[:i], below, column + 1, true, heads}, true
	}
	return grid{}, false
}

// areLabels reports whether most rows start with one of the heads. If those are numbers, which
// might be coordinates by chance, all must, and in the same order.
func (s *sheet) areLabels(heads []string, rows []row, column int) bool {
	numeric := slices.ContainsFunc(heads, isValue) && !slices.ContainsFunc(heads, func(head string) bool { return !isValue(head) })
	known, matches := positions(heads), 0
	for i, r := range rows {
		at, ok := known[labelKey(cell(s.cells(r), column))]
		if ok && (at == i || !numeric) {
			matches++
		} else if numeric && i < len(heads) || i >= 8 && matches == 0 {
			return false
		}
	}
	return matches >= 2 && 2*matches > len(rows)
}

func labelKey(label string) string {
	if n, ok := text.Whole(label); ok {
		return strconv.Itoa(n)
	}
	return strings.ToLower(text.Name(label))
}

func positions(labels []string) map[string]int {
	at := map[string]int{}
	for i, label := range labels {
		if label != "" {
			at[labelKey(label)] = i
		}
	}
	return at
}

// dropExtraColumns looks under a header for a column of names that each head another column. If it finds
// one, it narrows the sheet to that matrix. A further column of numbers may belong to a row that is lost, and prevents it.
func (s *sheet) dropExtraColumns(header int) bool {
	heads, rows := s.labels(s.rows[header]), s.rows[header+1:]
	if len(rows) < 3 || len(rows) > len(heads) || s.rows[header].numbers > 0 || s.sep == spaces {
		return false
	}
	at, top := positions(heads), slices.Clone(s.cells(rows[0]))
	labels := slices.IndexFunc(top, func(c string) bool { _, ok := at[labelKey(c)]; return ok })
	if labels < 0 {
		return false
	}
	var columns []int
	for _, r := range rows {
		column, ok := at[labelKey(cell(s.cells(r), labels))]
		if !ok || column == labels || r.cells < len(heads) || r.width > max(len(heads), labels+1) {
			return false
		}
		columns = append(columns, column)
	}
	slices.Sort(columns)
	var extra []string
	for i, head := range heads {
		if _, found := slices.BinarySearch(columns, i); found || i == labels || head == "" {
			continue
		}
		if r, _ := roleOf(head); (len(head) < 2 || r == ignored) && !summary.MatchString(head) && i > columns[0] &&
			!slices.ContainsFunc(rows, func(r row) bool { c := s.cells(r)[i]; return !isValue(c) && !isGap(c) }) {
			return false
		}
		extra = append(extra, head)
	}
	if extra == nil && labels < columns[0] || len(slices.Compact(slices.Clone(columns))) < len(rows) {
		return false
	}
	if extra != nil {
		s.notef("columns beside the matrix are ignored: %s", listed(extra))
	}
	s.kept, s.keptFrom = append([]int{labels}, columns...), s.rows[header].Number
	for i, r := range s.rows[header:] {
		s.rows[header+i] = s.measure(r.Line)
	}
	return true
}
