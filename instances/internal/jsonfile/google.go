package jsonfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/yield"
)

// readGoogleMatrix reads an answer of Google's Distance Matrix API.
// An element such as ZERO_RESULTS has no value, and so no road.
func readGoogleMatrix(o object, request columns.Request) (*found.Cities, error) {
	c := &found.Cities{Format: "matrix"}
	rows := o.get("rows")
	c.Becausef("it is an answer of Google's Distance Matrix API")
	measures := measuresIn(rows.Raw, "distance", "duration", "duration_in_traffic")
	i, err := chooseMeasure(c, measures, request)
	if err != nil {
		return nil, err
	}
	elements := func(row gjson.Result) gjson.Result { return row.Get("elements") }
	if err := readSquare(c, rows, elements, measures[i]+".value"); err != nil {
		return nil, err
	}
	origins := namesOf(o.get("origin_addresses"))
	destinations := namesOf(o.get("destination_addresses"))
	if destinations != nil && !slices.Equal(origins, destinations) {
		return nil, errors.New("the origins of the table are not its destinations; " +
			"ask for the distances between all the places, in one order")
	}
	if len(origins) == c.Size {
		c.Names = origins
	}
	return c, nil
}

// readGoogleRoutes reads a matrix of Google's Routes API: elements in any order, which leave out any number that is 0.
func readGoogleRoutes(elements gjson.Result, request columns.Request) (*found.Cities, error) {
	c := &found.Cities{Format: "matrix"}
	c.Becausef("it is a route matrix of Google's Routes API")
	measures := measuresIn(elements.Raw, "distanceMeters", "duration", "staticDuration")
	i, err := chooseMeasure(c, measures, request)
	if err != nil {
		return nil, err
	}
	origins := 0
	destinations := 0
	count := 0
	for _, e := range elements.ForEach {
		from := e.Get("originIndex").Int()
		to := e.Get("destinationIndex").Int()
		if min(from, to) < 0 || max(from, to) >= text.MaxMatrixCities {
			return nil, found.ErrTooWide
		}
		origins = max(origins, int(from)+1)
		destinations = max(destinations, int(to)+1)
		count++
	}
	if origins != destinations || count < origins*(origins-1) {
		return nil, fmt.Errorf("the table must be square and whole, "+
			"but it has %d elements for %d origins and %d destinations; "+
			"ask for the distances between all the places", count, origins, destinations)
	}
	c.Size = origins
	c.Matrix = found.NoRoads(origins)
	count = 0
	var work yield.Counter
	for _, e := range elements.ForEach {
		work.Add(100)
		d, err := lengthOf(e, measures[i])
		if err != nil {
			return nil, entry(count).Errorf("%v", err)
		}
		isAnswered := e.Get("condition").Exists() || e.Get("duration").Exists()
		if exists, _ := hasRoute(e); exists && isAnswered && !e.Get(measures[i]).Exists() {
			d = 0
		}
		c.Matrix[int(e.Get("originIndex").Int())*c.Size+int(e.Get("destinationIndex").Int())] = d
		count++
	}
	return c, checkLengths(c)
}

// measuresIn returns those of some keys that a piece of JSON has anywhere, or the first if it has none.
func measuresIn(raw string, keys ...string) []string {
	present := slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !strings.Contains(raw, `"`+key+`"`) })
	if len(present) == 0 {
		return keys[:1]
	}
	return present
}
