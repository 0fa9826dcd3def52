package jsonfile

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
)

// readRecords makes a table with a column for each key and a row for each record. It goes through them twice.
func readRecords(request columns.Request, source string, records iter.Seq[object]) (*found.Cities, error) {
	var header []string
	columnOf := map[string]int{}
	for record := range records {
		for _, m := range record {
			if _, known := columnOf[m.key]; !known {
				columnOf[m.key] = len(header)
				header = append(header, m.key)
			}
		}
		if len(header) > maxMembers {
			return nil, fmt.Errorf("its objects have over %d different keys, which is the limit; give each city the same few",
				maxMembers)
		}
	}
	rows := table.NewBuilder(text.Entries)
	if err := rows.Add(0, header); err != nil {
		return nil, err
	}
	number := 0
	cells := make([]string, len(header))
	for record := range records {
		clear(cells)
		for _, m := range record {
			if m.value.Type != gjson.Null && m.value.Type != gjson.JSON {
				cells[columnOf[m.key]] = cellOf(m.value)
			}
		}
		number++
		if !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			return nil, entry(number - 1).Errorf("it is empty; fill it in, or remove it")
		}
		if err := rows.Add(number, cells); err != nil {
			return nil, err
		}
	}
	return from(source, rows, request)
}

// flatten appends the values within a record, under their own keys or, if they are nested, that of their parent too.
// A list of two or three numbers becomes coordinates.
func flatten(record object, key string, value gjson.Result) object {
	switch size := length(value, 3); {
	case len(record) > maxMembers:
	case value.IsObject() && value.Get("type").Str == "Point":
		return withAxes(record, []string{"lon", "lat"}, value.Get("coordinates"))
	case value.IsObject():
		parent := key[strings.LastIndex(key, " ")+1:]
		for inner, v := range value.ForEach {
			record = flatten(record, strings.TrimSpace(parent+" "+inner.Str), v)
		}
	case (size == 2 || size == 3) && first(value).Type == gjson.Number && !columns.IsNoCoordinate(key):
		return withAxes(record, axesOf(key), value)
	default:
		return append(record, member{key, value})
	}
	return record
}

func axesOf(key string) []string {
	switch columns.OrderOf(key) {
	case columns.LatLon:
		return []string{"lat", "lon"}
	case columns.LonLat:
		return []string{"lon", "lat"}
	default:
		return []string{"x", "y", "z"}
	}
}

func withAxes(record object, axes []string, numbers gjson.Result) object {
	for _, axis := range axes {
		if slices.ContainsFunc(record, func(m member) bool { return m.key == axis }) {
			axis = " " + axis // A second pair keeps columns of its own, and the table asks which is meant.
		}
		if v := numbers.Get(fmt.Sprint(slices.Index(axes, strings.TrimSpace(axis)))); v.Exists() {
			record = append(record, member{axis, v})
		}
	}
	return record
}

// readKeyed reads an object whose keys are the columns of a table, the names of its cities, or the starts of roads.
func readKeyed(o object, request columns.Request) (*found.Cities, error) {
	filled := slices.DeleteFunc(slices.Clone(o), func(m member) bool { return m.value.Type != gjson.JSON })
	keys := filled[:min(len(filled), maxMembers)].keys()
	_, _, hasEnds := columns.Ends(keys)
	switch {
	case len(filled) == 0:
		return nil, errors.New("the JSON has no list of cities; " +
			"give points, a matrix or roads, alone or under a key such as \"cities\"")
	case isNested(filled):
		c := &found.Cities{}
		c.Becausef("it is a JSON object with the roads from each city")
		return c, readPairs(c, nestedPairs(filled), request)
	case hasEnds, columns.NameCoordinates(keys) && areColumns(filled):
		return readColumns(filled, request)
	}
	c, err := readRecords(request, "a JSON object with a key for each city", func(yield func(object) bool) {
		for _, m := range filled {
			record := flatten(nil, "", m.value)
			key := "name"
			if slices.ContainsFunc(record, func(m member) bool { return plain(m.key) == key }) {
				key = "id"
			}
			if !yield(append(record, member{key, gjson.Result{Type: gjson.String, Str: m.key}})) {
				return
			}
		}
	})
	if err == nil && len(filled) < len(o) {
		c.Notef("%d keys whose values are no cities are passed over", len(o)-len(filled))
	}
	return c, err
}

// areColumns reports whether members with the names of coordinates are columns, and not cities called X and Y.
func areColumns(o object) bool {
	holdsText := func(m member) bool { return first(m.value).Type == gjson.String }
	return length(o[0].value, 3) > 3 || len(o) <= 2 || slices.ContainsFunc(o, holdsText)
}

func readColumns(o object, request columns.Request) (*found.Cities, error) {
	size := length(o[0].value, text.MaxCities)
	total := 0
	for _, m := range o {
		n := length(m.value, text.MaxCities)
		total += n
		if n > text.MaxCities || total > 10*text.MaxCities {
			return nil, found.ErrTooMany
		} else if n != size {
			return nil, fmt.Errorf("%s has %d entries but %s has %d; give each list one for each city",
				text.Quote(o[0].key), size, text.Quote(m.key), n)
		}
	}
	cells := make([][]string, size)
	for _, m := range o {
		i := 0
		for _, value := range m.value.ForEach {
			cells[i] = append(cells[i], cellOf(value))
			i++
		}
	}
	rows := table.NewBuilder(text.Entries)
	for i, row := range slices.Insert(cells, 0, o.keys()) {
		if err := rows.Add(i, row); err != nil {
			return nil, err
		}
	}
	return from("a JSON object with a list for each column", rows, request)
}
