package table

import (
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// detectPoints is the reader of a city to a row. Any table may be that, so it always makes a detection.
func (s *sheet) detectPoints(request columns.Request) detection {
	b, hasNames := s.namedHeader(request, columns.NameCoordinates)
	read := func() (*found.Cities, error) { return s.readPoints(b, request) }
	c := detection{possible, "each row has one pair of coordinates", read}
	switch {
	case request.NamesColumns():
		c.evidence = "--columns gives the roles of the columns"
	case hasNames:
		c.confidence = named
		c.evidence = "the header names the coordinates"
	}
	return c
}

// points is a table of points that is being read.
type points struct {
	*sheet
	body
	plan     columns.Plan
	profiles []profile
	cities   *found.Cities
}

func (s *sheet) readPoints(b body, request columns.Request) (*found.Cities, error) {
	b.rows = s.withoutRepeatedHeaders(b)
	b = s.withoutOtherGeometry(s.withoutFirstLine(b))
	if len(b.rows) == 0 || len(s.rows) == 1 && s.rows[0].numbers == 0 && s.rows[0].width > 1 {
		return nil, found.ErrEmpty
	}
	if len(b.rows) > text.MaxCities {
		return nil, found.ErrTooMany
	}
	width, err := s.checkWidths(b)
	if err != nil {
		return nil, err
	}
	t := points{sheet: s, body: b, cities: &found.Cities{Format: "points", Size: len(b.rows), Read: extentOf(b.rows)}}
	if t.plan, err = request.Plan(b.header, width); err != nil {
		return nil, err
	}
	t.profiles = profilesOf(b.rows, width, t.cellsOf)
	for _, step := range []func() error{t.assignRoles, t.readCoordinates, t.readLabels, t.explain, t.dropRepeats} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return t.cities, nil
}

func (t points) cellsOf(r row) []string { return t.pointCells(t.body, r) }

// withoutOtherGeometry passes over the lines and areas that a map exports among its points.
func (s *sheet) withoutOtherGeometry(b body) body {
	isOther := func(r row) bool { return r.numbers == 0 && slices.ContainsFunc(s.cells(r), wktOther.MatchString) }
	var others text.Tally
	b.rows = slices.DeleteFunc(b.rows, func(r row) bool {
		if isOther(r) {
			others.Add(r.Line)
		}
		return isOther(r)
	})
	s.note(others, "passed over, as its geometry is not a point")
	return b
}

func (t points) readLabels() error {
	c := t.cities
	p := t.plan
	if !p.Has(columns.ID) && !p.Has(columns.Name) && !p.Has(columns.Cluster) {
		return nil
	}
	for _, r := range t.body.rows {
		cells := t.cellsOf(r)
		if p.Has(columns.ID) {
			label := cell(cells, p[columns.ID])
			id, ok := text.Whole(label)
			if !ok {
				return withoutIDs(r.Errorf("the id %s is not a whole number from 0 up; correct it", text.Quote(label)))
			}
			c.IDs = append(c.IDs, id)
		}
		if p.Has(columns.Name) {
			c.Names = append(c.Names, text.Name(cell(cells, p[columns.Name])))
		}
		if p.Has(columns.Cluster) {
			c.Clusters = append(c.Clusters, text.Name(cell(cells, p[columns.Cluster])))
		}
	}
	return nil
}

func withoutIDs(err error) error { return found.Advise(err, advice("to do without ids", "id=-")) }

// explain accounts for the rows above the points, and for the columns that have no role.
func (t points) explain() error {
	c := t.cities
	c.Columns = t.plan.List(len(t.profiles))
	if err := t.readPreamble(c, t.above); err != nil {
		return err
	}
	titled := len(t.above) > 0 && t.above[len(t.above)-1].numbers == 0
	if c.Axes == found.Unnamed && t.plan.Has(columns.X) && (len(t.profiles) > 2 || t.header != nil || titled) {
		c.Notef("no header names the coordinates, so the columns are read as %s; --columns gives them other roles", c.Columns)
	}
	if unused := t.plan.Unused(t.header); unused != nil {
		c.Becausef("not used: %s", text.QuoteAll(unused))
		c.Notes = append(c.Notes, columns.ConstraintNotes(unused)...)
	}
	return nil
}

// dropRepeats leaves out rows that list a city again: by its id, or as the way home at the end of a tour.
// Other rows at the same place are cities of their own.
func (t points) dropRepeats() error {
	c := t.cities
	rows := t.body.rows
	keep := slices.Repeat([]bool{true}, c.Size)
	first := make(map[int]int, len(c.IDs))
	var repeats text.Tally
	for i, id := range c.IDs {
		earlier, seen := first[id]
		switch {
		case !seen:
			first[id] = i
		case c.Points[earlier] != c.Points[i] || cell(c.Names, earlier) != cell(c.Names, i):
			return withoutIDs(rows[i].Errorf("city %d is already on %s; give each city its own id", id, rows[earlier].Where()))
		case cell(c.Clusters, earlier) != cell(c.Clusters, i):
			return rows[i].Errorf("city %d is already in cluster %s, on %s; clusters must not overlap, so keep it in one",
				id, cell(c.Clusters, earlier), rows[earlier].Where())
		default:
			keep[i] = false
			repeats.Add(rows[i].Line)
		}
	}
	t.note(repeats, "dropped, as the same city is repeated from an earlier line")
	c.Keep(keep)
	c.DropWayHome()
	return nil
}

// columnName refers to a column in a message.
func columnName(header []string, column int) string {
	if heading := cell(header, column); heading != "" {
		return "column " + text.Quote(heading)
	}
	return "column " + strconv.Itoa(column+1)
}
