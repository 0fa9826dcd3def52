package jsonfile

import (
	"errors"
	"slices"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
)

// readArray hands a list of rows or of records to the readers of tables.
func readArray(list gjson.Result, request columns.Request) (*found.Cities, error) {
	top := first(list)
	has := func(key string) bool { return top.Get(key).Exists() }
	switch {
	case has("destinationIndex"), has("originIndex"), has("condition") && has("status"):
		return readGoogleRoutes(list, request)
	case has("error") && errorReply(list) != nil:
		return nil, errorReply(list)
	case hasObjectCells(list):
		c := &found.Cities{}
		c.Becausef("it is a JSON list of rows, with an object for each pair of cities")
		return c, readObjectCells(c, list, request)
	case top.Get("type").Str == "Feature":
		return readGeoJSON(list, request)
	case !top.Exists():
		return nil, found.ErrEmpty
	case top.Type != gjson.JSON:
		return readFlatList(list, request)
	}
	if err := checkLength(list); err != nil {
		return nil, err
	}
	if top.IsObject() {
		return readRecords(request, "a JSON list of objects", func(yield func(object) bool) {
			for _, value := range list.ForEach {
				if !yield(flatten(nil, "", value)) {
					return
				}
			}
		})
	}
	rows := table.NewBuilder(text.Entries)
	i := 0
	for _, row := range list.ForEach {
		i++
		if err := rows.Add(i, cellsOf(row)); err != nil {
			return nil, err
		}
	}
	return from("a JSON list of lists", rows, request)
}

// readFlatList reads a matrix whose rows are not marked, if its count of numbers shows where they end.
func readFlatList(list gjson.Result, request columns.Request) (*found.Cities, error) {
	rows := table.NewBuilder(text.Entries)
	if err := checkLength(list); err != nil {
		return nil, err
	}
	for i, value := range list.ForEach {
		if err := rows.Add(int(i.Num)+1, []string{cellOf(value)}); err != nil {
			return nil, err
		}
	}
	if c, err := from("a JSON list of numbers", rows, request); err == nil && c.Matrix != nil {
		return c, nil
	}
	return nil, errors.New("it is a JSON list of single values; " +
		"give a pair [x, y] or an object for each city, or a list for each row of a matrix")
}

func from(source string, rows *table.Builder, request columns.Request) (*found.Cities, error) {
	c, err := rows.Read(request)
	if err != nil {
		return nil, err
	}
	c.Evidence = slices.Insert(c.Evidence, 0, "it is "+source)
	return c, nil
}

// cellsOf returns the cells of a row. A list within it, as in ["Oslo", [3, 4]], gives a cell for each entry.
func cellsOf(row gjson.Result) (cells []string) {
	for _, value := range row.ForEach {
		if value.IsArray() {
			cells = append(cells, cellsOf(value)...)
		} else {
			cells = append(cells, cellOf(value))
		}
		if len(cells) > 2*text.MaxMatrixCities { // The table refuses such a row.
			break
		}
	}
	return cells
}

func cellOf(value gjson.Result) string {
	switch value.Type {
	case gjson.String:
		return value.Str
	case gjson.Null:
		return "null"
	case gjson.JSON:
		return "…"
	default:
		return value.Raw
	}
}
