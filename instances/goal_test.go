package instances

import (
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

// sixInLine has the cities 1 to 6 at x = 0, 1, 2, 10, 11 and 12.
const sixInLine = "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 0\n3 2 0\n4 10 0\n5 11 0\n6 12 0\n"

func loadWith(t testing.TB, text string, o Options) *Instance {
	t.Helper()
	in, err := Load(fixture.Write(t, "case.txt", text), o)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestPaths(t *testing.T) {
	type path struct {
		open       bool
		start, end int
		length     float64
	}
	for o, want := range map[Options]path{
		{}:                     {false, -1, -1, 24},
		{Open: true}:           {true, -1, -1, 12},
		{Start: "2"}:           {true, 1, -1, 12},
		{End: "3"}:             {true, -1, 2, 12},
		{Start: "2", End: "2"}: {false, 1, 1, 24},
		{Depot: "4"}:           {false, 3, 3, 24},
	} {
		in := loadWith(t, sixInLine, o)
		open, start, end := in.Path()
		if got := (path{open, start, end, in.Length(fileOrder(in))}); got != want || in.Fleet() != nil {
			t.Errorf("%v: %+v, want %+v", o, got, want)
		}
	}
	if in, err := Load("europe", Options{Start: "paris"}); err != nil || in.CityName(in.goal.Start) != "Paris" {
		t.Errorf("Paris was not found: %v", err)
	}
}

func TestFleets(t *testing.T) {
	for o, want := range map[Options]Fleet{
		{Salesmen: 2, Depot: "3"}:         {2, 2, [][]int{{0}, {1}, {3}, {4}, {5}}, false},
		{Clusters: 2}:                     {0, 1, [][]int{{1, 2}, {3, 4, 5}}, true},
		{Clusters: 2, ClusterBy: "order"}: {0, 1, [][]int{{1, 2, 3}, {4, 5}}, true},
	} {
		if got := loadWith(t, sixInLine, o).Fleet(); !reflect.DeepEqual(*got, want) {
			t.Errorf("%v: %+v, want %+v", o, got, want)
		}
	}
}

func TestOnlyARoundTripHasAnOptimumAndEachGoalItsOwnDigest(t *testing.T) {
	seen := map[string]bool{}
	for i, o := range []Options{{}, {Open: true}, {Start: "1"}, {End: "1"}, {Salesmen: 2}, {Salesmen: 3}, {Clusters: 2}, {Clusters: 3}} {
		in, err := Load("grid:9", o)
		if err != nil || in.hasOptimum != (i == 0) || seen[in.Digest()] {
			t.Fatalf("%v: %v", o, err)
		}
		seen[in.Digest()] = true
		var back Instance
		data, _ := json.Marshal(in)
		if err := json.Unmarshal(data, &back); err != nil || back.Digest() != in.Digest() {
			t.Errorf("%v changed in JSON: %v", o, err)
		}
	}
}

func TestBadOptionsAreToldFromBadInput(t *testing.T) {
	for o, want := range map[Options]string{
		{Start: "Pariss"}:                  "did you mean Paris?",
		{End: "999"}:                       "give an id from 1 to",
		{Open: true, Start: "1", End: "1"}: "cannot start and end at the same city",
		{Open: true, Salesmen: 2}:          "a path cannot have clusters or several salesmen",
		{Open: true, Depot: "2"}:           "--start",
		{Salesmen: 4, Clusters: 3}:         "4 salesmen and only 3 clusters",
		{Salesmen: 400}:                    "besides the depot",
		{Clusters: 400}:                    "too many",
		{ClusterBy: "order"}:               "add --clusters",
	} {
		if _, err := Load("europe", o); !errors.Is(err, ErrOption) || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v, want %q", o, err, want)
		}
	}
}

func TestCheckRoutes(t *testing.T) {
	fleet := loadWith(t, sixInLine, Options{Salesmen: 2, Clusters: 2})
	if longest, err := fleet.CheckRoutes([][]int{{0, 2, 1}, {0, 4, 3, 5}}); longest != 26 || err != nil {
		t.Errorf("%v, %v; want 26", longest, err)
	}
	path := loadWith(t, sixInLine, Options{Start: "2", End: "3"})
	gaps := loadText(t, matrixFile("3", "UPPER_ROW", "1 inf 1"))
	for want, c := range map[string]struct {
		in     *Instance
		routes [][]int
	}{
		"1 route for 2 salesmen":         {fleet, [][]int{{0, 1, 2, 3, 4, 5}}},
		"salesman 2 has no work":         {fleet, [][]int{{0, 1, 2, 3, 4, 5}, {0}}},
		"route 2 starts at city 4":       {fleet, [][]int{{0, 1, 2}, {3, 4, 5}}},
		"city 1 is visited twice":        {fleet, [][]int{{0, 1, 2}, {0, 3, 4, 5, 0}}},
		"misses city 6":                  {fleet, [][]int{{0, 1, 2}, {0, 3, 4}}},
		"cluster 2 is entered a second":  {fleet, [][]int{{0, 1, 2, 3}, {0, 4, 5}}},
		"outside 0 to 5":                 {fleet, [][]int{{0, 1, 2}, {0, 6}}},
		"must start at city 2":           {path, [][]int{{0, 1, 3, 4, 5, 2}}},
		"must end at city 3":             {path, [][]int{{1, 0, 2, 3, 4, 5}}},
		"no road from city 3 to city 1;": {gaps, [][]int{{0, 1, 2}}},
	} {
		if _, err := c.in.CheckRoutes(c.routes); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v, want %q", c.routes, err, want)
		}
	}
}

func TestMissingRoadsAreDrawnAsTheWayRound(t *testing.T) {
	in := loadText(t, matrixFile("3", "UPPER_ROW", "1 inf 2"))
	l := in.Layout()
	if d := math.Hypot(l.X[0]-l.X[2], l.Y[0]-l.Y[2]); !in.HasMissingRoads() || !(math.Abs(d-3) < 1e-9) {
		t.Errorf("drawn %v apart, want 3", d)
	}
	if near := in.Nearest(make([]int32, 2), 0, nil); !slices.Equal(near, []int32{1, 2}) {
		t.Errorf("neighbours %v", near)
	}
}

func TestEditsKeepTheGoal(t *testing.T) {
	in := loadWith(t, sixInLine, Options{Salesmen: 2, Clusters: 2, Depot: "2"})
	added, _, err := in.Edited(in.Adding(in.Layout(), 9, 1))
	if err != nil || !reflect.DeepEqual(added.Fleet().Clusters, [][]int{{0, 2}, {3, 4, 5, 6}}) {
		t.Fatalf("%v", err)
	}
	fewer, _, err := in.Edited(Edit{Action: RemoveCity, City: 0})
	if err != nil || fewer.Fleet().Depot != 0 {
		t.Fatalf("%v", err)
	}
	if undone, _, err := fewer.Edited(in.Undoing(Edit{Action: RemoveCity, City: 0})); err != nil || undone.Digest() != in.Digest() {
		t.Errorf("not undone: %v", err)
	}
	for city, want := range []string{"is the depot", "left without work"} {
		if _, _, err := fewer.Edited(Edit{Action: RemoveCity, City: city}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
}
