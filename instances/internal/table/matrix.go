package table

import (
	"slices"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
)

// detectMatrix is the reader of a square of distances, with labels on two sides, one or none.
func (s *sheet) detectMatrix(request columns.Request) detection {
	s.joinNames()
	reading := func(g grid, w confidence, evidence string) detection {
		return detection{w, evidence, func() (*found.Cities, error) { return s.readMatrix(g) }}
	}
	if g, ok := s.labelledGrid(); ok {
		if s.isLabelledSquare(g) {
			return reading(g, certain, "the rows and the columns have the same labels")
		}
		return reading(g, shaped, "most rows have the label of a column")
	}
	grids := s.possibleGrids(s.matrixBody())
	for _, g := range grids {
		if w, evidence := s.judgeSquare(g); w != absent {
			return reading(g, w, evidence)
		}
	}
	for _, g := range grids { // Reading one that is not square shows what is wrong with it.
		width := g.width()
		height := len(g.rows)
		nearlySquare := width > 3 && height > 2 && height < 2*width
		if nearlySquare && g.first < 2 && hasUnusedDiagonal(s.corner(g, min(height, width))) {
			return reading(g, likely, "there are no distances on the diagonal")
		}
	}
	if request.Shape == columns.Matrix {
		return reading(grids[max(0, slices.IndexFunc(grids, grid.isSquare))], possible, asked)
	}
	return detection{}
}

func (s *sheet) isLabelledSquare(g grid) bool {
	known := positions(g.heads)
	isKnown := func(r row) bool {
		_, ok := known[text.LabelKey(cell(s.cells(r), g.first-1))]
		return ok
	}
	return checkSquare(g) == nil && every(g.rows, isKnown)
}

// holdsSquare reports whether the sheet is a whole matrix. Blanks in one may look like a triangle.
func (s *sheet) holdsSquare() bool {
	if g, ok := s.labelledGrid(); ok && s.isLabelledSquare(g) {
		return true
	}
	return slices.ContainsFunc(s.possibleGrids(s.matrixBody()), func(g grid) bool {
		return len(g.rows) > 2 && checkSquare(g) == nil && hasUnusedDiagonal(s.corner(g, len(g.rows)))
	})
}

// judgeSquare judges a grid by its diagonal and its symmetry. The fewer rows it has, the more easily it may be points.
func (s *sheet) judgeSquare(g grid) (confidence, string) {
	if !g.isSquare() {
		return absent, ""
	}
	const squareEvidence = "it is square, with no distances on the diagonal"
	n := len(g.rows)
	cells := s.corner(g, n)
	isUnused := hasUnusedDiagonal(cells)
	symmetric := isMirrored(cells)
	numbered := g.first == 0 && s.countsUp(g.rows)
	isLettered := g.heads != nil && every(g.heads, func(head string) bool { return len(head) == 1 })
	switch {
	case n > 3 && isUnused && symmetric:
		return shaped, "it is square and symmetric, with no distances on the diagonal"
	case n > 3 && isUnused && isLettered: // X and Y are cities too.
		return shaped, squareEvidence
	case n > 3 && isUnused:
		return likely, squareEvidence
	case n > 3 && symmetric:
		return likely, "it is square and symmetric"
	case n == 3 && isUnused && (symmetric || !numbered):
		s.doubts = append(s.doubts, "three rows of three numbers are read as a distance matrix; "+
			"if they are points, say so as in --columns id,x,y or --columns x,y,z")
		return likely, squareEvidence
	case n == 3 && isUnused,
		n == 2 && isUnused && g.first < 2 && text.Value(cells[0][1]) > 0 && text.Value(cells[1][0]) > 0:
		return possible, squareEvidence
	}
	return absent, ""
}

func (g grid) width() (width int) {
	for _, r := range g.rows {
		width = max(width, r.width-g.first)
	}
	return max(width, len(g.heads))
}

func (g grid) isSquare() bool {
	n := len(g.rows)
	return g.width() <= n && slices.ContainsFunc(g.rows, func(r row) bool { return r.cells-g.first >= n })
}

// matrixBody is the body of the sheet.
// Blanks make the rows of a matrix unlike, so a sheet that is square is taken whole.
func (s *sheet) matrixBody() body {
	top := s.rows[0]
	isAsWide := func(r row) bool { return r.cells == top.cells }
	labels := top.cells - len(s.rows)
	if (labels == 0 || labels == 1) && top.numbers > 0 && len(s.rows) > 3 && every(s.rows, isAsWide) {
		return body{rows: s.rows}
	}
	return s.findBody()
}

// maxLabels is how many columns of labels may stand before the distances.
const maxLabels = 3

// possibleGrids returns the ways in which a body may be a matrix, the plainest first.
func (s *sheet) possibleGrids(b body) (grids []grid) {
	n := len(b.rows)
	sample := b.rows[:min(n, 2*maxPreamble)]
	for first := 0; first <= maxLabels; first++ {
		if first > 0 && !s.areLabelColumns(sample, first) || s.holdsWords(sample, first) && first < maxLabels {
			continue
		}
		g := grid{above: b.above, rows: b.rows, first: first}
		if b.header != nil {
			g.heads = b.header[min(first, max(0, len(b.header)-n)):]
		}
		grids = append(grids, g)
	}
	if top := s.labels(b.rows[0]); b.header == nil && n > 4 && counting(len(top), func(i int) string { return top[i] }) {
		grids = append(grids, grid{above: b.above, rows: b.rows[1:], heads: top})
	}
	if grids == nil {
		return []grid{{above: b.above, rows: b.rows}}
	}
	return grids
}

func (s *sheet) readMatrix(g grid) (*found.Cities, error) {
	c := &found.Cities{Size: len(g.rows)}
	if err := checkMatrixSize(max(c.Size, g.width())); err != nil {
		return nil, err
	}
	if err := checkSquare(g); err != nil {
		return nil, err
	}
	labels := s.rowLabels(g)
	cityOf := inOrder(c.Size)
	if labels == nil {
		labels = g.heads
	} else if err := s.matchColumns(cityOf, g, labels); err != nil {
		return nil, err
	}
	c.Label(labels)
	if slices.IsSorted(cityOf) && !hasUnusedDiagonal(s.corner(g, c.Size)) {
		c.Doubtf("the diagonal of the matrix is not zero, and is ignored; " +
			"if these rows are points, say which columns they are in with --columns")
	}
	return c, s.readDistances(c, g, cityOf)
}

// checkSquare wants a cell in each row for each row.
func checkSquare(g grid) error {
	n := len(g.rows)
	isWhole := func(r row) bool { return r.width-g.first <= n && r.cells-g.first >= n }
	if g.heads != nil && len(g.heads) != n || !slices.ContainsFunc(g.rows, isWhole) {
		return g.rows[0].Errorf("a matrix must be square, but this has %s and %s; check that the file is whole",
			format.Count(n, "row", "rows"), format.Count(g.width(), "column", "columns"))
	}
	for _, r := range g.rows {
		if !isWhole(r) {
			return r.Errorf("the row has %d distances, but the matrix has %d rows; "+
				"give it one for each, with inf where there is no road", r.cells-g.first, n)
		}
	}
	return nil
}
