package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// readDistances fills in the matrix of the cities. The distances in a column lead to the city that cityOf has for it.
func (s *sheet) readDistances(c *found.Cities, g grid, cityOf []int) error {
	n := c.Size
	style := text.Style{LeanToComma: s.sep == ';'}
	for i := range g.rows {
		for _, written := range s.segmentOf(g, i).cells {
			style.Learn(written)
		}
	}
	top := s.segmentOf(g, 0)
	// A negative number on the diagonal marks a missing road elsewhere too.
	noRoad := cell(top.cells, slices.Index(cityOf, top.city)-top.column)
	if text.Value(noRoad) >= 0 {
		noRoad = ""
	}
	c.Matrix = found.NoRoads(n)
	var above, below half
	for i, r := range g.rows {
		from := s.segmentOf(g, i)
		for j, written := range from.cells[:min(len(from.cells), n-from.column)] {
			to := cityOf[from.column+j]
			if to == from.city || written == noRoad || isGap(written) {
				continue
			}
			d, err := style.Weight(r.Line, written)
			if err != nil {
				return err
			}
			c.Matrix[from.city*n+to] = d
			if to > from.city {
				above.add(d)
			} else {
				below.add(d)
			}
		}
	}
	if g.segment != nil {
		c.Mirror()
	} else {
		mirrorLoneHalf(c, above, below)
	}
	c.Format = "matrix"
	c.Read = extentOf(g.rows)
	c.DecimalComma = style.DecimalComma()
	c.Notes = append(c.Notes, style.Notes()...)
	return s.readPreamble(c, s.withoutNames(c, g.above))
}

// A half counts what is written on one side of the diagonal.
type half struct{ zeros, others int }

func (h *half) add(distance float64) {
	if distance == 0 {
		h.zeros++
	} else {
		h.others++
	}
}

// mirrorLoneHalf makes the distances on one side of the diagonal hold both ways, if the other is blank or all zeros.
func mirrorLoneHalf(c *found.Cities, above, below half) {
	isPadding := func(h half) bool { return h.others == 0 && (h.zeros == 0 || c.Size > 2) }
	padding := below
	switch {
	case isPadding(above) && below.others > 0:
		padding = above
	case isPadding(below) && above.others > 0:
	default:
		return
	}
	n := c.Size
	for i := range n {
		for j := range i {
			if padding == above {
				c.Matrix[j*n+i] = math.Inf(1)
			} else {
				c.Matrix[i*n+j] = math.Inf(1)
			}
		}
	}
	c.Mirror()
	if padding.zeros > 0 {
		c.Notef("one half of the matrix is all zeros, so each distance of the other is taken to hold both ways")
	} else {
		c.Notef("only one half of the matrix is filled in, so each distance is taken to hold both ways; " +
			"write inf where a road is missing")
	}
}

// withoutNames takes the rows just above a matrix for the names of its cities, if there is one for each.
func (s *sheet) withoutNames(c *found.Cities, above []row) []row {
	start := len(above) - c.Size
	isName := func(r row) bool { return r.numbers < min(2, r.width) }
	if c.Names != nil || c.IDs != nil || c.Size < 3 || start < 0 || !every(above[start:], isName) {
		return above
	}
	for _, r := range above[start:] {
		c.Names = append(c.Names, text.Name(strings.Join(s.labels(r), " ")))
	}
	c.Becausef("the %d rows from %s on name the cities", c.Size, above[start].Where())
	return above[:start]
}

func checkMatrixSize(size int) error {
	if size > text.MaxMatrixCities {
		return fmt.Errorf("the matrix has %d cities; the limit for a matrix is %d, so give coordinates",
			size, text.MaxMatrixCities)
	}
	return nil
}

func inOrder(n int) []int {
	cities := make([]int, n)
	for i := range cities {
		cities[i] = i
	}
	return cities
}
