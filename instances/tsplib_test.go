package instances

import (
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func mustLoad(t testing.TB, source string) *Instance {
	t.Helper()
	in, err := Load(source, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func loadText(t testing.TB, text string) *Instance {
	t.Helper()
	return mustLoad(t, fixture.Write(t, "case.tsp", text))
}

func fileOrder(in *Instance) []int {
	tour := make([]int, in.Len())
	for i := range tour {
		tour[i] = i
	}
	return tour
}

func TestMetrics(t *testing.T) {
	for _, c := range []struct {
		metric, a, b string
		want         float64
	}{
		{"EUC_2D", "0 0", "1.5 2", 3}, // 2.5 rounds up.
		{"EUC_3D", "0 0 0", "1 2 2", 3},
		{"MAN_2D", "0 0", "1.4 -2.4", 4},
		{"MAN_3D", "0 0 0", "1 -2 4", 7},
		{"MAX_2D", "0 0", "1.4 -2.6", 3},
		{"MAX_3D", "0 0 0", "1 -2 4.4", 4},
		{"CEIL_2D", "0 0", "1 1", 2},
		{"ATT", "0 0", "10 0", 4},
		{"GEO", "0 -0.30", "0 0.30", 112},
	} {
		in := loadText(t, "EDGE_WEIGHT_TYPE: "+c.metric+"\nNODE_COORD_SECTION\n1 "+c.a+"\n2 "+c.b)
		if got := in.Distance(0, 1); got != c.want || in.Distance(1, 1) != 0 {
			t.Errorf("%s: %v, want %v", c.metric, got, c.want)
		}
	}
}

func TestMetricOverrides(t *testing.T) {
	path := fixture.Write(t, "a.tsp", "EDGE_WEIGHT_TYPE: ATT\nNODE_COORD_SECTION\n1 60 0\n2 60 90")
	for metric, want := range map[string]float64{
		"real": 90, "rounded": 90, "latlon": 6371.0088 * math.Acos(0.75), "lonlat": 6371.0088 * math.Pi / 2,
	} {
		in, err := Load(path, Options{Metric: metric})
		if err != nil || math.Abs(in.Distance(0, 1)-want) > 1e-9 {
			t.Errorf("%s: %v, %v; want %v", metric, in.Distance(0, 1), err, want)
		}
	}
}

func TestMatrixLayouts(t *testing.T) {
	want := []float64{0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0}
	for layout, weights := range map[string]string{
		"FULL_MATRIX":    "9 1 2 3\n1 9 4 5\n2 4 9 6\n3 5 6 9",
		"UPPER_ROW":      "1 2 3 4 5\n6",
		"LOWER_ROW":      "1 2 4 3 5 6",
		"UPPER_COL":      "1 2 4 3 5 6",
		"LOWER_COL":      "1 2 3 4 5 6",
		"UPPER_DIAG_ROW": "0 1 2 3 0 4 5 0 6 0",
		"LOWER_DIAG_ROW": "0 1 0 2 4 0 3 5 6 0",
		"UPPER_DIAG_COL": "0 1 0 2 4 0 3 5 6 0",
		"LOWER_DIAG_COL": "0 1 2 3 0 4 5 0 6 0",
	} {
		in := loadText(t, matrixFile("4", layout, weights))
		if !slices.Equal(in.matrix, want) || !in.Symmetric() {
			t.Errorf("%s: %v", layout, in.matrix)
		}
	}
}

func matrixFile(size, layout, weights string) string {
	return "DIMENSION: " + size + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout + "\nEDGE_WEIGHT_SECTION\n" + weights
}

func TestLooseFilesReadLikeCleanOnes(t *testing.T) {
	in := loadText(t, "\ufeffname:x\r\ntype : tsp (by hand)\r\nDIMENSION  3\r\n\r\nedge_weight_type:euc_2d\rNODE_COORD_SECTION :\n 7\t0 0\n0 3e0 0\n5 3 4")
	if in.Length(fileOrder(in)) != 12 || in.ID(0) != 7 || in.ID(1) != 0 {
		t.Errorf("length %v, ids %v", in.Length(fileOrder(in)), in.ids)
	}
}

func TestNotes(t *testing.T) {
	for text, want := range map[string]string{
		"NODE_COORD_SECTION\n1 0 0\n2 3 0":                             "real (unrounded straight lines) was assumed",
		"EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 545 388":         "not latitudes and longitudes",
		"EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.3 0": "rounding flattens",
		"TYPE: TSP\n" + matrixFile("2", "FULL_MATRIX", "0 1 2 0"):      "not symmetric",
	} {
		if notes := strings.Join(loadText(t, text).Notes(), "\n"); !strings.Contains(notes, want) {
			t.Errorf("%q: notes %q, want %q", text, notes, want)
		}
	}
}

func TestBadFilesAreRefusedWithTheCause(t *testing.T) {
	const cities = "NODE_COORD_SECTION\n1 0 0\n"
	for text, want := range map[string]string{
		"":                                        "the file has no cities",
		"DIMENSION: 5\n" + cities:                 "DIMENSION is 5 but there are 1 city",
		"DIMENSION: 99999999999\n" + cities:       "the limit of 1000000",
		"DIMENSION: 1\nDIMENSION: 2\n" + cities:   "line 2: DIMENSION contradicts line 1",
		"TYPE: CVRP\n" + cities:                   "vehicle routing",
		"EDGE_WEIGHT_TYPE: XRAY1\n" + cities:      "XRAY1 is not supported",
		"EDGE_WEIGHT_TYPE: EUC2D\n" + cities:      "did you mean EUC_2D?",
		"FIXED_EDGES_SECTION\n1 2\n-1\n" + cities: "FIXED_EDGES_SECTION",
		cities + "2 NaN 1":                        `line 3: "NaN" is not a number`,
		cities + "2 1e999 1":                      "too large",
		cities + "2 \x1b[2J 1":                    `"?[2J"`,
		cities + "1 5 5":                          "city 1 is already on line 2",
		cities + "Paris 5 5":                      `"Paris" is not a city's number`,
		cities + "2 5":                            "line 3: expected a city's number and 2 coordinates",
		cities + cities:                           "appears twice",
		matrixFile("3", "UPPER_ROW", "1 2"):       "has 3 weights but there are 2",
		matrixFile("3", "UPPER_ROW", "1 2 -3"):    "negative",
		matrixFile("3", "UPER_ROW", "1 2 3"):      "did you mean UPPER_ROW?",
		matrixFile("20000", "UPPER_ROW", "1"):     "the limit for a matrix",
	} {
		_, err := Load(fixture.Write(t, "bad.tsp", text), Options{})
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "bad.tsp") {
			t.Errorf("%q: error %v, want %q", text, err, want)
		}
	}
}

func TestTours(t *testing.T) {
	in := loadText(t, "NODE_COORD_SECTION\n30 0 0\n10 3 0\n20 3 4")
	for _, cities := range []string{"10 30\n20\n-1\nEOF", "10 30 20", "10 30 20 10 -1 -1", "2 1 3"} {
		if tour, err := in.parseRoutes("TOUR_SECTION\n" + cities); err != nil || !slices.Equal(tour[0], []int{1, 0, 2}) {
			t.Errorf("%q: %v, %v", cities, tour, err)
		}
	}
	for cities, want := range map[string]string{
		"10 30 -1": "misses city 20", "10 10 20": "visited twice", "1 2 4": "has no city 1", "10 20 30 -1 20": "second tour",
	} {
		if _, err := in.parseRoutes("TOUR_SECTION\n" + cities); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", cities, err, want)
		}
	}
}

func TestNamesAreFoundOrCorrected(t *testing.T) {
	path := fixture.Write(t, "myTowns.tsp", "NODE_COORD_SECTION\n1 0 0")
	t.Setenv("ANTSCOPE_DATA", filepath.Dir(filepath.Dir(path)))
	if in := mustLoad(t, "mytowns"); in.Name() != "myTowns" {
		t.Errorf("name %q", in.Name())
	}
	for source, want := range map[string]string{
		"mytown":                         "did you mean myTowns?",
		"eurpoe":                         "did you mean europe?",
		"randon:50":                      "did you mean random:50?",
		"random:0":                       "from 1 to 1000000",
		"circle":                         "such as circle:100",
		"circle:5:2":                     "takes no seed",
		strings.TrimSuffix(path, ".tsp"): "did you mean " + path,
		filepath.Dir(path):               "give the path of a readable file",
	} {
		if _, err := Load(source, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want %q", source, err, want)
		}
	}
}
