package columns

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/lineset"
)

// A Shape is a way to lay out cities in a table.
type Shape string

// The shapes that can be asked for. A triangle counts as a matrix.
const (
	Points Shape = "points"
	Matrix Shape = "matrix"
	Roads  Shape = "roads"
)

// Ways says whether a listed road also leads back.
type Ways string

// The two answers.
const (
	OneWayRoads Ways = "one-way"
	TwoWayRoads Ways = "two-way"
)

// A Half says which triangle of a matrix is given, where its lines do not show that.
type Half string

// The two halves.
const (
	Upper Half = "upper"
	Lower Half = "lower"
)

// A Request is what the user has said with --columns and --lines. What is left open is empty.
type Request struct {
	Shape Shape
	Ways  Ways
	Half  Half
	Lines lineset.Set
	Sheet string          // A sheet of a workbook, or a list in a JSON object.
	Pairs map[Role]string // The heading or number of a role's column.
	list  []string        // Roles in the order of the columns, or the headings or numbers of the coordinates.
}

// A RequestError is a fault in what was said about the columns, and not in the file.
type RequestError struct{ error }

// Errorf returns a [RequestError].
func Errorf(message string, args ...any) error {
	return RequestError{fmt.Errorf("--columns: "+message, args...)}
}

// LinesErrorf returns a [RequestError] about --lines.
func LinesErrorf(message string, args ...any) error {
	return RequestError{fmt.Errorf("--lines: "+message, args...)}
}

// ErrNoTable is the fault of a request about a file that has no columns.
var ErrNoTable error = RequestError{errors.New("it is not a table, so it has no columns or lines to choose; " +
	"leave out --columns and --lines")}

const requestForms = "give a role for each column, as in --columns name,-,x,y, or a column for each role, " +
	"as in --columns lat=2,lon=Länge; " +
	"the main roles are id, name, x, y, z, lat, lon and cluster, or from, to and distance"

// ParseRequest reads the values of --columns and --lines.
func ParseRequest(value, lines string) (request Request, err error) {
	if lines != "" {
		request.Lines, _ = lineset.Parse(lines)
		if request.Lines == nil {
			return request, LinesErrorf("%s is no range of lines; give the first and the last, counted from 1, "+
				"as in --lines 2:8, or --lines 2: or --lines 1,5:8", text.Quote(lines))
		}
	}
	if strings.TrimSpace(value) == "" {
		return request, nil
	}
	request.Pairs = map[Role]string{}
	for item := range strings.SplitSeq(value, ",") {
		if err := request.add(item); err != nil {
			return request, err
		}
	}
	if request.list != nil && len(request.Pairs) > 0 {
		return request, Errorf("%s mixes two forms; %s", text.Quote(value), requestForms)
	}
	if len(request.list) == 1 && pointRole(request.list[0]) == Ignored { // One column can only be a measure.
		request.Pairs[Distance] = request.list[0]
		request.list = nil
	}
	if request.Shape == "" {
		request.Shape = request.impliedShape()
	}
	return request, nil
}

func (request *Request) add(item string) error {
	word, column, paired := strings.Cut(item, "=")
	word = strings.ToLower(strings.TrimSpace(word))
	switch {
	case paired && (word == "sheet" || word == "list"):
		request.Sheet = strings.TrimSpace(column)
	case paired:
		r := roleNamed(word)
		if r == Ignored {
			return Errorf("%s is not a role; %s", text.Quote(word), requestForms)
		}
		if _, twice := request.Pairs[r]; twice {
			return Errorf("%s is given twice; keep one", r)
		}
		request.Pairs[r] = text.Name(column)
	case slices.Contains([]Shape{Points, Matrix, Roads}, Shape(word)):
		request.Shape = Shape(word)
	case word == "triangle":
		request.Shape = Matrix
	case Half(word) == Upper || Half(word) == Lower:
		request.Shape = Matrix
		request.Half = Half(word)
	case Ways(word) == OneWayRoads || Ways(word) == TwoWayRoads:
		request.Ways = Ways(word)
	default:
		request.list = append(request.list, text.Name(item))
	}
	return nil
}

func (request Request) impliedShape() Shape {
	isEnd := func(item string) bool { return EndOf(item) != Ignored }
	switch {
	case request.Ways != "", request.Pairs[From]+request.Pairs[To]+request.Pairs[Distance]+request.Pairs[OneWay] != "":
		return Roads
	case slices.ContainsFunc(request.list, isEnd), len(request.list) == 3 && roleNamed(request.list[2]) == Distance:
		return Roads
	case request.NamesColumns():
		return Points
	}
	return ""
}

// NamesColumns reports whether the request gives any column a role.
func (request Request) NamesColumns() bool { return len(request.list)+len(request.Pairs) > 0 }

// IsEmpty reports whether --columns asks for nothing.
func (request Request) IsEmpty() bool { return request.Shape == "" && request.Sheet == "" }

// pointRole returns the role in a table of points that a word of a request stands for.
func pointRole(word string) Role {
	if r := Role(strings.ToLower(word)); slices.Contains(Roles[:slices.Index(Roles, From)], r) {
		return r
	}
	r, _ := RoleOf(word)
	return r
}

// roleNamed returns the role in any table that a word of a request stands for.
func roleNamed(word string) Role {
	switch {
	case pointRole(word) != Ignored:
		return pointRole(word)
	case IsOneWay(word):
		return OneWay
	case MeasureOf(word) != Unknown || strings.EqualFold(word, "measure"):
		return Distance
	}
	return EndOf(word)
}

// IsHeader reports whether a row has every heading that the request mentions, if it mentions any.
func (request Request) IsHeader(labels []string) bool {
	wanted := slices.Clone(request.list)
	for _, column := range request.Pairs {
		wanted = append(wanted, column)
	}
	wanted = slices.DeleteFunc(wanted, func(column string) bool {
		return column == string(Ignored) || text.IsNumber(column)
	})
	return len(wanted) > 0 && !slices.ContainsFunc(wanted, func(heading string) bool { return Find(labels, heading) < 0 })
}
