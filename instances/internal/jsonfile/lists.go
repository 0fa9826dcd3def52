package jsonfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
)

// readArray hands a list of rows or of records to the readers of tables.
func readArray(list gjson.Result, wish columns.Request) (*found.Cities, error) {
	top := first(list)
	switch {
	case top.Get("destinationIndex").Exists() || top.Get("originIndex").Exists() || top.Get("condition").Exists() && top.Get("status").Exists():
		return readGoogleRoutes(list, wish)
	case top.Get("type").Str == "Feature":
		return readGeoJSON(list, wish)
	case !top.Exists():
		return nil, found.ErrEmpty
	case top.Type != gjson.JSON:
		return nil, errors.New("it is a JSON list of single values; give a pair [x, y] or an object for each city, or a list for each row of a matrix")
	}
	if err := checkLength(list); err != nil {
		return nil, err
	}
	if top.IsObject() {
		return readRecords(wish, "a JSON list of objects", func(yield func(object) bool) {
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
	return from("a JSON list of lists", rows, wish)
}

func from(source string, rows *table.Builder, wish columns.Request) (*found.Cities, error) {
	c, err := rows.Read(wish)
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

// listKeys are what the list of an instance is called, in the order of preference: roads say more than their ends do.
var listKeys = strings.Fields("edges roads links arcs points cities nodes coordinates coords locations places stops waypoints customers data")

// readObject reads the list that an object holds, or else the object as a table.
func readObject(o object, wish columns.Request) (*found.Cities, error) {
	lists := slices.DeleteFunc(slices.Clone(o), func(m member) bool { return first(m.value).Type != gjson.JSON })
	key := wish.Sheet
	if key != "" && !lists.has(key) {
		return nil, columns.Errorf("there is no list %s; choose from %s", text.Quote(key), text.QuoteAll(lists.keys()))
	}
	if i := slices.IndexFunc(listKeys, lists.has); key == "" && i >= 0 {
		key = listKeys[i]
	}
	switch {
	case key != "":
		return readMember(o, key, wish)
	case isResult(o):
		return nil, found.ErrTour
	case first(o.get("routes", "trips")).Get("distance").Exists() || first(o.get("routes")).Get("steps").Exists():
		return nil, errors.New("it is a route that a planner has worked out; give the problem that it was asked, or its table of distances")
	case len(lists) == 1 && !columns.NameCoordinates(o.keys()):
		return readMember(o, lists[0].key, wish)
	case o.has("error") || o.has("error_message") || o.has("code") && o.has("message"):
		return nil, fmt.Errorf("it is the JSON of an error (%s); ask the route planner again", text.Quote(o.get("error_message", "message", "error").String()))
	case len(lists) > 1 && len(lists) == len(o) && lists[0].value.IsArray():
		return nil, fmt.Errorf("the JSON has the lists %s; choose as in --columns list=%s", text.QuoteAll(lists.keys()), text.Name(lists[0].key))
	}
	return readKeyed(o, wish)
}

// isResult reports whether an object lists cities in order, as antscope and other solvers answer.
func isResult(o object) bool {
	return first(o.get("tour", "route", "path")).Type == gjson.Number || first(first(o.get("routes"))).Type == gjson.Number
}

// readMember reads one member of an object, and accounts for the others.
func readMember(o object, key string, wish columns.Request) (*found.Cities, error) {
	list := o.get(key)
	wish.Sheet = ""
	depot := o.get("depot")
	likeTheStops := depot.Type == gjson.JSON && list.IsArray() && depot.IsArray() == first(list).IsArray()
	if likeTheStops && !strings.Contains(list.Raw, depot.Raw) {
		list = gjson.Parse("[" + depot.Raw + "," + list.Raw[1:])
		o = slices.DeleteFunc(slices.Clone(o), func(m member) bool { return plain(m.key) == "depot" })
	}
	c, err := readValue(list, wish)
	if err != nil {
		return nil, fmt.Errorf("in %s: %w", text.Quote(key), err)
	}
	c.Becausef("the cities are under %s", text.Quote(key))
	if c.Names == nil && c.Format != "roads" {
		c.Names = namesIn(o, c.Size)
	}
	var others []string
	for _, m := range o {
		if plain(m.key) != plain(key) && first(m.value).Type == gjson.JSON && columns.ConstraintOf(m.key) == "" && plain(m.key) != "vehicles" {
			others = append(others, m.key)
		}
	}
	if others != nil {
		c.Notef("only the list %s is read, and not %s; --columns list=%s reads that instead", text.Quote(key), text.QuoteAll(others), text.Name(others[0]))
	}
	return c, readFleet(c, o)
}

// readFleet honours a number of vehicles and a depot beside the cities, and names the constraints there.
func readFleet(c *found.Cities, o object) error {
	count := o.get("salesmen", "num_salesmen", "vehicles", "num_vehicles", "vehicle_count", "number_of_vehicles")
	c.Salesmen = length(count, text.MaxCities)
	if count.Type == gjson.Number {
		c.Salesmen = int(min(count.Int(), text.MaxCities))
	}
	if c.Salesmen > 1 {
		c.Notef("there are %d vehicles, which are read as salesmen; --salesmen gives another number", c.Salesmen)
	}
	keys := o.keys()
	if depot := o.get("depot"); depot.Type == gjson.Number {
		city := int(depot.Int())
		if c.IDs != nil {
			city = slices.Index(c.IDs, city)
		}
		if city < 0 || city >= c.Size {
			return fmt.Errorf("the depot is %s, but there is no such city; give its id, or without ids its position, counted from 0", text.Quote(depot.Raw))
		}
		if city > 0 {
			c.Ends = &found.Ends{Start: city, End: city}
		}
		keys = slices.DeleteFunc(keys, func(key string) bool { return plain(key) == "depot" })
	}
	c.Notes = append(c.Notes, columns.ConstraintNotes(keys)...)
	return nil
}

// namesIn returns a list of so many names that an object holds, or nil.
func namesIn(o object, size int) (names []string) {
	for _, key := range []string{"names", "city_names", "labels", "cities", "locations", "addresses", "nodes", "places"} {
		if list := o.get(key); list.IsArray() && first(list).Type == gjson.String && length(list, size) == size {
			for _, name := range list.ForEach {
				names = append(names, text.Name(name.String()))
			}
			return names
		}
	}
	return nil
}
