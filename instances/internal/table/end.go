package table

import (
	"errors"
	"slices"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
)

// maxEnds is at how many blank rows a table is tried to be ended.
const maxEnds = 3

// readFirstTable reads all the rows as one table. If they are none, the table may end at a blank row
// that other things follow. That is not tried where --lines has chosen the rows.
func (s *sheet) readFirstTable(request columns.Request) (*found.Cities, error) {
	c, err := s.top(len(s.rows)).read(request)
	if err == nil || request.Lines != nil {
		return c, err
	}
	if last := s.rows[max(len(s.rows)-1, 0):]; errors.Is(err, errTimeWindows) && last[0].width-last[0].numbers < 2 {
		return nil, err // Rows with two names would rather be the legs of a route.
	}
	for _, end := range s.possibleEnds() {
		c, fault := s.top(end).read(request)
		if fault == nil && s.endsAt(end, c) {
			rest := tally(s.rows[end:])
			c.Doubtf("%s", rest.Notes("passed over, as the table ends at the blank row above; --lines chooses others")[0])
			return c, nil
		}
	}
	return nil, err
}

// top returns a sheet of the first rows, with the notes so far.
func (s *sheet) top(count int) *sheet {
	top := s.part(s.rows[:count])
	top.notes = slices.Clone(s.notes)
	top.hasFooter = s.hasFooter
	return top
}

// possibleEnds returns the first few rows that follow a blank one,
// and are not like the numbers above it or follow a square.
func (s *sheet) possibleEnds() (ends []int) {
	for i := 3; i < len(s.rows) && len(ends) < maxEnds; i++ {
		above := s.rows[i-1]
		r := s.rows[i]
		isUnlike := r.numbers != above.numbers || r.width != above.width
		mayEndSquare := above.numbers > 3 && i >= above.numbers && i <= above.numbers+3
		if r.afterBlank && above.numbers > 0 && (isUnlike || mayEndSquare) {
			ends = append(ends, i)
		}
	}
	return ends
}

// endsAt reports whether the rows from one on are no part of the cities that were read above it.
func (s *sheet) endsAt(end int, c *found.Cities) bool {
	last := s.rows[end-1]
	rest := s.rows[end:]
	if c.Format == "matrix" { // A square is whole, but a lower triangle may go on.
		next := slices.IndexFunc(rest, func(r row) bool { return r.numbers > 0 })
		isSquare := last.numbers == s.rows[end-2].numbers
		return next < 0 || rest[next].numbers != last.numbers+1 || isSquare
	}
	alike := 0
	for _, r := range rest {
		if r.numbers == last.numbers && r.width == last.width {
			alike++
		}
	}
	isPlainTable := c.Axes != found.Unnamed || end >= len(rest)
	return c.Size >= 3 && isPlainTable && 2*alike < len(rest)
}
