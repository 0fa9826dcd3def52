package jsonfile

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/base/yield"
)

// matricesIn returns the members of an object that hold the rows of a matrix: rows of objects with a measure,
// or rows of numbers under the name of a measure or a matrix.
func matricesIn(o object) object {
	if table, _ := objectOf(o.get("sources_to_targets")); table != nil { // Valhalla's short form.
		o = table
	}
	return slices.DeleteFunc(o.without(), func(m member) bool {
		named := columns.IsMeasure(m.key) || strings.Contains(plain(m.key), "matrix")
		isConstraint := columns.ConstraintOf(m.key) != "" && columns.MeasureOf(m.key) != columns.Cost
		top := first(m.value)
		hasNumbers := m.value.IsArray() && top.IsArray() && first(top).Type != gjson.JSON
		isMatrix := named && !isConstraint && hasNumbers || hasObjectCells(m.value)
		return !isMatrix
	})
}

// chooseMeasure returns the position of the measure that is asked for, or else of the one that is preferred.
func chooseMeasure(c *found.Cities, names []string, request columns.Request) (int, error) {
	if request.Lines != nil {
		return 0, columns.LinesErrorf("a table of distances in JSON is read whole; leave out --lines")
	}
	wanted, asked := request.Pairs[columns.Distance]
	if request.NamesColumns() && !asked || request.Sheet != "" || request.Shape == columns.Points {
		return 0, columns.Errorf("a table of distances has only its measure to choose, as in --columns distance=%s",
			text.Name(names[0]))
	}
	if asked {
		i := columns.Find(names, wanted)
		if i < 0 && columns.MeasureOf(wanted) != columns.Unknown {
			i = slices.IndexFunc(names, func(name string) bool { return columns.MeasureOf(name) == columns.MeasureOf(wanted) })
		}
		if i < 0 {
			return 0, columns.Errorf("there is no measure %s; choose from %s", text.Quote(wanted), text.QuoteAll(names))
		}
		c.Becausef("--columns chooses %s", text.Quote(names[i]))
		return i, nil
	}
	ranked := slices.Clone(names)
	slices.SortStableFunc(ranked, func(a, b string) int { return columns.MeasureRank(a) - columns.MeasureRank(b) })
	c.Becausef("%s has the lengths", text.Quote(ranked[0]))
	if len(ranked) > 1 {
		c.Notef("the roads are measured by %s; to use %s, add --columns distance=%s",
			text.Quote(ranked[0]), text.Quote(ranked[1]), shell.Join(text.Name(ranked[1])))
	} else if columns.MeasureOf(ranked[0]) == columns.Time {
		c.Notef("the roads are measured by %s, so lengths are times", text.Quote(ranked[0]))
	}
	return slices.Index(names, ranked[0]), nil
}

// checkSquare returns the number of rows in a list, if each has as many cells.
func checkSquare(rows gjson.Result, cellsOf func(gjson.Result) gjson.Result) (int, error) {
	n := length(rows, text.MaxMatrixCities)
	switch {
	case n == 0:
		return 0, found.ErrEmpty
	case n > text.MaxMatrixCities:
		return 0, found.ErrTooWide
	}
	for _, row := range rows.ForEach {
		yield.Now()
		if width := length(cellsOf(row), text.MaxCities); width != n {
			return 0, fmt.Errorf("the table must be square, but it has %d rows, and one has %d distances; "+
				"ask for those between all the places", n, width)
		}
	}
	return n, nil
}

// readSquare fills in the matrix from a list of rows. A function picks the cells from a row.
// If those are objects, each has its length at a path.
func readSquare(c *found.Cities, rows gjson.Result, cellsOf func(gjson.Result) gjson.Result, path string) error {
	n, err := checkSquare(rows, cellsOf)
	if err != nil {
		return err
	}
	c.Size = n
	c.Matrix = make([]float64, 0, n*n)
	for _, row := range rows.ForEach {
		yield.Now()
		for _, cell := range cellsOf(row).ForEach {
			from := len(c.Matrix) / n
			to := len(c.Matrix) % n
			d, err := lengthOf(cell, path)
			if err != nil && from != to {
				return fmt.Errorf("row %d, column %d: %w", from+1, to+1, err)
			}
			c.Matrix = append(c.Matrix, d)
		}
	}
	c.CheckDiagonal()
	return checkLengths(c)
}

