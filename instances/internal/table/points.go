package table

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/kdtree"
	"github.com/antscope/antscope/instances/internal/text"
)

// pointCells returns the cells of a city's row, in which a name of several words is one.
func (s *sheet) pointCells(b body, r row) []string {
	if s.sep == spaces && r.cells-r.numbers > 1 {
		return joinWords(s.cells(r), len(b.header))
	}
	return s.cells(r)
}

func (s *sheet) readPoints(b body, wish request) (*Table, error) {
	b.rows = s.withoutRepeatedHeaders(b)
	if len(b.rows) == 0 || len(s.rows) == 1 && s.rows[0].numbers == 0 && s.rows[0].width > 1 {
		return nil, ErrEmpty
	}
	if len(b.rows) > text.MaxCities {
		return nil, errTooMany
	}
	width, err := s.checkWidths(b)
	if err != nil {
		return nil, err
	}
	p, err := wish.plan(b.header, width)
	if err != nil {
		return nil, err
	}
	guessed, err := s.complete(p, b, width)
	if err != nil {
		return nil, err
	}
	t := &Table{Geographic: p.has(latitude), Unnamed: guessed, Columns: p.list(width)}
	if err := s.fill(t, b, p); err != nil {
		return nil, err
	}
	if err := s.passOver(b.above, len(b.rows)); err != nil {
		return nil, err
	}
	if guessed && (width > 2 || b.header != nil || len(b.above) > 0 && b.above[len(b.above)-1].numbers == 0) {
		s.notef("no header names the coordinates, so the columns are read as %s; --columns gives them other roles", t.Columns)
	}
	return t, s.dropRepeats(t, b.rows)
}

// withoutRepeatedHeaders passes over the headers of files that were joined end to end.
func (s *sheet) withoutRepeatedHeaders(b body) []row {
	var repeated text.Tally
	rows := slices.DeleteFunc(slices.Clone(b.rows), func(r row) bool {
		same := r.numbers == 0 && slices.Equal(s.labels(r), b.header)
		if same {
			repeated.Add(r.Line)
		}
		return same
	})
	s.note(repeated, "passed over as the header again")
	return rows
}

// checkWidths returns the number of columns. It finds rows whose cells may have slipped into the wrong ones.
func (s *sheet) checkWidths(b body) (width int, err error) {
	counts, usual := map[int]int{}, 0
	for _, r := range b.rows {
		n := len(s.pointCells(b, r))
		if counts[n]++; counts[n] > counts[usual] {
			usual = n
		}
	}
	most := usual
	if b.header != nil {
		usual, most = len(b.header), max(len(b.header), s.headerCells(b))
	}
	var short text.Tally
	for _, r := range b.rows {
		n := r.width
		if s.sep == spaces {
			n = len(s.pointCells(b, r))
		}
		switch {
		case n > most || s.sep == spaces && n < usual && (b.header != nil || n <= r.numbers):
			return 0, r.Errorf("expected %d cells but found %d in %s; give every row the same columns, and put a cell in quotes if it holds the separator (%s)",
				usual, n, text.Quote(r.Text), separatorNames[s.sep])
		case r.cells < usual:
			short.Add(r.Line)
		}
		width = max(width, n, len(b.header))
	}
	s.note(short, "fewer cells than there are columns; the last ones are taken to be empty")
	return width, nil
}

// headerCells returns how many cells the header has, counting columns at its end that have no heading.
func (s *sheet) headerCells(b body) int {
	if i := len(b.above); i < len(s.rows) && s.rows[i].Number < b.rows[0].Number {
		return s.rows[i].cells
	}
	return 0
}

// fill reads the cities by a plan.
func (s *sheet) fill(t *Table, b body, p plan) (err error) {
	style, axes := text.Style{LeanToComma: s.sep == ';', Small: t.Geographic}, p.axes()
	for _, r := range b.rows {
		cells := s.pointCells(b, r)
		for _, axis := range axes {
			style.Learn(cell(cells, p[axis]))
		}
	}
	t.Size, t.Points = len(b.rows), make([]kdtree.Point, len(b.rows))
	for i, r := range b.rows {
		cells := s.pointCells(b, r)
		for a, axis := range axes {
			if t.Points[i][a], err = coordinate(&style, r.Line, cell(cells, p[axis]), axis); err != nil {
				return err
			}
		}
		if p.has(id) {
			n, ok := text.Whole(cell(cells, p[id]))
			if !ok {
				return r.Errorf("the id %s is not a whole number from 0 up; correct it, or do without ids by --columns id=-", text.Quote(cell(cells, p[id])))
			}
			t.IDs = append(t.IDs, n)
		}
		if p.has(name) {
			t.Names = append(t.Names, text.Name(cell(cells, p[name])))
		}
		if p.has(cluster) {
			t.Clusters = append(t.Clusters, text.Name(cell(cells, p[cluster])))
		}
	}
	t.DecimalComma, s.notes = style.DecimalComma(), append(s.notes, style.Notes()...)
	return nil
}

// angle matches degrees with their sign, minutes and seconds, such as 51°30′26″N, 0.1275° W or S 33.9.
var angle = regexp.MustCompile(`^([-NSEW]?)\s*(\d+(?:[.,]\d+)?)\s*(?:[°º]\s*(?:([0-5]?\d(?:[.,]\d+)?)\s*['′’]\s*(?:([0-5]?\d(?:[.,]\d+)?)\s*(?:["″”]|''))?)?)?\s*([NSEW]?)$`)

func coordinate(style *text.Style, l text.Line, c string, axis role) (float64, error) {
	if c == "" {
		return 0, l.Errorf("%s has no %s; fill it in, or remove the row", text.Quote(l.Text), axis)
	}
	v, err := style.Float(l, c)
	if err == nil || !style.Small {
		return v, err
	}
	sides := map[role][]string{latitude: {"", "N", "-", "S"}, longitude: {"", "E", "-", "W"}}[axis]
	parts := angle.FindStringSubmatch(strings.ToUpper(c))
	if parts == nil || !slices.Contains(sides, parts[1]+parts[5]) {
		return 0, err
	}
	for i, part := range parts[2:5] {
		if part != "" {
			n, err := style.Float(l, part)
			if err != nil {
				return 0, err
			}
			v += n / math.Pow(60, float64(i))
		}
	}
	if slices.Contains(sides[2:], parts[1]+parts[5]) {
		v = -v
	}
	return v, nil
}
