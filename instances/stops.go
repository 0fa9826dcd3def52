package instances

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/jsonfile"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
)

// A stop is a word in a tour file that stands for a city, or ends a route.
type stop struct {
	line               int // 0 where the format does not tell.
	word               string
	isPosition, isName bool // Whether the format says that it is not an id.
}

const endOfRoute = "-1"

func (s stop) errorf(message string, args ...any) error {
	if s.line == 0 {
		return fmt.Errorf(message, args...)
	}
	return text.Line{Number: s.line}.Errorf(message, args...)
}

// readStops tells the form of a tour file by its content.
func (in *Instance) readStops(content string) (stops []stop, err error) {
	limit := 4*in.size + 100 // Enough for a route for each city, with its way home and its end.
	switch trimmed := strings.TrimSpace(content); {
	case in.isTooLongForTour(content):
		return nil, errors.New("the file is far too long for a tour of " + in.name +
			"; check that it is for this instance")
	case listsPlaces(content):
		stops, err = in.placedStops(content)
	case strings.HasPrefix(trimmed, "{") && !text.IsNumber(strings.TrimSpace(trimmed[1:min(2, len(trimmed))])):
		stops, err = jsonStops(content)
	case isTSPLIB(content):
		stops, err = tsplibStops(content, limit)
	default:
		if stops, err = tableStops(content); stops == nil && err == nil {
			stops = in.listedStops(content)
		}
	}
	if err == nil && !slices.ContainsFunc(stops, func(s stop) bool { return s.word != endOfRoute }) {
		err = errors.New("the file has no tour; list the cities' numbers in order, " +
			"alone or under a line that says TOUR_SECTION")
	}
	return stops, err
}

func (in *Instance) isTooLongForTour(content string) bool {
	return len(strings.TrimSpace(content)) > 1<<20+1000*in.size
}

func tsplibStops(content string, limit int) (stops []stop, err error) {
	doc, err := parseDocument(content)
	for l, field := range doc.sections["TOUR_SECTION"].fields() {
		stops = append(stops, stop{line: l.Number, word: field})
		if len(stops) > limit {
			break
		}
	}
	return stops, err
}

// tourKeys are the usual keys of a tour in JSON, in the order in which they are tried.
var tourKeys = []string{
	"routes", "tour", "tours", "route", "path", "order", "solution", "best_tour", "best_route", "best_path",
}

// jsonStops reads the tour or the routes of a result, or a list of stops under another usual key.
func jsonStops(content string) (stops []stop, err error) {
	const remedy = "give what `antscope solve --json` printed, or a list of cities under \"tour\""
	result, err := jsonfile.Parse(content)
	if err != nil {
		return nil, fmt.Errorf("it is not the JSON of a result; %s", remedy)
	}
	var list gjson.Result
	for _, key := range tourKeys {
		list = result.Get(key)
		if list.Type != gjson.Null {
			break
		}
	}
	routes := []gjson.Result{list}
	if list.Get("0").IsArray() {
		routes = list.Array()
	}
	for _, route := range routes {
		if route.Exists() && !route.IsArray() || route.Get("0").IsObject() {
			return nil, fmt.Errorf("it is not the JSON of a result; %s", remedy)
		}
		for _, city := range route.Array() {
			stops = append(stops, stop{word: city.String()})
		}
		stops = append(stops, stop{word: endOfRoute})
	}
	return stops, nil
}

// tableStops reads a table that has a column of ids or names, or returns nil. If it has columns
// for the salesman and the order, they count and not the order of the rows, which may have been sorted.
func tableStops(content string) (stops []stop, err error) {
	header, lines, records, err := table.Records(content)
	salesman := firstHeaded(header, "salesman", "vehicle")
	order := firstHeaded(header, "order", "step", "position", "sequence", "seq", "rank")
	city := cityColumn(header)
	if city < 0 || len(records) == 0 {
		return nil, err
	}
	type visit struct {
		salesman, order int
		stop
	}
	visits := make([]visit, len(records))
	for i, record := range records {
		v := &visits[i]
		v.stop = stop{line: lines[i].Number, word: record[city], isName: header[city] == "name"}
		for _, key := range []struct {
			column int
			value  *int
		}{{salesman, &v.salesman}, {order, &v.order}} {
			if key.column < 0 {
				continue
			}
			cell := record[key.column]
			value, whole := text.Whole(cell)
			if !whole {
				return nil, v.errorf("the %s is %s; it must be a whole number", header[key.column], text.Quote(cell))
			}
			*key.value = value
		}
	}
	slices.SortStableFunc(visits, func(a, b visit) int { return cmp.Or(a.salesman-b.salesman, a.order-b.order) })
	for i, v := range visits {
		if i > 0 && v.salesman != visits[i-1].salesman {
			stops = append(stops, stop{word: endOfRoute})
		}
		stops = append(stops, v.stop)
	}
	return append(stops, stop{word: endOfRoute}), nil
}

func firstHeaded(header []string, headings ...string) int {
	return slices.IndexFunc(header, func(heading string) bool { return slices.Contains(headings, heading) })
}

// cityColumn returns the column that says which city a row visits, or −1. In a list of legs it is where each starts.
func cityColumn(header []string) int {
	for _, heading := range []string{"id", "name"} {
		if column := slices.Index(header, heading); column >= 0 {
			return column
		}
	}
	if len(header) < 2 || slices.ContainsFunc(header, text.IsNumber) {
		return -1
	}
	if from, _, ok := columns.Ends(header); ok {
		return from
	}
	for column, heading := range header {
		role, _ := columns.RoleOf(heading)
		countsStops := firstHeaded([]string{heading}, "index", "idx", "#", "no", "nr", "stop") >= 0
		if (role == columns.ID || role == columns.Name) && !countsStops {
			return column
		}
	}
	return -1
}
