package jsonfile

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
)

func TestEachFormReachesItsReader(t *testing.T) {
	for content, want := range map[string]string{
		`[[0, 0], [3, 4]]`:                                       "list of lists",
		`[{"x": 0, "y": 0}]`:                                     "list of objects",
		"{\"x\": 0, \"y\": 0}\n{\"x\": 3, \"y\": 4}":             "list of objects",
		`{"x": [0, 3], "y": [0, 4]}`:                             "a list for each column",
		`{"A": [0, 0], "B": [3, 4]}`:                             "a key for each city",
		`{"A": {"B": 5}, "B": {"A": 5}}`:                         "the roads from each city",
		`{"distances": [[0, 5], [5, 0]]}`:                        "a table of distances",
		`[[{"km": 0}, {"km": 5}], [{"km": 5}, {"km": 0}]]`:       "an object for each pair",
		`{"type": "Point", "coordinates": [3, 4]}`:               "GeoJSON",
		`{"vehicles": [], "jobs": [{"location": [3, 4]}]}`:       "VROOM",
		`{"rows": [{"elements": [{"distance": {"value": 0}}]}]}`: "Distance Matrix API",
	} {
		c, err := Read(content, columns.Request{})
		if err != nil || !strings.Contains(c.Evidence[0], want) {
			t.Errorf("%s: %+v, %v", content, c, err)
		}
	}
}

func TestATableIsLeftToItsOwnReader(t *testing.T) {
	for _, content := range []string{"x,y\n1,2", "[1, 2]\n[3, 4]", "[km]\n1 2"} {
		if _, err := Read(content, columns.Request{}); !errors.Is(err, ErrNotJSON) {
			t.Errorf("%q: %v", content, err)
		}
	}
}

func TestLeavesAreSingleValuesThatTheirPathsFind(t *testing.T) {
	value := gjson.Parse(`{"a.b": 1, "list": [2], "place": {"name": 3, "deeper": {"x": 4}}}`)
	fields := leaves(value)
	if !slices.Equal(fields.keys(), []string{"a.b", "place name"}) {
		t.Fatalf("%q", fields.keys())
	}
	for _, f := range fields {
		if got := value.Get(f.path).Raw; got != f.value.Raw {
			t.Errorf("%s leads to %s", f.path, got)
		}
	}
}

func TestAPairHasARouteOrNoneOrHasFailed(t *testing.T) {
	type outcome struct{ exists, failed bool }
	for cell, want := range map[string]outcome{
		`{"status": "OK"}`:                 {exists: true},
		`{"status": {}}`:                   {exists: true},
		`{"status": "ZERO_RESULTS"}`:       {},
		`{"condition": "ROUTE_NOT_FOUND"}`: {},
		`{"status": {"code": 5}}`:          {},
		`{"status": {"code": 8}}`:          {failed: true},
		`{"status": "OVER_QUERY_LIMIT"}`:   {failed: true},
	} {
		if exists, err := hasRoute(gjson.Parse(cell)); (outcome{exists, err != nil}) != want {
			t.Errorf("%s: %v, %v", cell, exists, err)
		}
	}
}
