package table

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

func (t points) readCoordinates() (err error) {
	c := t.cities
	p := t.plan
	held := t.plan.Axes()
	axes := held
	switch held[0] {
	case columns.Lat, columns.LatLon, columns.LonLat:
		axes = []columns.Role{columns.Lat, columns.Lon}
		if c.Axes != found.AssumedLatLon {
			c.Axes = found.LatLon
		}
	case columns.XY:
		axes = []columns.Role{columns.X, columns.Y}
	default:
	}
	style := text.Style{LeanToComma: t.sep == ';', Small: c.OnEarth()}
	for _, r := range t.body.rows {
		for _, written := range t.coordinateCells(t.cellsOf(r), held) {
			style.Learn(written)
		}
	}
	hasParts := p.Has(columns.Lat) && slices.ContainsFunc(partRoleList, p.Has)
	c.Points = make([]found.Point, c.Size)
	c.Lines = make([]int, c.Size)
	for i, r := range t.body.rows {
		c.Lines[i] = r.Number
		written := t.coordinateCells(t.cellsOf(r), held)
		for a, axis := range axes {
			if c.Points[i][a], err = coordinate(&style, r.Line, written[a], axis); err != nil {
				return err
			}
			if hasParts {
				if c.Points[i][a], err = t.withParts(c.Points[i][a], &style, r, axis); err != nil {
					return err
				}
			}
		}
	}
	c.DecimalComma = style.DecimalComma()
	c.Notes = append(c.Notes, style.Notes()...)
	return nil
}

// coordinateCells returns the text of each coordinate of a row, with a latitude before its longitude.
func (t points) coordinateCells(cells []string, held []columns.Role) (written [3]string) {
	for a, r := range held {
		written[a] = cell(cells, t.plan[r])
	}
	if len(held) > 1 {
		return written
	}
	first, second, ok := cutPair(written[0])
	if !ok { // Two whole numbers around a comma pass for one number.
		first, second, _ = strings.Cut(written[0], ",")
	}
	if side := sideOf(first); side == 'E' || side == 'W' || side == 0 && held[0] == columns.LonLat {
		first, second = second, first
	}
	return [3]string{first, second}
}

// sides has the marks that an angle may have: two for the positive hemisphere, and two for the negative one.
var sides = map[columns.Role][]string{columns.Lat: {"", "N", "-", "S"}, columns.Lon: {"", "E", "-", "W"}}

// perDegree is how many degrees, minutes and seconds make one degree.
var perDegree = [3]float64{1, 60, 3600}

func coordinate(style *text.Style, l text.Line, c string, axis columns.Role) (float64, error) {
	if c == "" {
		return 0, l.Errorf("%s has no %s; fill it in, or remove the row", text.Quote(l.Text), axis)
	}
	v, err := style.Float(l, c)
	if err == nil || !style.Small {
		return v, err
	}
	parts := angle.FindStringSubmatch(strings.ToUpper(c))
	if parts == nil || !slices.Contains(sides[axis], parts[1]+parts[5]) {
		return 0, err
	}
	for i, part := range parts[2:5] {
		if part != "" {
			n, err := style.Float(l, part)
			if err != nil {
				return 0, err
			}
			v += n / perDegree[i]
		}
	}
	if slices.Contains(sides[axis][2:], parts[1]+parts[5]) {
		v = -v
	}
	return v, nil
}

var partUnit = regexp.MustCompile(`\s*(['′’"″”]+|min|sec|s)$`)

// withParts adds to some degrees the minutes, the seconds and the hemisphere that other columns hold.
func (t points) withParts(degrees float64, style *text.Style, r row, axis columns.Role) (float64, error) {
	l := r.Line
	cells := t.cellsOf(r)
	p := t.plan
	roles := partRoles[axis]
	// The sign of −0 counts.
	size := math.Abs(degrees)
	negative := math.Signbit(degrees)
	for i, r := range []columns.Role{roles.minutes, roles.seconds} {
		if !p.Has(r) || cell(cells, p[r]) == "" {
			continue
		}
		part, err := style.Float(l, partUnit.ReplaceAllString(cells[p[r]], ""))
		if err != nil {
			return 0, err
		}
		if math.Abs(part) > 60 {
			err := l.Errorf("%s is too many minutes or seconds; correct it", text.Quote(cells[p[r]]))
			return 0, found.Advise(err, advice("to do without that column", "%s=-", r))
		}
		size += math.Abs(part) / perDegree[i+1]
		negative = negative || part < 0
	}
	if letter := cell(cells, p[roles.hemisphere]); p.Has(roles.hemisphere) && letter != "" {
		sign := signIn(northSouth, letter)
		if axis == columns.Lon {
			sign = signIn(eastWest, letter)
		}
		if sign == 0 || sign > 0 && negative && size > 0 {
			err := l.Errorf("%s is not the hemisphere of %g; write %s or %s beside degrees without a sign",
				text.Quote(letter), degrees, sides[axis][1], sides[axis][3])
			return 0, found.Advise(err, advice("to do without that column", "%s=-", roles.hemisphere))
		}
		negative = sign < 0
	}
	if negative {
		return -size, nil
	}
	return size, nil
}
