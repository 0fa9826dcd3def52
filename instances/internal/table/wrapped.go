package table

import (
	"fmt"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// claimWrapped is the reader of a count and then distances whose lines do not end where the rows of their matrix do.
func (s *sheet) claimWrapped(columns.Request) claim {
	counter := s.rows[0]
	lines := s.rows[1:]
	n := s.count(counter)
	total := 0
	if counter.width != 1 || n < 4 || n > text.MaxMatrixCities || len(lines) == n {
		return claim{}
	}
	for _, r := range lines {
		total += r.numbers
		if r.numbers != r.width {
			return claim{}
		}
	}
	if total == n*(n-1)/2 {
		return claim{likely, fmt.Sprintf("%d numbers make a triangle for %d cities", total, n), func() (*found.Cities, error) {
			return nil, counter.Errorf("the %d numbers below may be an upper or a lower triangle; start each of its rows on a new line", total)
		}}
	}
	for _, lengthOf := range []func(row int) int{
		func(int) int { return n },
		func(row int) int { return row + 1 },
		func(row int) int { return n - row },
	} {
		if total != n*(lengthOf(0)+lengthOf(n-1))/2 {
			continue
		}
		unwrapped := s.part(append([]row{counter}, s.unwrapped(lines, lengthOf)...))
		unwrapped.sep = '\t'
		if !unwrapped.repeatsDiagonal() {
			continue
		}
		if c, ok := unwrapped.asDistances(); ok {
			return claim{likely, fmt.Sprintf("the %d numbers, cut into %d rows, have no distances on the diagonal", total, n), c.cities}
		}
	}
	return claim{}
}

// unwrapped cuts the cells of some lines into rows of other lengths. Each has the number of the line where it starts.
func (s *sheet) unwrapped(lines []row, lengthOf func(row int) int) (rows []row) {
	var cells []string
	var start text.Line
	for _, r := range lines {
		for _, c := range s.cells(r)[:r.width] {
			if len(cells) == 0 {
				start = r.Line
			}
			cells = append(cells, c)
			if len(cells) == lengthOf(len(rows)) {
				start.Text = strings.Join(cells, "\t")
				rows = append(rows, row{start, len(cells), len(cells), len(cells)})
				cells = cells[:0]
			}
		}
	}
	return rows
}

// repeatsDiagonal reports whether the rows below a count all have the same cell on the diagonal, which they have if they are rightly cut.
func (s *sheet) repeatsDiagonal() bool {
	rows := s.rows[1:]
	idle := s.cells(rows[0])[0]
	for i, r := range rows {
		column := i
		if rows[1].width < rows[0].width {
			column = 0
		}
		if s.cells(r)[column] != idle {
			return false
		}
	}
	return true
}
