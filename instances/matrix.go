package instances

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/suggest"
)

// A matrixLayout says which cells of each row a file lists.
type matrixLayout struct{ below, diagonal, above bool }

// A triangle listed by columns is the opposite triangle listed by rows.
var matrixLayouts = map[string]matrixLayout{
	"FULL_MATRIX":    {below: true, diagonal: true, above: true},
	"UPPER_ROW":      {above: true},
	"LOWER_COL":      {above: true},
	"LOWER_ROW":      {below: true},
	"UPPER_COL":      {below: true},
	"UPPER_DIAG_ROW": {diagonal: true, above: true},
	"LOWER_DIAG_COL": {diagonal: true, above: true},
	"LOWER_DIAG_ROW": {below: true, diagonal: true},
	"UPPER_DIAG_COL": {below: true, diagonal: true},
}

func (m matrixLayout) lists(row, column int) bool {
	return m.below && column < row || m.diagonal && column == row || m.above && column > row
}

func (m matrixLayout) cells(size int) int {
	count := size * (size - 1) / 2
	if m.below && m.above {
		count *= 2
	}
	if m.diagonal {
		count += size
	}
	return count
}

func readMatrixInstance(name string, doc document, size int) (*Instance, error) {
	form := doc.word("EDGE_WEIGHT_FORMAT")
	layout, ok := matrixLayouts[form]
	switch {
	case size == 0:
		return nil, errors.New("a matrix needs a DIMENSION; add one with the number of cities")
	case size > maxMatrixCities:
		return nil, doc.keywords["DIMENSION"].errorf("DIMENSION is %d; the limit for a matrix is %d cities", size, maxMatrixCities)
	case form == "":
		return nil, errors.New("a matrix needs an EDGE_WEIGHT_FORMAT; add one, such as FULL_MATRIX or UPPER_ROW")
	case !ok:
		return nil, doc.keywords["EDGE_WEIGHT_FORMAT"].errorf("EDGE_WEIGHT_FORMAT %s is not a matrix layout; %s",
			form, suggest.Hint(form, slices.Sorted(maps.Keys(matrixLayouts))))
	}
	lines := doc.sections["EDGE_WEIGHT_SECTION"]
	if found := countFields(lines); found != layout.cells(size) {
		return nil, fmt.Errorf("a %s of DIMENSION %d has %d weights but there are %d; check both keywords, and that the file is whole",
			form, size, layout.cells(size), found)
	}
	matrix, err := readWeights(lines, layout, size)
	if err != nil {
		return nil, err
	}
	in := fromMatrix(name, size, matrix)
	return in, in.readDisplay(doc)
}

func countFields(lines []line) (count int) {
	for _, l := range lines {
		for range strings.FieldsSeq(l.text) {
			count++
		}
	}
	return count
}

func readWeights(lines []line, layout matrixLayout, size int) ([]float64, error) {
	matrix := make([]float64, size*size)
	cell := 0
	for _, l := range lines {
		for field := range strings.FieldsSeq(l.text) {
			for !layout.lists(cell/size, cell%size) {
				cell++
			}
			row, column := cell/size, cell%size
			weight, err := l.weight(field, row == column)
			if err != nil {
				return nil, err
			}
			matrix[cell] = weight
			if layout.below != layout.above {
				matrix[column*size+row] = weight
			}
			cell++
		}
	}
	return matrix, nil
}

// readDisplay reads the positions that a matrix file may give for drawing.
func (in *Instance) readDisplay(doc document) error {
	lines, axes := doc.sections["DISPLAY_DATA_SECTION"], 2
	if len(lines) == 0 {
		lines = doc.sections["NODE_COORD_SECTION"]
		if doc.word("NODE_COORD_TYPE") == "THREED_COORDS" {
			axes = 3
		}
	}
	if len(lines) == 0 {
		return nil
	}
	ids, points, err := readPoints(lines, axes, in.size)
	if err != nil {
		return err
	}
	in.display = make([]point, in.size)
	first := slices.Min(ids)
	for i, id := range ids {
		if row := id - first; row < 0 || row >= in.size {
			return lines[i].errorf("city %d has no row in the matrix; number the cities from 1 to %d", id, in.size)
		}
		in.display[id-first] = points[i]
	}
	return nil
}
