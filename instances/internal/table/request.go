package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// A request is what the user has said about the columns.
type request struct {
	matrix, points bool
	list           []string        // Roles in the order of the columns, or the headings or numbers of the coordinates.
	pairs          map[role]string // The heading or number of a role's column.
}

const requestForms = "give a role for each column, as in --columns name,-,x,y, or a column for each role, as in --columns lat=2,lon=Länge; " +
	"the roles are id, name, x, y, z, lat, lon and cluster"

func requestErrorf(message string, args ...any) error {
	return RequestError{fmt.Errorf("--columns: "+message, args...)}
}

func parseRequest(value string) (request, error) {
	switch value = strings.TrimSpace(value); strings.ToLower(value) {
	case "":
		return request{}, nil
	case "matrix":
		return request{matrix: true}, nil
	case "points":
		return request{points: true}, nil
	}
	wish := request{points: true, pairs: map[role]string{}}
	for item := range strings.SplitSeq(value, ",") {
		word, column, paired := strings.Cut(item, "=")
		r, _ := roleOf(word)
		switch _, twice := wish.pairs[r]; {
		case paired != strings.Contains(value, "="):
			return wish, requestErrorf("%s mixes two forms; %s", text.Quote(value), requestForms)
		case !paired:
			wish.list = append(wish.list, text.Name(item))
		case r == ignored:
			return wish, requestErrorf("%s is not a role; %s", text.Quote(word), requestForms)
		case twice:
			return wish, requestErrorf("%s is given twice; keep one", r)
		default:
			wish.pairs[r] = text.Name(column)
		}
	}
	return wish, nil
}

func headed(header []string, heading string) int {
	return slices.IndexFunc(header, func(label string) bool { return heading != "" && strings.EqualFold(label, heading) })
}

// isHeader reports whether a row has every heading that the request mentions, if it mentions any.
func (wish request) isHeader(labels []string) bool {
	wanted := slices.Clone(wish.list)
	for _, column := range wish.pairs {
		wanted = append(wanted, column)
	}
	wanted = slices.DeleteFunc(wanted, func(column string) bool { return column == string(ignored) || text.IsNumber(column) })
	return len(wanted) > 0 && !slices.ContainsFunc(wanted, func(heading string) bool { return headed(labels, heading) < 0 })
}

// plan returns the roles that the request gives to the columns of a table.
func (wish request) plan(header []string, width int) (p plan, err error) {
	pairs := wish.pairs
	if wish.list != nil {
		if pairs, err = wish.listAsPairs(header, width); err != nil {
			return nil, err
		}
	}
	p = plan{}
	for _, r := range roles {
		column, given := pairs[r]
		if !given {
			continue
		}
		i := headed(header, column)
		if number, err := strconv.Atoi(column); err == nil {
			i = number - 1
		}
		switch {
		case column == string(ignored):
			i = -1
		case (i < 0 || i >= width) && header == nil:
			return nil, requestErrorf("there is no column %s; give a number from 1 to %d", text.Quote(column), width)
		case i < 0 || i >= width:
			return nil, requestErrorf("there is no column %s; give a number from 1 to %d, or one of %s", text.Quote(column), width, listed(header))
		case p.roleAt(i) != ignored:
			return nil, requestErrorf("column %d cannot be both %s and %s; give each its own", i+1, p.roleAt(i), r)
		}
		p[r] = i
	}
	flat, round := p.has(x) || p.has(y) || p.has(z), p.has(latitude) || p.has(longitude)
	if flat && round || (flat || round || wish.list != nil) && p.axes() == nil {
		return nil, requestErrorf("name both x and y, or else both lat and lon; %s", requestForms)
	}
	return p, nil
}

// listAsPairs reads a list as the role of each column in turn. If it is not that, it picks columns by heading or number.
func (wish request) listAsPairs(header []string, width int) (map[role]string, error) {
	isRole := func(item string) bool {
		r, _ := roleOf(item)
		return r != ignored || item == "-" || item == "_" || item == ""
	}
	allRoles := !slices.ContainsFunc(wish.list, func(item string) bool { return !isRole(item) })
	inTurn := allRoles && (len(wish.list) == width || !wish.isHeader(header) || slices.Contains(wish.list, "-"))
	if inTurn && len(wish.list) > width {
		return nil, requestErrorf("%d roles are given for %d columns; give one for each", len(wish.list), width)
	}
	pairs, spare := map[role]string{}, []role{x, y, z}
	for i, item := range wish.list {
		r, _ := roleOf(item)
		switch {
		case inTurn:
			item = strconv.Itoa(i + 1)
		case r == ignored && (len(spare) == 0 || headed(header, item) < 0 && !text.IsNumber(item)):
			return nil, requestErrorf("%s is neither a role nor a column; %s", text.Quote(item), requestForms)
		case r == ignored:
			r, spare = spare[0], spare[1:]
		}
		if _, twice := pairs[r]; twice && r != ignored {
			return nil, requestErrorf("%s is given twice; keep one", r)
		}
		pairs[r] = item
	}
	for _, r := range roles {
		if _, given := pairs[r]; inTurn && !given {
			pairs[r] = string(ignored)
		}
	}
	return pairs, nil
}

// listed shows the first headings in a message.
func listed(header []string) string {
	var quoted []string
	for _, heading := range header[:min(len(header), 12)] {
		quoted = append(quoted, text.Quote(heading))
	}
	if len(quoted) < len(header) {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, ", ")
}
