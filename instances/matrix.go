package instances

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sort"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/suggest"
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

func readMatrixInstance(name string, doc *document, size int) (*Instance, error) {
	if size > maxMatrixCities {
		return nil, doc.keywords["DIMENSION"].Errorf("DIMENSION is %d; the limit for a matrix is %d cities, "+
			"so give coordinates", size, maxMatrixCities)
	}
	var style text.Style
	weights := doc.sections["EDGE_WEIGHT_SECTION"]
	found := 0
	for _, field := range weights.fields() {
		style.Learn(field)
		found++
	}
	if found == 0 && size != 1 {
		return nil, errNoCities
	}
	layout, size, err := doc.matrixShape(size, found)
	if err != nil {
		return nil, err
	}
	matrix, err := readWeights(weights, &style, layout, size)
	if err != nil {
		return nil, err
	}
	doc.notes = append(doc.notes, style.Notes()...)
	in := fromMatrix(name, size, matrix)
	return in, in.readDisplay(doc)
}

// matrixShape returns the layout and the size of a matrix of so many weights,
// and works out what the file leaves unsaid.
func (d *document) matrixShape(declared, weights int) (layout matrixLayout, size int, err error) {
	form := d.word("EDGE_WEIGHT_FORMAT")
	layout, ok := matrixLayouts[cmp.Or(form, "FULL_MATRIX")]
	if !ok {
		return layout, 0, d.keywords["EDGE_WEIGHT_FORMAT"].Errorf("EDGE_WEIGHT_FORMAT %s is not a matrix layout; %s",
			form, suggest.Hint(form, slices.Sorted(maps.Keys(matrixLayouts))))
	}
	size = declared
	if size == 0 {
		size = sort.Search(maxMatrixCities+1, func(n int) bool { return layout.cells(n) >= weights })
	}
	start := append(d.sections["EDGE_WEIGHT_SECTION"], d.keywords["DIMENSION"])[0]
	switch fits := layout.cells(size) == weights; {
	case size > maxMatrixCities:
		return layout, 0, start.Errorf("there are %d weights; the limit for a matrix is %d cities, so give coordinates",
			weights, maxMatrixCities)
	case !fits && form == "":
		return layout, 0, start.Errorf("%d weights are not a full matrix; "+
			"add an EDGE_WEIGHT_FORMAT, such as UPPER_ROW, and check DIMENSION", weights)
	case !fits && declared == 0:
		return layout, 0, start.Errorf("no %s has %d weights; add a DIMENSION, and check that the file is whole",
			form, weights)
	case !fits:
		return layout, 0, start.Errorf("a %s of DIMENSION %d has %d weights but there are %d; "+
			"check both keywords, and that the file is whole",
			form, size, layout.cells(size), weights)
	case form == "" || declared == 0:
		d.notes = append(d.notes, fmt.Sprintf("DIMENSION or EDGE_WEIGHT_FORMAT is missing, "+
			"so the %d weights are read as a %s of %d cities",
			weights, cmp.Or(form, "FULL_MATRIX"), size))
	}
	return layout, size, nil
}

func readWeights(weights section, style *text.Style, layout matrixLayout, size int) ([]float64, error) {
	matrix := make([]float64, size*size)
	cell := 0
	for l, field := range weights.fields() {
		for !layout.lists(cell/size, cell%size) {
			cell++
		}
		row := cell / size
		column := cell % size
		weight, err := style.Weight(l, field)
		if err != nil && (row != column || !text.IsNumber(field) && field != "-") { // The diagonal is ignored.
			return nil, err
		}
		matrix[cell] = weight
		if layout.below != layout.above {
			matrix[column*size+row] = weight
		}
		cell++
	}
	return matrix, nil
}

// readDisplay reads the positions that a matrix file may give for drawing.
func (in *Instance) readDisplay(doc *document) error {
	heading := "DISPLAY_DATA_SECTION"
	axes := 2
	if !doc.has(heading) {
		heading = "NODE_COORD_SECTION"
		if doc.word("NODE_COORD_TYPE") == "THREED_COORDS" {
			axes = 3
		}
	}
	nodes, err := doc.readNodes(heading, axes, 0)
	if err != nil || len(nodes.ids) == 0 {
		return err
	}
	first := slices.Min(nodes.ids)
	if len(nodes.ids) != in.size || slices.Max(nodes.ids)-first >= in.size {
		return doc.sections[heading][0].Errorf("%s does not match the matrix; "+
			"list the cities numbered from 1 to %d, or remove that section", heading, in.size)
	}
	in.display = make([]point, in.size)
	for i, id := range nodes.ids {
		in.display[id-first] = nodes.points[i]
	}
	return nil
}
