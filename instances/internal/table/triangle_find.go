package table

import (
	"slices"
)

// findTriangle returns the triangle that starts highest, unless its first row is rather the count of the rest,
// or their header.
func (s *sheet) findTriangle() (triangle, bool) {
	for start, r := range s.rows[:min(len(s.rows)-1, maxPreamble)] {
		if s.isBelowData(start) {
			break
		}
		t, ok := s.triangleFrom(start)
		if !ok {
			continue
		}
		if next, ok := s.triangleFrom(start + 1); ok {
			top := s.labels(r)
			isHeader := len(top) > 3 && counting(len(top), func(i int) string { return top[i] })
			if isHeader || r.width == 1 && s.count(r) == next.size() && (next.diagonal || !t.diagonal) {
				return next, true
			}
		}
		return t, true
	}
	return triangle{}, false
}

// triangleFrom tries each form, with each number of labels, on the rows from one on.
func (s *sheet) triangleFrom(start int) (triangle, bool) {
	rows := s.rows[start:]
	for first := 0; first <= maxLabels && len(rows) >= 2; first++ {
		for _, sl := range forms {
			t := triangle{grid: grid{above: s.rows[:start], rows: rows, first: first}, form: sl, diagonal: true}
			if !t.isAsWideAsHigh() || first == 0 && sl.lower && s.startsWithIDs(start) {
				continue
			}
			if !s.fitsForm(t) || !s.canBeLabels(rows, first) {
				continue
			}
			t.diagonal = t.hasBlankDiagonal() || hasUnusedDiagonal(s.corner(t.placed(), len(rows)))
			return s.withHeads(t), true
		}
	}
	return triangle{}, false
}

// isAsWideAsHigh is a quick look at the longest row, which may lack a blank diagonal or end in missing roads.
func (t triangle) isAsWideAsHigh() bool {
	k := len(t.rows)
	longest := t.rows[0]
	if t.lower {
		longest = t.rows[k-1]
	}
	filled := longest.width - t.first
	return filled == k || filled == k-1 || filled < k && longest.cells-t.first == k
}

// hasBlankDiagonal reports whether a lower triangle starts with a row that has only labels.
func (t triangle) hasBlankDiagonal() bool { return t.lower && t.rows[0].width <= t.first }

// startsWithIDs tells the numbers of the rows of a lower triangle with a blank diagonal from
// distances of 1, 2, 3…: the blank has a cell, or the columns are numbered too.
func (s *sheet) startsWithIDs(start int) bool {
	top := s.rows[start]
	hasNumberedColumns := start > 0 && s.rows[start-1].numbers > 2
	return len(s.rows)-start > 2 && s.countsUp(s.rows[start:]) && (top.cells == 2 || hasNumberedColumns)
}

// fitsForm reports whether the rows have only distances within their spans, and only padding outside.
// Zeros pad only what is too large to be points.
func (s *sheet) fitsForm(t triangle) bool {
	k := len(t.rows)
	isPadding := isGap
	if k > 3 && isZero(s.farCorner(t)) {
		isPadding = isZero
	}
	isRagged := (t.lower || t.flush) && t.rows[0].cells != t.rows[k-1].cells
	blankEdges := 0 // The rows that are blank where they would show the form.
	for i := range t.rows {
		cells := s.segmentOf(t.grid, i).cells
		start, end := t.span(i, k)
		if t.hasBlankDiagonal() {
			end--
		}
		if len(cells) < end || !every(cells[:start], isPadding) || !every(cells[end:], isPadding) {
			return false
		}
		if hasWords(cells[start:end]) || k < 3 && slices.ContainsFunc(cells, isLabel) {
			return false
		}
		edge := start
		if t.lower || t.flush {
			edge = end - 1
		}
		if !isRagged && edge >= 0 && cells[edge] == "" {
			blankEdges++
		}
	}
	return 4*blankEdges <= k
}

// farCorner returns the cell that lies farthest outside a triangle, or "" if there is none.
func (s *sheet) farCorner(t triangle) string {
	last := len(t.rows) - 1
	switch {
	case t.lower:
		return cell(s.segmentOf(t.grid, 0).cells, last)
	case t.flush:
		return cell(s.segmentOf(t.grid, last).cells, last)
	}
	return cell(s.segmentOf(t.grid, last).cells, 0)
}

// hasWords reports whether some cells are no distances. A letter may mark the diagonal, and one
// word among several numbers is a fault, which is reported once the shape is known.
func hasWords(cells []string) bool {
	words := 0
	for _, c := range cells {
		if len(c) > 1 && isLabel(c) {
			words++
		}
	}
	return words > 1 || words == 1 && len(cells) < 3
}

func (s *sheet) canBeLabels(rows []row, count int) bool {
	first := func(i int) string { return cell(s.cells(rows[i]), 0) }
	isBlank := func(r row) bool {
		return every(s.cells(r)[:min(count, r.cells)], func(c string) bool { return c == "" })
	}
	return every(rows, isBlank) || s.areLabelColumns(rows, count) || count == 1 && consecutive(len(rows), first)
}

// withHeads takes the row above for the labels of the columns, if it can be that.
func (s *sheet) withHeads(t triangle) triangle {
	if len(t.above) == 0 {
		return t
	}
	r := t.above[len(t.above)-1]
	heads := slices.DeleteFunc(s.labels(r), func(head string) bool { return head == "" })
	numbered := r.numbers > 0 && consecutive(len(heads), func(i int) string { return heads[i] })
	if len(heads) >= max(2, len(t.rows)-1) && len(heads) <= t.size()+t.first && (r.numbers == 0 || numbered) {
		t.above = t.above[:len(t.above)-1]
		t.heads = heads
	}
	return t
}
