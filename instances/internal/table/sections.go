package table

import (
	"errors"
	"fmt"
	"slices"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/lineset"
)

// maxListed is the most cells that a row of a list beside a matrix has.
const maxListed = 6

var errTimeWindows = errors.New("the matrix is followed by a time window for each city, and those are not supported")

// detectSections is the reader of two tables, one below the other: a matrix,
// and a list with a row for each of its cities.
func (s *sheet) detectSections(request columns.Request) detection {
	start := slices.IndexFunc(s.rows, func(r row) bool { return r.numbers >= 2 })
	if start < 0 || len(s.rows) > 2*(text.MaxMatrixCities+maxPreamble) || request.Shape == columns.Roads {
		return detection{}
	}
	if r := s.rows[start]; start+1 < len(s.rows) && s.count(r) > 0 && r.width < min(4, s.rows[start+1].width) {
		start++ // The counts.
	}
	top := s.rows[start]
	end := start
	for end < len(s.rows) && s.rows[end].numbers == top.numbers {
		end++
	}
	n := end - start
	upper := s.part(s.rows[:end])
	lower := s.part(s.rows[end:])
	listed := slices.DeleteFunc(slices.Clone(lower.rows), func(r row) bool { return r.numbers < 2 })
	isAsWide := func(r row) bool { return r.cells == top.cells }
	if n < 3 || len(listed) < n-3 || every(listed, isAsWide) {
		return detection{}
	}
	evidence := fmt.Sprintf("a second table starts at %s", lower.rows[0].Where())
	if distances, ok := lower.asDistances(); ok && top.numbers <= maxListed && len(listed) <= n+1 {
		return detection{certain, evidence, func() (*found.Cities, error) { return readBoth(upper, distances, request) }}
	}
	isShort := func(r row) bool { return r.numbers <= maxListed && r.numbers != n }
	if top.numbers != n || len(listed) < n || !every(listed, isShort) {
		return detection{}
	}
	if every(listed[:n], s.canBeWindow) {
		return detection{certain, evidence, func() (*found.Cities, error) {
			before := lineset.Set{{First: 1, Last: lower.rows[0].Number - 1}}
			err := fmt.Errorf("%s: %w", listed[0].Where(), errTimeWindows)
			return nil, found.Advise(err, found.Advice{Lines: before, If: "to solve the problem without them"})
		}}
	}
	if distances, ok := upper.asDistances(); ok {
		return detection{certain, evidence, func() (*found.Cities, error) { return readBoth(lower, distances, request) }}
	}
	return detection{}
}

// canBeWindow reports whether a row ends with an earliest time and a latest one.
func (s *sheet) canBeWindow(r row) bool {
	earliest, latest := s.lastTwo(r)
	return 0 <= text.Value(earliest) && text.Value(earliest) <= text.Value(latest)
}

// readBoth takes the distances from a matrix, and from a list of points the names and where to draw the cities.
func readBoth(list *sheet, distances candidate, request columns.Request) (*found.Cities, error) {
	c, err := distances.cities()
	if err != nil {
		return nil, err
	}
	if request.Shape == columns.Matrix {
		request = columns.Request{}
	}
	places, err := candidate{detection: list.detectPoints(request), sheet: list}.cities()
	switch {
	case err != nil:
		return nil, err
	case places.Size != c.Size:
		return nil, list.rows[0].Errorf("%d points are listed from here on, but the matrix has %d cities; "+
			"give one for each, or keep only one of the tables", places.Size, c.Size)
	case c.Names != nil && places.Names != nil && !slices.EqualFunc(c.Names, places.Names, sameLabel):
		return nil, list.rows[0].Errorf("the points and the matrix name their cities differently; " +
			"give both the same names in the same order")
	}
	places.Format = c.Format
	places.Matrix = c.Matrix
	places.Read = lineset.Range{First: min(places.Read.First, c.Read.First), Last: max(places.Read.Last, c.Read.Last)}
	if places.Names == nil {
		places.Names = c.Names
	}
	if places.IDs == nil {
		places.IDs = c.IDs
	}
	places.Evidence = c.Evidence
	places.Notes = append(places.Notes, c.Notes...)
	places.Notef("the distances come from the matrix; the points only say where to draw the cities")
	return places, nil
}

// asDistances returns the detection that a sheet is a matrix or a triangle, if there is evidence for that.
func (s *sheet) asDistances() (candidate, bool) {
	for _, detect := range []func(*sheet, columns.Request) detection{(*sheet).detectTriangle, (*sheet).detectMatrix} {
		own := s.part(s.rows)
		if c := detect(own, columns.Request{}); c.confidence >= likely {
			return candidate{detection: c, sheet: own}, true
		}
	}
	return candidate{}, false
}
