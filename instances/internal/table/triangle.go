package table

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// A form is a way to write a triangle. Its span says which cells, after the labels, row i of k fills.
type form struct {
	lower, flush bool // A flush triangle starts each row at the left, and not under its column.
	span         func(i, k int) (start, end int)
}

var (
	lowerForm      = form{lower: true, span: func(i, _ int) (int, int) { return 0, i + 1 }}
	flushUpperForm = form{flush: true, span: func(i, k int) (int, int) { return 0, k - i }}
	upperForm      = form{span: func(i, k int) (int, int) { return i, k }}
	forms          = []form{lowerForm, flushUpperForm, upperForm}
)

// A triangle is one half of a symmetric matrix.
type triangle struct {
	grid
	form
	diagonal bool
}

// detectTriangle is the reader of rows that each have one distance more than the last, or one fewer.
func (s *sheet) detectTriangle(request columns.Request) detection {
	s.joinNames()
	t, ok := s.findTriangle()
	if !ok || s.part(s.rows).holdsSquare() {
		return detection{}
	}
	half := "an upper"
	step := "fewer"
	diagonal := "without"
	if t.lower {
		half = "a lower"
		step = "more"
	}
	if t.diagonal {
		diagonal = "with"
	}
	evidence := fmt.Sprintf("each row has one distance %s than the last: %s triangle %s its diagonal",
		step, half, diagonal)
	isCounted := slices.ContainsFunc(t.above, func(r row) bool { return s.count(r) == t.size() })
	announced := t.heads != nil && t.first == 1 || isCounted
	if len(t.rows) < 3 && (!announced || t.first > 1) && request.Shape != columns.Matrix {
		return detection{}
	}
	return detection{shaped, evidence, func() (*found.Cities, error) { return s.readTriangle(t) }}
}

func (t triangle) size() int {
	if t.diagonal {
		return len(t.rows)
	}
	return len(t.rows) + 1
}

// placed returns the grid that puts each span in its place in the matrix.
func (t triangle) placed() grid {
	g := t.grid
	shift := t.size() - len(t.rows)
	g.segment = func(i int, cells []string) segment {
		start, end := t.span(i, len(t.rows))
		cells = cells[start:min(end, len(cells))]
		if t.lower {
			return segment{city: i + shift, cells: cells}
		}
		return segment{city: i, column: i + shift, cells: cells}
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
		if row, ok := rowOf[text.LabelKey(head)]; ok {
			order = append(order, row)
		}
	}
	switch {
	case !slices.IsSorted(order) && len(rowOf) == len(labels):
		return nil, t.rows[0].Errorf("the rows and the columns of the triangle have their labels in a different order; " +
			"give both the same one")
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
	if at, ok := positions(t.heads)[text.LabelKey(neighbour)]; ok {
		return cell(t.heads, at+step)
	}
	if id, ok := text.Whole(neighbour); ok && id+step >= 0 {
		return strconv.Itoa(id + step)
	}
	return ""
}
