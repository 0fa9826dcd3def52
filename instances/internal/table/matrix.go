package table

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
)

// isGap reports whether a cell is left open.
func isGap(cell string) bool { return cell == "" || cell == "-" || cell == "–" || cell == "—" }

func (s *sheet) readMatrix(g grid) (*Table, error) {
	n := len(g.rows)
	if size := max(n, g.width()); size > text.MaxMatrixCities {
		return nil, fmt.Errorf("the matrix has %d cities; the limit for a matrix is %d, so give coordinates", size, text.MaxMatrixCities)
	}
	if err := s.checkSquare(g); err != nil {
		return nil, err
	}
	t := &Table{Size: n, Columns: "matrix"}
	cityOf, err := s.label(t, g)
	if err != nil {
		return nil, err
	}
	style := text.Style{LeanToComma: s.sep == ';'}
	for _, r := range g.rows {
		for _, c := range s.cells(r)[min(g.first, r.cells):] {
			style.Learn(c)
		}
	}
	t.Matrix = make([]float64, n*n)
	var filled [2]bool // Whether anything is written below the diagonal, and above it.
	for from, r := range g.rows {
		cells := s.cells(r)
		for column, to := range cityOf {
			c := cell(cells, g.first+column)
			if from == to {
				continue
			} else if isGap(c) {
				t.Matrix[from*n+to] = math.Inf(1)
				continue
			}
			filled[0], filled[1] = filled[0] || to < from, filled[1] || to > from
			if t.Matrix[from*n+to], err = style.Weight(r.Line, c); err != nil {
				return nil, err
			}
		}
	}
	if filled[0] != filled[1] {
		t.mirror()
		s.notef("only one half of the matrix is filled in, so each distance is taken to hold both ways; write inf where a road is missing")
	}
	if !s.idleDiagonal(g) && slices.IsSorted(cityOf) {
		s.notef("the diagonal of the matrix is not zero, and is ignored; if these rows are points, say which columns they are in with --columns")
	}
	t.DecimalComma, s.notes = style.DecimalComma(), append(s.notes, style.Notes()...)
	return t, s.passOver(g.above, n)
}

// checkSquare wants a cell in each row for each row. The lower half alone will do.
func (s *sheet) checkSquare(g grid) error {
	n := len(g.rows)
	if g.heads != nil && len(g.heads) != n || !slices.ContainsFunc(g.rows, func(r row) bool { return r.width-g.first <= n && r.cells-g.first >= n }) {
		return g.rows[0].Errorf("a matrix must be square, but this has %s and %s; check that the file is whole, or if it holds points, name their columns with --columns",
			format.Count(n, "row", "rows"), format.Count(g.width(), "column", "columns"))
	}
	lower := true
	for i, r := range g.rows {
		lower = lower && r.cells-g.first == i+1
	}
	for _, r := range g.rows {
		if r.width-g.first > n || r.cells-g.first < n && !lower {
			return r.Errorf("the row has %d distances, but the matrix has %d rows; give it one for each, with inf where there is no road",
				r.cells-g.first, n)
		}
	}
	return nil
}

// label names the cities after the rows, or else the columns, and returns the city of each column.
func (s *sheet) label(t *Table, g grid) (cityOf []int, err error) {
	labels := g.heads
	if g.labelled {
		labels = nil
		for _, r := range g.rows {
			labels = append(labels, text.Name(s.cells(r)[g.first-1]))
		}
	}
	cityOf = make([]int, t.Size)
	for i := range cityOf {
		cityOf[i] = i
	}
	rowOf := positions(labels)
	if g.labelled && g.heads != nil && !slices.EqualFunc(labels, g.heads, func(a, b string) bool { return labelKey(a) == labelKey(b) }) {
		if err := s.matchColumns(cityOf, g, rowOf); err != nil {
			return nil, err
		}
	}
	for _, label := range labels {
		if n, ok := text.Whole(label); ok && len(rowOf) == len(labels) {
			t.IDs = append(t.IDs, n)
		}
	}
	if len(t.IDs) < len(labels) {
		t.IDs, t.Names = nil, labels
	}
	return cityOf, nil
}

// matchColumns finds the row of each column by its label. Labels of another kind, such as abbreviations, go by position.
func (s *sheet) matchColumns(cityOf []int, g grid, rowOf map[string]int) error {
	var strangers []int
	moved := false
	for column, head := range g.heads {
		if row, ok := rowOf[labelKey(head)]; ok {
			cityOf[column], moved = row, moved || row != column
		} else {
			strangers = append(strangers, column)
		}
	}
	switch {
	case moved && (strangers != nil || len(positions(g.heads)) < len(g.heads)):
		return g.rows[0].Errorf("the rows and the columns of the matrix have different labels in a different order; give both the same ones")
	case strangers != nil:
		s.notef("column %s has no row with its label, so the columns are taken to be in the order of the rows", text.Quote(g.heads[strangers[0]]))
	}
	return nil
}

func (t *Table) mirror() {
	n := t.Size
	for i := range n {
		for j := range i {
			d := min(t.Matrix[i*n+j], t.Matrix[j*n+i])
			t.Matrix[i*n+j], t.Matrix[j*n+i] = d, d
		}
	}
}