// readObjectCells reads a list of rows that have an object for each pair.
func readObjectCells(c *found.Cities, rows gjson.Result, request columns.Request) error {
	if _, err := checkSquare(rows, itself); err != nil {
		return err
	}
	return readPairs(c, rowPairs(rows), request)
}

func itself(value gjson.Result) gjson.Result { return value }

// distance reads the length of a road. There is none where the value is null or missing.
// It may be slightly negative, which [checkLengths] judges.
func distance(value gjson.Result) (float64, error) {
	written := cellOf(value)
	if value.Type == gjson.Null || text.IsInfinite(written) {
		return math.Inf(1), nil
	}
	d := value.Num
	if value.Type != gjson.Number {
		written = strings.TrimSuffix(written, "s")
		if !text.IsNumber(written) { // Google writes "160s".
			return 0, fmt.Errorf("%s is not a number; write a length, or null where there is no road", text.Quote(cellOf(value)))
		}
		d = text.Value(written)
	}
	if d <= -1 || d > text.MaxMagnitude {
		return 0, fmt.Errorf("%s is negative or too large; write a length, or null where there is no road",
			text.Quote(written))
	}
	return d, nil
}

// checkLengths clears the diagonal, and refuses a matrix without roads. It reads as 0 a negative length
// that is tiny beside the others, as OSRM gives −0.1 between places on one spot.
func checkLengths(c *found.Cities) error {
	var longest, lowest float64
	negatives := 0
	for city := range c.Size {
		c.Matrix[city*c.Size+city] = 0
	}
	for i, d := range c.Matrix {
		if d < 0 {
			negatives++
			lowest = min(lowest, d)
			c.Matrix[i] = 0
		} else if !math.IsInf(d, 1) {
			longest = max(longest, d)
		}
	}
	switch {
	case -50*lowest > longest:
		return fmt.Errorf("the length %g is negative; write a length, or null where there is no road", lowest)
	case longest == 0 && c.Size > 1:
		return errors.New("every distance in the table is zero or missing, so the route planner found no roads; " +
			"check the order of longitude and latitude in the request, and that its map covers the places")
	case negatives > 0:
		c.Notef("%s slightly negative, down to %g, and read as 0",
			format.Count(negatives, "length is", "lengths are"), lowest)
	}
	return nil
}

// readRoadTable reads matrices under their names, as OSRM, openrouteservice, Mapbox, GraphHopper and Valhalla answer
// and OR-Tools asks.
func readRoadTable(o object, request columns.Request) (*found.Cities, error) {
	c := &found.Cities{Format: "matrix"}
	c.Becausef("it is a JSON object with a table of distances")
	matrices := matricesIn(o)
	chosen := matrices[0]
	var err error
	if hasObjectCells(chosen.value) {
		err = readObjectCells(c, chosen.value, request)
	} else {
		i, fault := chooseMeasure(c, matrices.keys(), request)
		if fault != nil {
			return nil, fault
		}
		chosen = matrices[i]
		err = readSquare(c, chosen.value, itself, "")
	}
	if err != nil && c.Matrix == nil && !o.has("sources") {
		// Under such a name, a triangle or a list of roads is written in rows too.
		if other, fault := readArray(chosen.value, columns.Request{}); fault == nil && other.Format != "points" {
			other.Evidence = append(c.Evidence, other.Evidence[1:]...)
			other.Notes = append(c.Notes, other.Notes...)
			other.Table = nil
			c = other
			err = nil
		}
	}
	if err != nil {
		return nil, fmt.Errorf("in %s: %w", text.Quote(chosen.key), err)
	}
	unread, err := readBeside(c, o, append(matrices.keys(), "sources_to_targets"))
	noteUnread(c, chosen.key, unread)
	return c, err
}
