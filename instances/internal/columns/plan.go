package columns

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// A Plan has the column of each role that has one. A role that is turned off has a negative column.
type Plan map[Role]int

// Has reports whether a role has a column.
func (p Plan) Has(r Role) bool {
	column, ok := p[r]
	return ok && column >= 0
}

// Open reports whether a role has no column and is not turned off.
func (p Plan) Open(r Role) bool {
	_, decided := p[r]
	return !decided
}

// RoleAt returns the role of a column.
func (p Plan) RoleAt(column int) Role {
	for r, at := range p {
		if at == column {
			return r
		}
	}
	return Ignored
}

// Offer gives a role a column, unless either is spoken for.
func (p Plan) Offer(r Role, column int) {
	if p.Open(r) && p.RoleAt(column) == Ignored {
		p[r] = column
	}
}

// Axes returns the roles that hold the coordinates, or nil if the plan lacks one.
func (p Plan) Axes() []Role {
	for _, axes := range [][]Role{{Lat, Lon}, {X, Y, Z}, {X, Y}, {LatLon}, {LonLat}, {XY}} {
		if !slices.ContainsFunc(axes, func(r Role) bool { return !p.Has(r) }) {
			return axes
		}
	}
	return nil
}

// Unused returns the headings of the columns that have no role.
func (p Plan) Unused(header []string) (headings []string) {
	for i, heading := range header {
		if heading != "" && p.RoleAt(i) == Ignored {
			headings = append(headings, heading)
		}
	}
	return headings
}

// List writes the plan as a request.
func (p Plan) List(width int) string {
	list := make([]string, width)
	for i := range list {
		list[i] = string(p.RoleAt(i))
	}
	return strings.Join(list, ",")
}

// Plan returns the roles that the request gives to the columns of a table.
func (request Request) Plan(header []string, width int) (p Plan, err error) {
	pairs := request.Pairs
	if request.list != nil {
		if pairs, err = request.listAsPairs(header, width); err != nil {
			return nil, err
		}
	}
	p = Plan{}
	for _, r := range Roles {
		column, given := pairs[r]
		if !given {
			continue
		}
		i := Find(header, column)
		if number, err := strconv.Atoi(column); err == nil {
			i = number - 1
		}
		switch {
		case column == string(Ignored):
			i = -1
		case (i < 0 || i >= width) && header == nil:
			return nil, Errorf("there is no column %s; give a number from 1 to %d", text.Quote(column), width)
		case i < 0 || i >= width:
			return nil, Errorf("there is no column %s; give a number from 1 to %d, or one of %s",
				text.Quote(column), width, text.QuoteAll(header))
		case p.RoleAt(i) != Ignored:
			return nil, Errorf("column %d cannot be both %s and %s; give each its own", i+1, p.RoleAt(i), r)
		}
		p[r] = i
	}
	return p, request.check(p)
}

func (request Request) check(p Plan) error {
	for _, r := range Roles {
		ofRoads := slices.Contains([]Role{From, To, Distance, OneWay}, r)
		if p.Has(r) && ofRoads != (request.Shape == Roads) {
			return Errorf("%s is no role in a table of %s; %s", r, request.Shape, requestForms)
		}
	}
	flat := p.Has(X) || p.Has(Y) || p.Has(Z)
	round := p.Has(Lat) || p.Has(Lon)
	switch {
	case p.Has(From) != p.Has(To):
		return Errorf("name both from and to; %s", requestForms)
	case request.Shape == Roads:
	case flat && round || (flat || round || request.list != nil) && p.Axes() == nil:
		return Errorf("name both x and y, or else both lat and lon; %s", requestForms)
	}
	return nil
}

// listAsPairs reads a list as the role of each column in turn.
// If it is not that, it picks columns by heading or number.
func (request Request) listAsPairs(header []string, width int) (map[Role]string, error) {
	roleOf := pointRole
	spare := []Role{X, Y, Z}
	if request.Shape == Roads {
		roleOf = roadRole
		spare = []Role{From, To, Distance}
	}
	isRole := func(item string) bool { return roleOf(item) != Ignored || item == "-" || item == "_" || item == "" }
	allRoles := !slices.ContainsFunc(request.list, func(item string) bool { return !isRole(item) })
	inTurn := allRoles && (len(request.list) == width || !request.IsHeader(header) || slices.Contains(request.list, "-"))
	if inTurn && len(request.list) > width {
		return nil, Errorf("%d roles are given for %d columns; give one for each", len(request.list), width)
	}
	pairs := map[Role]string{}
	for i, item := range request.list {
		r := roleOf(item)
		switch {
		case inTurn:
			item = strconv.Itoa(i + 1)
		case r == Ignored && (len(spare) == 0 || Find(header, item) < 0 && !text.IsNumber(item)):
			return nil, Errorf("%s is neither a role nor a column; %s", text.Quote(item), requestForms)
		case r == Ignored:
			r = spare[0]
			spare = spare[1:]
		}
		if _, twice := pairs[r]; twice && r != Ignored {
			return nil, Errorf("%s is given twice; keep one", r)
		}
		pairs[r] = item
	}
	for _, r := range Roles {
		if _, given := pairs[r]; inTurn && !given {
			pairs[r] = string(Ignored)
		}
	}
	return pairs, nil
}

// roadRole returns the role in a list of roads that a word of a request stands for.
func roadRole(word string) Role {
	if pointRole(word) != Ignored {
		return Ignored
	}
	return roleNamed(word)
}
