package table

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// A slant is a way to write a triangle. Its span says which cells, after the labels, row i of k fills.
type slant struct {
	lower, flush bool // A flush triangle starts each row at the left, and not under its column.
	span         func(i, k int) (start, end int)
}

var slants = []slant{
	{lower: true, span: func(i, _ int) (int, int) { return 0, i + 1 }},
	{flush: true, span: func(i, k int) (int, int) { return 0, k - i }},
	{span: func(i, k int) (int, int) { return i, k }},
}

// A triangle is one half of a symmetric matrix.
type triangle struct {
	grid
	slant
	diagonal bool
}

// claimTriangle is the reader of rows that each have one distance more than the last, or one fewer.
func (s *sheet) claimTriangle(wish columns.Request) claim {
	s.glueNames()
	t, ok := s.findTriangle()
	if !ok || s.part(s.rows).holdsSquare() {
		return claim{}
	}
	half, step, diagonal := "an upper", "fewer", "without"
	if t.lower {
		half, step = "a lower", "more"
	}
	if t.diagonal {
		diagonal = "with"
	}
	evidence := fmt.Sprintf("each row has one distance %s than the last: %s triangle %s its diagonal", step, half, diagonal)
	announced := t.heads != nil && t.first == 1 || slices.ContainsFunc(t.above, func(r row) bool { return s.count(r) == t.size() })
	if len(t.rows) < 3 && (!announced || t.first > 1) && wish.Shape != columns.Matrix {
		return claim{}
	}
	return claim{shaped, evidence, func() (*found.Cities, error) { return s.readTriangle(t) }}
}

// findTriangle returns the triangle that starts highest, unless its first row is rather the count of the rest, or their header.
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

func (s *sheet) triangleFrom(start int) (triangle, bool) {
	rows := s.rows[start:]
	k := len(rows)
	for first := 0; first <= maxLabels && k >= 2; first++ {
		for _, sl := range slants {
			longest := rows[0]
			if sl.lower {
				longest = rows[k-1]
			}
			if longest.width-first > k || longest.width-first < k-1 && longest.cells-first != k {
				continue
			}
			if first == 0 && sl.lower && s.startsWithIDs(start) {
				continue
			}
			t := triangle{grid: grid{above: s.rows[:start], rows: rows, first: first}, slant: sl}
			if fits, whole := s.fitsSlant(t); fits && s.canBeLabels(rows, first) {
				t.diagonal = true
				if t.diagonal = hasIdleDiagonal(s.corner(t.placed(), k)); t.diagonal || whole {
					return s.withHeads(t), true
				}
			}
		}
	}
	return triangle{}, false
}

// startsWithIDs tells the numbers of the rows of a lower triangle with a blank diagonal from
// distances of 1, 2, 3…: the blank has a cell, or the columns are numbered too.
func (s *sheet) startsWithIDs(start int) bool {
	top := s.rows[start]
	return len(s.rows)-start > 2 && s.countsUp(s.rows[start:]) && (top.cells == 2 || start > 0 && s.rows[start-1].numbers > 2)
}

// fitsSlant reports whether the rows have only distances within their spans and only padding outside, and whether the
// spans have the cell at their edge, which a blank diagonal lacks. Zeros pad only what is too large to be points.
func (s *sheet) fitsSlant(t triangle) (fits, whole bool) {
	k := len(t.rows)
	whole = !t.lower || t.rows[0].width > t.first
	isPadding := func(c string) bool { return isGap(c) || k > 3 && isZero(c) }
	blunt := 0 // The rows that are blank where they would show the slant.
	for i := range t.rows {
		cells := s.stripOf(t.grid, i).cells
		start, end := t.span(i, k)
		if !whole {
			end--
		}
		if len(cells) < end || !every(cells[:start], isPadding) || !every(cells[end:], isPadding) {
			return false, false
		}
		edge := start
		if t.lower || t.flush {
			edge = end - 1
		}
		if isRagged := start == 0 && t.rows[0].cells != t.rows[k-1].cells; !isRagged && edge >= 0 && cells[edge] == "" {
			blunt++
		}
		if hasWords(cells[start:end]) || k < 3 && slices.ContainsFunc(cells, isLabel) {
			return false, false
		}
	}
	return 4*blunt <= k, whole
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
		t.above, t.heads = t.above[:len(t.above)-1], heads
	}
	return t
}

func (t triangle) size() int {
	if t.diagonal {
		return len(t.rows)
	}
	return len(t.rows) + 1
}

// placed returns the grid that puts each span in its place in the matrix.
func (t triangle) placed() grid {
	g, shift := t.grid, t.size()-len(t.rows)
	g.strip = func(i int, cells []string) strip {
		start, end := t.span(i, len(t.rows))
		cells = cells[start:min(end, len(cells))]
		if t.lower {
			return strip{city: i + shift, cells: cells}
		}
		return strip{city: i, column: i + shift, cells: cells}
	}
	return g
}

func (s *sheet) readTriangle(t triangle) (*found.Cities, error) {
	c := &found.Cities{Size: t.size()}
	if err := checkMatrixSize(c.Size); err != nil {
		return nil, err
	}
	labels := s.rowLabels(t.grid)
	var order []int
	rowOf := positions(labels)
	for _, head := range t.heads {
		if row, ok := rowOf[labelKey(head)]; ok {
			order = append(order, row)
		}
	}
	switch {
	case !slices.IsSorted(order) && len(rowOf) == len(labels):
		return nil, t.rows[0].Errorf("the rows and the columns of the triangle have their labels in a different order; give both the same one")
	case labels == nil && len(t.heads) == c.Size:
		labels = t.heads
	case labels == nil && t.heads != nil:
		s.notef("the header has %d labels for %d cities, so it is passed over", len(t.heads), c.Size)
	case labels != nil && !t.diagonal && t.lower:
		labels = slices.Insert(labels, 0, t.unlistedLabel(labels[0], -1))
	case labels != nil && !t.diagonal:
		labels = append(labels, t.unlistedLabel(labels[len(labels)-1], +1))
	}
	c.Label(labels)
	c.Notef("only one half of the matrix is given, so each distance is taken to hold both ways")
	return c, s.readDistances(c, t.placed(), inOrder(c.Size))
}

// unlistedLabel returns the label of the one city without a row, which is a step away from a neighbour's in the header.
func (t triangle) unlistedLabel(neighbour string, step int) string {
	if at, ok := positions(t.heads)[labelKey(neighbour)]; ok {
		return cell(t.heads, at+step)
	}
	if id, ok := text.Whole(neighbour); ok && id+step >= 0 {
		return strconv.Itoa(id + step)
	}
	return ""
}
