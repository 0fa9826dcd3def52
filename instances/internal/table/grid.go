package table

import (
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// A grid is where the distances of a matrix or a triangle lie in a sheet.
type grid struct {
	above []row
	rows  []row
	first int      // The column of the first distance. Those before it hold labels.
	heads []string // The labels of the columns, or nil.
	// segment picks the distances from the cells of a row that follow its labels.
	// It is nil for a square, which has them all.
	segment func(i int, cells []string) segment
}

// A segment is the distances from one city to those from a column on.
type segment struct {
	city, column int
	cells        []string
}

func (s *sheet) segmentOf(g grid, i int) segment {
	cells := s.cells(g.rows[i])
	cells = cells[min(g.first, len(cells)):]
	if g.segment == nil {
		return segment{city: i, cells: cells}
	}
	return g.segment(i, cells)
}

// corner returns the first n rows and columns of a grid, up to as many as it takes to tell what it is.
func (s *sheet) corner(g grid, n int) [][]string {
	cells := make([][]string, min(n, 20))
	for i := range cells {
		all := s.segmentOf(g, i)
		for j := range cells {
			cells[i] = append(cells[i], cell(all.cells, j-all.column))
		}
	}
	return cells
}

// hasUnusedDiagonal reports whether the diagonal holds no distances: only zeros and gaps, or throughout one word,
// or one number that is negative or larger than all the rest.
func hasUnusedDiagonal(cells [][]string) bool {
	for i, row := range cells {
		v := text.Value(row[i])
		isHuge := v >= 99 && every(row, func(c string) bool { return text.Value(c) <= v })
		isMark := v != 0 || len(row[i]) > 1 && isLabel(row[i])
		if isMark && row[i] != cells[0][0] || v > 0 && !isHuge {
			return false
		}
	}
	return len(cells) > 0
}

func isMirrored(cells [][]string) bool {
	for i, row := range cells {
		for j, c := range row[:i] {
			if c != cells[j][i] {
				return false
			}
		}
	}
	return true
}

// rowLabels returns what the rows of a grid are called, or nil.
// Of several columns of labels it takes the first of words.
func (s *sheet) rowLabels(g grid) []string {
	var filled []int
	for column, p := range profilesOf(g.rows, g.first, s.cells) {
		if p.filled > 0 {
			filled = append(filled, column)
		}
	}
	if filled == nil {
		return nil
	}
	top := s.cells(g.rows[len(g.rows)/2])
	chosen := filled[max(0, slices.IndexFunc(filled, func(column int) bool { return isLabel(cell(top, column)) }))]
	end := chosen + 1
	if s.sep == spaces { // A name may end in a number.
		end = g.first
	}
	if others := len(filled) - (end - chosen); others > 0 {
		s.notef("the cities are called by column %d; the other labels before the distances are passed over", chosen+1)
	}
	labels := make([]string, len(g.rows))
	for i, r := range g.rows {
		cells := s.cells(r)
		labels[i] = text.Name(strings.Join(cells[min(chosen, len(cells)):min(end, len(cells))], " "))
	}
	return labels
}

// holdsWords reports whether a column has no numbers, and mostly names.
func (s *sheet) holdsWords(rows []row, column int) bool {
	words := 0
	named := false
	for _, r := range rows {
		c := cell(s.cells(r), column)
		if isValue(c) {
			return false
		}
		if hasLetter(c) || isLabel(c) { // NA may be Namibia.
			words++
			named = named || isLabel(c)
		}
	}
	return named && 2*words > len(rows)
}

// areLabelColumns reports whether the first columns can be labels: one has names, or the only one numbers the rows.
func (s *sheet) areLabelColumns(rows []row, count int) bool {
	for column := range count {
		if s.holdsWords(rows, column) {
			return true
		}
	}
	return count == 1 && len(rows) > 2 && s.countsUp(rows)
}

// countsUp reports whether the first column numbers the rows.
func (s *sheet) countsUp(rows []row) bool {
	return counting(len(rows), func(i int) string { return cell(s.cells(rows[i]), 0) })
}

// counting reports whether n cells count up from 0 or 1.
func counting(n int, cell func(i int) string) bool {
	start, _ := text.Whole(cell(0))
	return start <= 1 && consecutive(n, cell)
}

func consecutive(n int, cell func(i int) string) bool {
	start, _ := text.Whole(cell(0))
	for i := range n {
		if v, ok := text.Whole(cell(i)); !ok || v != start+i {
			return false
		}
	}
	return true
}
