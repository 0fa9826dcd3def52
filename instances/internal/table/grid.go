package table

import (
	"slices"

	"github.com/antscope/antscope/instances/internal/text"
)

// A grid is where a matrix lies in a sheet.
type grid struct {
	above    []row
	rows     []row
	first    int      // The column of the first distance.
	labelled bool     // The column before that has the labels of the rows.
	heads    []string // The labels of the columns, or nil.
}

func (g grid) width() (width int) {
	for _, r := range g.rows {
		width = max(width, r.width-g.first)
	}
	return max(width, len(g.heads))
}

// bareGrid decides whether a body is a matrix with labels on one side at most. Where points would fit as well, it says so.
func (s *sheet) bareGrid(b body, wanted bool) (grid, bool, error) {
	grids := s.possibleGrids(b)
	for _, g := range grids {
		n := len(g.rows)
		if g.width() > n || g.width() < n && !slices.ContainsFunc(g.rows, func(r row) bool { return r.cells-g.first >= n }) {
			continue
		}
		idle, symmetric := s.idleDiagonal(g), n > text.MaxMatrixCities || s.mirrored(g)
		switch counts := n == 3 && g.first == 0 && s.countsUp(g.rows, 0); {
		case wanted && (idle || len(grids) == 1), n > 3 && (idle || symmetric):
			return g, true, nil
		case n == 3 && idle && (symmetric || !counts):
			s.notef("three rows of three numbers are read as a distance matrix; if they are points, say so as in --columns id,x,y or --columns x,y,z")
			return g, true, nil
		case n == 3 && idle, n == 2 && idle && s.allRoads(g):
			return g, false, g.rows[0].Errorf("these rows may be points or a distance matrix; say which with --columns points or --columns matrix")
		}
	}
	for _, g := range grids {
		if wanted || g.width() > 3 && len(g.rows) > 2 && s.idleDiagonal(g) {
			return g, true, nil // Reading it shows what is wrong.
		}
	}
	return grid{}, false, nil
}

// possibleGrids returns the ways in which a body may be a matrix, the plainest first.
func (s *sheet) possibleGrids(b body) []grid {
	g := grid{above: b.above, rows: b.rows}
	if g.labelled = !slices.ContainsFunc(b.rows, func(r row) bool { c := s.cells(r)[0]; return isValue(c) || isGap(c) }); g.labelled {
		g.first = 1
	}
	heads := func(g grid) grid {
		if b.header != nil {
			g.heads = b.header[min(g.first, max(0, len(b.header)-len(g.rows))):]
		}
		return g
	}
	grids := []grid{heads(g)}
	if g.labelled {
		return grids
	}
	if s.countsUp(b.rows, 0) && len(b.rows) > 2 {
		grids = append(grids, heads(grid{above: b.above, rows: b.rows, first: 1, labelled: true}))
	}
	if top := s.labels(b.rows[0]); b.header == nil && len(b.rows) > 4 && counting(len(top), func(i int) string { return top[i] }) {
		grids = append(grids, grid{above: b.above, rows: b.rows[1:], heads: top})
	}
	return grids
}

func (s *sheet) countsUp(rows []row, column int) bool {
	return counting(len(rows), func(i int) string { return cell(s.cells(rows[i]), column) })
}

// counting reports whether n cells count up from 0 or 1.
func counting(n int, cell func(i int) string) bool {
	start, _ := text.Whole(cell(0))
	for i := range n {
		if v, ok := text.Whole(cell(i)); !ok || v != start+i {
			return false
		}
	}
	return start <= 1
}

// corner returns the first rows and columns of a grid, which are enough to tell what it is.
func (s *sheet) corner(g grid) [][]string {
	n := min(len(g.rows), g.width(), 20)
	cells := make([][]string, n)
	for i := range cells {
		all := s.cells(g.rows[i])
		for j := range n {
			cells[i] = append(cells[i], cell(all, g.first+j))
		}
	}
	return cells
}

// idleDiagonal reports whether the diagonal holds no distances: only zeros, gaps, or one number that dwarfs the rest.
func (s *sheet) idleDiagonal(g grid) bool {
	cells := s.corner(g)
	value := func(c string) float64 { v, _ := (&text.Style{LeanToComma: true}).Float(text.Line{}, c); return v }
	for i, row := range cells {
		if v := value(row[i]); v != 0 && (row[i] != cells[0][0] || v < 99 || slices.ContainsFunc(row, func(c string) bool { return value(c) > v })) {
			return false
		}
	}
	return len(cells) > 0
}

func (s *sheet) mirrored(g grid) bool {
	cells := s.corner(g)
	for i, row := range cells {
		for j, c := range row[:i] {
			if c != cells[j][i] {
				return false
			}
		}
	}
	return true
}

// allRoads reports whether a grid of two rows has a positive distance each way.
func (s *sheet) allRoads(g grid) bool {
	cells := s.corner(g)
	positive := func(c string) bool { v, _ := new(text.Style).Float(text.Line{}, c); return v > 0 }
	return len(cells) == 2 && positive(cells[0][1]) && positive(cells[1][0])
}
