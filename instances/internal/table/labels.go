package table

import (
	"slices"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/text"
)

// labelledGrid finds a matrix whose rows and columns have the same labels.
func (s *sheet) labelledGrid() (grid, bool) {
	for i, r := range s.rows[:min(len(s.rows)-1, maxPreamble)] {
		if s.isBelowData(i) {
			break
		}
		if s.kept == nil && s.dropExtraColumns(i) {
			r = s.rows[i]
		}
		below := s.rows[i+1:]
		column := slices.IndexFunc(s.cells(below[0]), func(c string) bool { return c != "" })
		header := s.labels(r)
		// The corner is left out where the header is one cell short.
		corner := ""
		heads := header[min(column, len(header)):]
		if below[0].width != r.width+1 && len(heads) > 0 {
			corner = heads[0]
			heads = heads[1:]
		}
		isCity := isValue(corner) && r.numbers < r.width && r.numbers > 1 // An id, a name and coordinates.
		if isCity || len(heads) < 2 || len(below) > 2*len(heads) || !s.areLabels(heads, below, column) {
			continue
		}
		// In a bare symmetric matrix, too, the first row is the first column, and the corner is on the diagonal.
		if isValue(heads[0]) && mayShareDiagonal(corner, cell(s.cells(below[0]), column+1)) {
			counts := counting(len(heads), func(i int) string { return heads[i] })
			if isValue(corner) || !counts {
				if counts && len(heads) > 2 || !isValue(corner) {
					s.notef("the first row and column are read as distances; if they are labels, write a word in the corner cell")
				}
				break
			}
			s.notef("the first row and column are read as labels; if they are distances, write 0 in the corner cell")
		}
		g := grid{above: s.rows[:i], rows: below, first: column + 1, heads: heads}
		for len(g.heads) > len(below) && (g.heads[0] == "" || isLabel(cell(s.cells(below[len(below)-1]), g.first))) {
			// A further column of labels.
			g.first++
			g.heads = g.heads[1:]
		}
		return g, true
	}
	return grid{}, false
}

// mayShareDiagonal reports whether a corner cell may be on the diagonal, with the cell that would follow it there.
// A diagonal may mix the ways of saying that there is no road, such as null and inf.
func mayShareDiagonal(corner, next string) bool {
	isNoRoad := isGap(next) || text.IsInfinite(next)
	return isValue(corner) || corner == next || corner != "" && isGap(corner) && isNoRoad
}

// areLabels reports whether most rows start with one of the heads. If those are numbers, which
// might be coordinates by chance, all must, and in the same order.
func (s *sheet) areLabels(heads []string, rows []row, column int) bool {
	numeric := len(heads) > 0 && every(heads, isValue)
	known := positions(heads)
	matches := 0
	for i, r := range rows {
		at, ok := known[text.LabelKey(cell(s.cells(r), column))]
		if ok && (at == i || !numeric) {
			matches++
			delete(known, text.LabelKey(cell(s.cells(r), column)))
		} else if numeric && i < len(heads) || i >= 8 && matches == 0 {
			return false
		}
	}
	return matches >= 2 && 2*matches > len(rows)
}

func sameLabel(a, b string) bool { return text.LabelKey(a) == text.LabelKey(b) }

func positions(labels []string) map[string]int {
	at := map[string]int{}
	for i, label := range labels {
		if label != "" {
			at[text.LabelKey(label)] = i
		}
	}
	return at
}

// dropExtraColumns looks under a header for a column of names that each head another column. If it finds
// one, it narrows the sheet to that matrix.
// A further column of numbers may belong to a row that is lost, and prevents it.
func (s *sheet) dropExtraColumns(header int) bool {
	rows := s.rows[header+1:]
	if len(rows) < 3 || len(rows) > s.rows[header].width || s.rows[header].numbers > 0 || s.sep == spaces {
		return false
	}
	heads := s.labels(s.rows[header])
	at := positions(heads)
	top := slices.Clone(s.cells(rows[0]))
	labels := slices.IndexFunc(top, func(c string) bool { _, ok := at[text.LabelKey(c)]; return ok })
	if labels < 0 {
		return false
	}
	var matched []int
	for _, r := range rows {
		column, ok := at[text.LabelKey(cell(s.cells(r), labels))]
		if !ok || column == labels || r.cells < len(heads) || r.width > max(len(heads), labels+1) {
			return false
		}
		matched = append(matched, column)
	}
	slices.Sort(matched)
	var extra []string
	for i, head := range heads {
		if _, found := slices.BinarySearch(matched, i); found || i == labels || head == "" {
			continue
		}
		role, _ := columns.RoleOf(head)
		mayBeCity := (len(head) < 2 || role == columns.Ignored) && !summary.MatchString(head)
		holdsWord := func(r row) bool { return isLabel(cell(s.cells(r), i)) }
		if mayBeCity && i > matched[0] && !slices.ContainsFunc(rows, holdsWord) {
			return false
		}
		extra = append(extra, head)
	}
	if extra == nil && labels < matched[0] || len(slices.Compact(slices.Clone(matched))) < len(rows) {
		return false
	}
	if extra != nil {
		s.notef("columns beside the matrix are ignored: %s", text.QuoteAll(extra))
		s.notes = append(s.notes, columns.ConstraintNotes(extra)...)
	}
	s.kept = append([]int{labels}, matched...)
	s.keptFrom = s.rows[header].Number
	s.rows = slices.Clone(s.rows)
	for i, r := range s.rows[header:] {
		s.rows[header+i] = s.measure(r.Line)
	}
	return true
}

// matchColumns finds the row of each column by its label.
// Labels of another kind, such as abbreviations, go by position.
func (s *sheet) matchColumns(cityOf []int, g grid, labels []string) error {
	if slices.EqualFunc(labels, g.heads, sameLabel) {
		return nil
	}
	var unmatched []int
	rowOf := positions(labels)
	moved := false
	for column, head := range g.heads {
		if row, ok := rowOf[text.LabelKey(head)]; ok {
			cityOf[column] = row
			moved = moved || row != column
		} else {
			unmatched = append(unmatched, column)
		}
	}
	switch {
	case moved && (unmatched != nil || len(positions(g.heads)) < len(g.heads)):
		return g.rows[0].Errorf("the rows and the columns of the matrix have different labels in a different order; " +
			"give both the same ones")
	case unmatched != nil:
		s.notef("column %s has no row with its label, so the columns are taken to be in the order of the rows",
			text.Quote(g.heads[unmatched[0]]))
	}
	return nil
}
